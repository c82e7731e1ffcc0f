//! From the command line to its target: a stored profile, or what the compiler says of the flags.

use macrobox_kernel::host::Host;
use macrobox_kernel::installed::Program;
use macrobox_kernel::message;
use macrobox_kernel::message::reason;

use super::command_line::{Caller, CommandLine, own_options};
use super::compiler_flags::{
    is_exactly_known, is_unsupported, loads_code, matters, needs_compiler,
};
use crate::platform::choice::Choice;
use crate::platform::installed::{InstalledCompiler, Refusal};
use crate::platform::{Profile, Source};

/// The target for `language`, which is a name for `-x`. `None` after an error.
pub(super) fn choose(line: &mut CommandLine, language: &str, host: &dyn Host) -> Option<Source> {
    line.refuse_unsupported();
    let choice =
        Choice::make(line.target.as_ref(), host).map_err(|problem| line.log.error(&[&problem]));
    let source = match choice.ok().filter(|_| !line.log.has_failed())? {
        Choice::Profile(profile) => line.check_against(profile),
        Choice::NamedCompiler(program) => follow_named(line, program, language, host)?,
        Choice::SystemCompiler(program) => follow_system(line, program, language, host)?,
    };
    for remark in source.profile.all_about("remark") {
        line.log
            .remark("warning", &[after_severity(remark, "warning: ")]);
    }
    (!line.log.has_failed()).then_some(source)
}

fn follow_named(
    line: &mut CommandLine,
    program: Program,
    language: &str,
    host: &dyn Host,
) -> Option<Source> {
    let (path, flags) = (program.path.clone(), line.flags_to_ask()?);
    match ask(program, language, &flags, line.caller, host) {
        Err(Refusal::Foreign) if line.caller == Caller::Database => {
            line.log.remark(
                "warning",
                &[
                    b"using the built-in target, since ",
                    &path,
                    b" is no GCC or Clang",
                ],
            );
            Some(line.check_against(Profile::of_this_machine()))
        }
        answer => answer.map_err(|refusal| line.report(&path, refusal)).ok(),
    }
}

/// The system's compiler was not asked for, so one that is no GCC or Clang is passed over.
fn follow_system(
    line: &mut CommandLine,
    program: Program,
    language: &str,
    host: &dyn Host,
) -> Option<Source> {
    let mut flags = line.flags_to_ask()?;
    if let Some(profile) = Profile::learnt_from(&program, host)
        && line.unlisted_options().next().is_none()
        && flags.iter().all(|flag| is_exactly_known(flag, &profile))
    {
        return Some(line.check_against(profile));
    }
    // cpp has C23 whatever the compiler, and every compiler knows it as C2x.
    for flag in flags
        .iter_mut()
        .filter(|flag| matches!(&flag[..], b"-std=c23" | b"-std=gnu23"))
    {
        flag.pop();
        flag.push(b'x');
    }
    let path = program.path.clone();
    match ask(program, language, &flags, line.caller, host) {
        Ok(source) => Some(source),
        Err(Refusal::Foreign | Refusal::Unusable(_)) => {
            Some(line.check_against(Profile::of_this_machine()))
        }
        Err(refusal) => {
            line.report(&path, refusal);
            None
        }
    }
}

fn ask(
    program: Program,
    language: &str,
    flags: &[Vec<u8>],
    caller: Caller,
    host: &dyn Host,
) -> Result<Source, Refusal> {
    let mut compiler = InstalledCompiler::new(program, language, flags, host);
    Ok(Source {
        // A build would be slower with us than without.
        profile: compiler.describe(caller == Caller::Build, host)?,
        compiler: Some(compiler),
    })
}

/// The `no such flag` of `gcc: error: no such flag`.
fn after_severity<'m>(message: &'m [u8], severity: &str) -> &'m [u8] {
    memchr::memmem::find(message, severity.as_bytes())
        .map_or(message, |at| &message[at + severity.len()..])
}

impl CommandLine {
    /// The options that have no row, and that only a compiler can judge.
    fn unlisted_options(&self) -> impl Iterator<Item = &[u8]> {
        let respelt = self.respellings.iter().map(|(_, long)| long);
        (self.unknown.iter().chain(respelt).map(Vec::as_slice)).chain(
            self.for_clang
                .iter()
                .flat_map(|word| [b"-Xclang", &word[..]]),
        )
    }

