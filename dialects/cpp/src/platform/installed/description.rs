//! A compiler's macros and folders under one set of flags, from one run of `-E -dD -v`.
//!
//! The answer is put in the form of a [`Profile`] with no conditions, so the rest of cpp
//! cannot tell it from a stored one. Its `[compiler]` section has some more keys:
//!
//! | Key | Value |
//! | --- | --- |
//! | `operators` | Those of `__has_feature` and its kin that the compiler has |
//! | `vendor` | `gcc` or `clang` |
//! | `hidden-options` | There if a wrapper such as `mpicc` adds `-I` or the like |
//! | `remark` | A warning about the flags, to be repeated in every run |
//! | `part` | A file or folder whose change or creation voids the answer |
//!
//! Its `[search]` section has two more kinds of line: `frameworks FOLDER`, and `user FOLDER` for an `-I` of the driver's.

use std::collections::HashMap;
use std::io;

use macrobox_kernel::host::Host;
use macrobox_kernel::host::path::{base_name, locate};
use macrobox_kernel::installed::Answers;
use macrobox_kernel::message;

use super::{InstalledCompiler, Report, paths_in};
use crate::platform::Operator;
use crate::platform::profile::{Profile, Section, lines, render};

const QUESTION: &str = "description";

/// Why a compiler gives no description.
pub enum Refusal {
    /// The program cannot be started.
    Unusable(io::Error),
    /// The program answers, but not as GCC and Clang do.
    Foreign,
    /// The compiler refuses the flags, with these messages.
    Flags(Vec<Vec<u8>>),
    /// The compiler was not asked, since its answer could not have been kept.
    NoCache,
}

impl InstalledCompiler {
    /// The profile of the compiler under its flags. A caller that `needs_cache` would rather
    /// do without than ask in every run.
    pub fn describe(&mut self, needs_cache: bool, host: &dyn Host) -> Result<Profile, Refusal> {
        let kept = self
            .kept(QUESTION, host)
            .and_then(|text| Profile::read(text).ok());
        if let Some(profile) = kept {
            self.parts = profile.all_about("part").map(Vec::from).collect();
            self.is_clang = profile.about("vendor") == Some(b"clang");
            return Ok(profile);
        }
        if needs_cache
            && !host
                .tools()
                .is_some_and(|tools| Answers::of_user(tools).is_writable())
        {
            return Err(Refusal::NoCache);
        }
        let text = self.ask_description(host)?;
        self.keep(QUESTION, &text, host);
        Profile::read(text).map_err(|_| Refusal::Foreign)
    }

    fn ask_description(&mut self, host: &dyn Host) -> Result<Vec<u8>, Refusal> {
        let (stdout, stderr) = self.dump(host)?;
        let (dump, report) = (Dump::read(&stdout), Report(&stderr));
        let (Some(machine), Some(version)) = (report.value("Target: "), dump.version()) else {
            return Err(Refusal::Foreign);
        };
        self.is_clang = dump.body("__clang__").is_some();
        let parts = report
            .parts()
            .into_iter()
            .chain(paths_in(&self.flags).map(Vec::from));
        let directory = self.directory.as_deref().unwrap_or_default();
        self.parts = parts.map(|path| locate(directory, &path)).collect();

        let standard = dump.standard();
        let facts = [
            (
                "vendor",
                Some(if self.is_clang { &b"clang"[..] } else { b"gcc" }),
            ),
            ("machine", Some(machine)),
            ("version", Some(&version)),
            ("c", Some(standard.as_bytes())),
            ("c++", Some(standard.as_bytes())),
            ("prefix", report.own_folder()),
            ("sysroot", report.system_root()),
            ("preinclude", dump.preinclude),
            ("hidden-options", report.option_for_headers()),
            ("operators", Some(&dump.strings.join(&b' '))),
        ]
        .map(|(key, value)| Some(message!(key, " ", value?)));
        let remarks = report
            .messages("warning: ")
            .map(|line| message!("remark ", line));
        let parts = self.parts.iter().map(|path| message!("part ", path));
        let tested = self.first_tests(machine, host).map_err(Refusal::Unusable)?;

        let mut entries = dump.definitions;
        let about = facts.into_iter().flatten().chain(remarks).chain(parts);
        entries.extend(about.map(|line| (Section::Compiler, line)));
        entries.extend(report.search_lines().map(|line| (Section::Search, line)));
        entries.extend(tested);
        Ok(render(
            entries
                .iter()
                .map(|(section, line)| (*section, &b""[..], &line[..])),
        ))
    }

