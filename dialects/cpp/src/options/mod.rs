//! From a command line to a [`Config`].
//!
//! 1. [`response_files`] puts the contents of each `@file` in its place.
//! 2. Each option finds its row in [`table`], which notes it in a [`CommandLine`].
//! 3. [`target`] chooses a profile, or asks the compiler under the [`compiler_flags`].
//! 4. [`resolve`] works out what the options mean together.
//!
//! GNU cpp is a driver that hands the options to the preprocessor proper, sorted
//! by kind. Where that order decides between two options, it does here too.

mod command_line;
mod compiler_flags;
mod effects;
mod input_output;
mod make_rule;
mod messages;
mod predefined;
mod resolve;
mod response_files;
mod search;
mod table;
mod target;
#[cfg(test)]
mod tests;

use macrobox_kernel::host::Host;
use macrobox_kernel::host::path::base_name;
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::options::{Request, help_for};

use crate::config::Config;
use crate::platform::choice::TargetName;
use crate::platform::{Profile, Source};
use command_line::{CommandLine, Driver, Goal, Question};
use input_output::{Files, Kind};
use messages::Log;

pub use command_line::Caller;
pub use messages::Remark;
pub use table::descriptions;

/// What came of a command line.
pub struct Parsed {
    /// For standard error: notes, warnings and what `-v` prints.
    pub remarks: Vec<Remark>,
    pub request: Request<Config>,
}

/// A command line of `cc`, `g++` or the like.
#[derive(Clone, Copy)]
pub struct CompilerCommand<'a> {
    /// The compiler as the command names it.
    pub program: &'a [u8],
    pub arguments: &'a [Vec<u8>],
    /// The target, unless the arguments name a profile; `None` is cpp's default.
    pub target: Option<&'a TargetName>,
    /// The source to take, if the arguments have several.
    pub source: Option<&'a [u8]>,
}

/// Reads the command line of `cpp`.
pub fn parse(program: &[u8], arguments: &[Vec<u8>], host: &dyn Host) -> Parsed {
    interpret(
        CommandLine::read(
            Driver::Preprocessor,
            Caller::User,
            base_name(program),
            arguments,
            host,
        ),
        host,
    )
}

/// Reads a compiler's command line. The output is the file that the compiler would write.
pub fn parse_compiler(command: CompilerCommand, caller: Caller, host: &dyn Host) -> Parsed {
    let program = base_name(command.program);
    let driver = match memchr::memmem::find(program, b"++") {
        Some(_) => Driver::CxxCompiler,
        None => Driver::CCompiler,
    };
    let mut line = CommandLine::read(driver, caller, program, command.arguments, host);
    line.target = line.target.or(command.target.cloned());
    line.wanted_source = command.source.map(Vec::from);
    if caller == Caller::Build && line.goal != Goal::Text && !line.rule.replaces_text() {
        line.log.error(&[b"it compiles or links"]);
    }
    interpret(line, host)
}

/// Whether a compiler would preprocess `source` as one of cpp's languages, under these `arguments`.
pub fn is_own_language(source: &[u8], arguments: &[Vec<u8>]) -> bool {
    let named =
        arguments
            .iter()
            .enumerate()
            .filter_map(|(at, word)| match word.strip_prefix(b"-x")? {
                b"" => arguments.get(at + 1).map(Vec::as_slice),
                name => Some(name),
            });
    let kinds: Vec<_> = named
        .filter(|name| name != b"none")
        .map(Kind::named)
        .collect();
    let by_suffix = Kind::by_suffix(source, Driver::CCompiler);
    matches!(
        kinds.last().unwrap_or(&by_suffix),
        Some(Kind::Source { .. })
    )
}

fn interpret(mut line: CommandLine, host: &dyn Host) -> Parsed {
    let request = request(&mut line, host).filter(|_| !line.log.has_failed());
    Parsed {
        request: request.unwrap_or_else(|| Request::Fail(line.log.rejections())),
        remarks: line.log.remarks,
    }
}

fn request(line: &mut CommandLine, host: &dyn Host) -> Option<Request<Config>> {
    if line.log.has_failed() {
        return None;
    }
    match line.question.take() {
        Some(Question::Help) => Some(Request::Print(help().into_bytes())),
        Some(Question::Version) => Some(Request::Print(version(
            &target::choose(line, "c", host)?.profile,
        ))),
        Some(Question::Compiler(option)) => {
            let answer = recite(&option, &target::choose(line, "c", host)?, host);
            answer
                .map_err(|problem| line.log.error(&[&problem]))
                .ok()
                .map(Request::Print)
        }
        None => {
            let files = Files::choose(line, host)?;
            let source = target::choose(line, files.kind.name(), host)?;
            if line.verbose || line.announces_version {
                line.log.print(version(&source.profile));
            }
            resolve::resolve(line, files, source, host)
        }
    }
}

fn version(profile: &Profile) -> Vec<u8> {
    let about = |key| profile.about(key).unwrap_or_default();
    let own = concat!("cpp (macrobox ", env!("CARGO_PKG_VERSION"), ") ");
    message!(own, about("version"), "\nTarget: ", about("machine"), "\n")
}

/// What the target's compiler prints for `option`. A profile knows the common answers.
fn recite(option: &[u8], source: &Source, host: &dyn Host) -> Result<Vec<u8>, Vec<u8>> {
    if let Some(compiler) = &source.compiler {
        return compiler
            .recite(option, host)
            .map_err(|error| message!(compiler.path(), ": ", reason(&error)));
    }
    let about = |key| source.profile.about(key).unwrap_or_default().to_vec();
    let answer = match (option, option.strip_prefix(b"-print-file-name=")) {
        (_, Some(name)) => Some(message!(about("prefix"), name))
            .filter(|path| host.status(path).is_ok())
            .unwrap_or(name.to_vec()),
        (b"-dumpversion", _) => about("release"),
        (b"-dumpfullversion", _) => about("version"),
        (b"-dumpmachine", _) => about("machine"),
        _ => {
            return Err(message!(
                "'",
                option,
                "' needs a compiler to ask; name one with --compiler"
            ));
        }
    };
    Ok(message!(answer, "\n"))
}

fn help() -> String {
    format!(
        "Usage: cpp [OPTION]... [INPUT [OUTPUT]]\n\
         Preprocess C, C++, Objective-C or assembler. A missing file or - is a standard stream.\n\
         @FILE stands for the words in FILE. Options for the linker and assembler are ignored.\n\n{}",
        help_for(&descriptions())
    )
}
