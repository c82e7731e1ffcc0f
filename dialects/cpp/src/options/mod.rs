//! From a command line to a [`Config`].
//!
//! 1. [`response_files`] puts the contents of each `@file` in its place.
//! 2. Each option finds its row in [`table`], which notes it in a [`CommandLine`].
//! 3. [`resolve`] chooses the target, and works out what the options mean together.
//!
//! GNU cpp is a driver that hands the options to the preprocessor proper, sorted
//! by kind. Where that order decides between two options, it does here too.

mod command_line;
mod input_output;
mod make_rule;
mod messages;
mod predefined;
mod resolve;
mod response_files;
mod search;
mod table;
#[cfg(test)]
mod tests;

use macrobox_kernel::bytes::path::base_name;
use macrobox_kernel::host::Host;
use macrobox_kernel::options::{Request, help_for};

use crate::config::Config;
use crate::platform::Profile;
use command_line::{CommandLine, Driver, Question};
use messages::Log;

pub use input_output::is_same_file;
pub use table::descriptions;

/// What came of a command line.
pub struct Parsed {
    /// For standard error: notes, warnings and what `-v` prints.
    pub messages: Vec<u8>,
    pub request: Request<Config>,
}

/// Reads the command line of `cpp`.
pub fn parse(program: &[u8], arguments: &[Vec<u8>], host: &dyn Host) -> Parsed {
    parse_as(Driver::Preprocessor, program, arguments, host)
}

/// Reads the command line of `cc`, `g++` or the like, which must name one
/// source file. The output is the file that the compiler would write.
pub fn parse_compiler(program: &[u8], arguments: &[Vec<u8>], host: &dyn Host) -> Parsed {
    let driver = match memchr::memmem::find(base_name(program), b"++") {
        Some(_) => Driver::CxxCompiler,
        None => Driver::CCompiler,
    };
    parse_as(driver, program, arguments, host)
}

fn parse_as(driver: Driver, program: &[u8], arguments: &[Vec<u8>], host: &dyn Host) -> Parsed {
    let mut line = CommandLine::read(driver, base_name(program), arguments, host);
    let request = request(&mut line, host).filter(|_| !line.log.has_failed());
    Parsed {
        request: request.unwrap_or_else(|| Request::Fail(line.log.rejections())),
        messages: line.log.text,
    }
}

fn request(line: &mut CommandLine, host: &dyn Host) -> Option<Request<Config>> {
    let profile = Profile::choose(line.profile.as_deref(), host)
        .map_err(|problem| line.log.error(&[&problem]))
        .ok()?;
    line.check_compiler_options(&profile);
    if line.log.has_failed() {
        return None;
    }
    if line.verbose || line.announces_version {
        line.log
            .text
            .extend(answer(&Question::Version, &profile, host));
    }
    match &line.question {
        Some(question) => Some(Request::Print(answer(question, &profile, host))),
        None => resolve::resolve(line, profile, host),
    }
}

fn answer(question: &Question, profile: &Profile, host: &dyn Host) -> Vec<u8> {
    let about = |key| profile.about(key).unwrap_or_default();
    let mut text = match question {
        Question::Help => return help().into_bytes(),
        Question::Version => {
            let own = concat!("cpp (macrobox ", env!("CARGO_PKG_VERSION"), ") ");
            [
                own.as_bytes(),
                about("version"),
                b"\nTarget: ",
                about("machine"),
            ]
            .concat()
        }
        Question::About(key) => about(key).to_vec(),
        Question::FileName(name) => {
            let path = [about("prefix"), name].concat();
            if host.status(&path).is_ok() {
                path
            } else {
                name.clone()
            }
        }
    };
    text.push(b'\n');
    text
}

fn help() -> String {
    format!(
        "Usage: cpp [OPTION]... [INPUT [OUTPUT]]\n\
         Preprocess C, C++, Objective-C or assembler. A missing file or - is a standard stream.\n\
         @FILE stands for the words in FILE. Options for the linker and assembler are ignored.\n\n{}",
        help_for(&descriptions())
    )
}