    /// What the compiler prints, on both streams, for a file that only looks for the operators.
    fn dump(&self, host: &dyn Host) -> Result<(Vec<u8>, Vec<u8>), Refusal> {
        let probe = |operator: Operator| format!("#ifdef {0}\n\"{0}\"\n#endif\n", operator.name());
        // Clang would warn of the flags that only a compilation uses.
        let options: [&[u8]; 6] = [
            b"-E",
            b"-dD",
            b"-v",
            &self.flags[0],
            b"-",
            b"-Wno-unused-command-line-argument",
        ];
        let input = Operator::ALL.map(probe).concat();
        let reply = (self.run(&options, &self.flags[1..], input.as_bytes(), host))
            .map_err(Refusal::Unusable)?;
        if reply.succeeded() {
            return Ok((reply.stdout, reply.stderr));
        }
        let errors: Vec<_> = Report(&reply.stderr)
            .messages("error: ")
            // On a Mac without developer tools, `gcc` is a stub that says so.
            .filter(|line| !line.starts_with(b"xcrun: ") && !line.starts_with(b"xcode-select: "))
            .map(Vec::from)
            .collect();
        Err(if errors.is_empty() {
            Refusal::Foreign
        } else {
            Refusal::Flags(errors)
        })
    }
}

/// What `-dD` prints.
#[derive(Default)]
pub struct Dump<'a> {
    /// The compiler's own macros and its driver's, each `NAME BODY`. Of a macro that it defines
    /// twice, or undefines, only the outcome is kept.
    pub definitions: Vec<(Section, Vec<u8>)>,
    /// The name of the header that it reads unasked.
    pub preinclude: Option<&'a [u8]>,
    /// The strings that the input had it print, without their quotes.
    pub strings: Vec<&'a [u8]>,
}

impl<'a> Dump<'a> {
    pub fn read(output: &'a [u8]) -> Self {
        let mut dump = Dump::default();
        let mut places: HashMap<_, usize> = HashMap::new();
        let mut section = None;
        for line in lines(output) {
            if line.starts_with(b"# ") {
                let mut parts = line.split(|&byte| byte == b'"').skip(1);
                section = match (
                    parts.next().unwrap_or_default(),
                    parts.next().unwrap_or_default(),
                ) {
                    (b"<built-in>", _) => Some(Section::Macros),
                    (b"<command-line>" | b"<command line>", _) => Some(Section::CommandLine),
                    (path, [b' ', b'1', ..]) => {
                        dump.preinclude.get_or_insert(base_name(path));
                        None
                    }
                    _ => None,
                };
            } else if let (Some(section), Some((name, definition))) = (section, change(line)) {
                if let Some(earlier) = places.remove(name) {
                    dump.definitions[earlier].1.clear();
                }
                if let Some(definition) = definition {
                    places.insert(name, dump.definitions.len());
                    dump.definitions.push((section, definition.to_vec()));
                }
            } else if let [b'"', name @ .., b'"'] = line {
                dump.strings.push(name);
            }
        }
        dump.definitions.retain(|(_, line)| !line.is_empty());
        dump
    }

    fn body(&self, name: &str) -> Option<&[u8]> {
        (self.definitions.iter())
            .find_map(|(_, line)| line.strip_prefix(name.as_bytes())?.strip_prefix(b" "))
    }

    fn version(&self) -> Option<Vec<u8>> {
        let of = |names: [&str; 3]| {
            Some(message!(
                self.body(names[0])?,
                ".",
                self.body(names[1])?,
                ".",
                self.body(names[2])?
            ))
        };
        of(["__clang_major__", "__clang_minor__", "__clang_patchlevel__"])
            .or_else(|| of(["__GNUC__", "__GNUC_MINOR__", "__GNUC_PATCHLEVEL__"]))
    }

    /// The standard in force, as `-std` names it. A draft has a date between two standards.
    fn standard(&self) -> String {
        let date = |name| {
            str::from_utf8(self.body(name)?.get(..6)?)
                .ok()?
                .parse::<u32>()
                .ok()
        };
        let version = match (date("__cplusplus"), date("__STDC_VERSION__").unwrap_or(0)) {
            (Some(..=199711), _) => "++98",
            (Some(..=201103), _) => "++11",
            (Some(..=201402), _) => "++14",
            (Some(..=201703), _) => "++17",
            (Some(..=202002), _) => "++20",
            (Some(..=202302), _) => "++23",
            (Some(_), _) => "++26",
            (None, 0) => "89",
            (None, ..=199409) => return "iso9899:199409".into(),
            (None, ..=199901) => "99",
            (None, ..=201112) => "11",
            (None, ..=201710) => "17",
            (None, ..=202311) => "2x",
            (None, _) => "2y",
        };
        let dialect = if self.body("__STRICT_ANSI__").is_some() {
            "c"
        } else {
            "gnu"
        };
        format!("{dialect}{version}")
    }
}

/// The name in a `#define` or `#undef` line, and for the former all that follows the directive.
pub(super) fn change(line: &[u8]) -> Option<(&[u8], Option<&[u8]>)> {
    match line.strip_prefix(b"#define ") {
        Some(text) => Some((text.split(|byte| b" (".contains(byte)).next()?, Some(text))),
        None => Some((line.strip_prefix(b"#undef ")?, None)),
    }
}