    fn refuse_unsupported(&mut self) {
        let flags = self
            .flags
            .iter()
            .chain(&self.unknown)
            .chain(&self.for_clang);
        for flag in flags.filter(|flag| is_unsupported(flag)) {
            self.log
                .error(&[b"'", flag, b"' is not supported; use the compiler itself"]);
        }
    }

    /// The flags to put to a compiler. `None` after an error.
    fn flags_to_ask(&mut self) -> Option<Vec<Vec<u8>>> {
        let listed = self.for_compiler.iter().map(Vec::as_slice);
        let (risky, safe): (Vec<_>, Vec<_>) = listed.partition(|flag| loads_code(flag));
        let risky: Vec<_> = risky
            .into_iter()
            .chain(self.unlisted_options())
            .map(Vec::from)
            .collect();
        let mut flags: Vec<_> = safe
            .into_iter()
            .filter(|flag| matters(flag))
            .map(Vec::from)
            .collect();
        match self.caller {
            _ if risky.is_empty() => {}
            Caller::User => flags.extend(risky),
            Caller::Database => {
                let remark = message!("'", risky.join(&b' '), "' is not passed on to the compiler");
                self.log.remark("warning", &[&remark]);
            }
            Caller::Build => {
                self.log
                    .error(&[b"only the compiler knows '", &risky.join(&b' '), b"'"]);
                return None;
            }
        }
        Some(flags)
    }

    fn report(&mut self, compiler: &[u8], refusal: Refusal) {
        match refusal {
            Refusal::Unusable(error) => {
                self.log
                    .error(&[compiler, b": ", reason(&error).as_bytes()])
            }
            Refusal::Foreign => self
                .log
                .error(&[compiler, b" does not preprocess as GCC and Clang do"]),
            Refusal::NoCache => self.log.error(&[b"the cache of answers cannot be written"]),
            Refusal::Flags(errors) => errors
                .iter()
                .for_each(|error| self.report_refused(compiler, error)),
        }
    }

    /// A long option that the compiler does not know may be a misspelt one of ours.
    fn report_refused(&mut self, compiler: &[u8], error: &[u8]) {
        let is_named =
            |long: &&Vec<u8>| memchr::memmem::find(error, &message!("'", long, "'")).is_some();
        match self.respellings.iter().map(|(_, long)| long).find(is_named) {
            Some(long) => self.log.unknown_option(long, own_options()),
            None => self
                .log
                .error(&[compiler, b": ", after_severity(error, "error: ")]),
        }
    }

    /// Refuses the options that the profile's compiler would, and those that a profile cannot follow.
    fn check_against(&mut self, profile: Profile) -> Source {
        // An unknown `-Wno-name` passes, so that builds can silence warnings of later compilers.
        let warnings = self.other_warnings.iter().filter_map(|text| {
            let name = match text.strip_prefix(b"no-") {
                Some(rest) => rest.strip_prefix(b"error=")?,
                None => text.strip_prefix(b"error=").unwrap_or(text),
            };
            Some(message!("-W", name))
        });
        let warnings: Vec<_> = warnings.collect();
        let flags = self
            .flags
            .iter()
            .filter(|flag| matches!(flag[1], b'f' | b'm'));
        let refused = flags
            .chain(&warnings)
            .filter(|option| !profile.knows(option));
        let for_clang = self.for_clang.first().map(|_| b"-Xclang".to_vec());
        for option in self.unknown.iter().chain(refused).chain(&for_clang) {
            let respelling = self.respellings.iter().find(|(short, _)| short == option);
            let option = respelling.map_or(option, |(_, long)| long);
            self.log
                .unknown_option(option, profile.options().chain(own_options()));
        }
        for flag in self.for_compiler.iter().filter(|flag| needs_compiler(flag)) {
            self.log.error(&[
                b"'",
                flag,
                b"' needs a compiler to ask; name one with --compiler",
            ]);
        }
        Source {
            profile,
            compiler: None,
        }
    }
}
