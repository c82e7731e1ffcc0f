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

use std::collections::HashMap;
use std::io;

use macrobox_kernel::host::Host;
use macrobox_kernel::host::path::{base_name, folder_of, locate, parts};
use macrobox_kernel::installed::Answers;
use macrobox_kernel::message;
use memchr::memmem;

use super::{InstalledCompiler, paths_in};
use crate::platform::Operator;
use crate::platform::profile::{Profile, Section, lines, render, words};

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
        let parts = report.parts().chain(paths_in(&self.flags));
        let directory = self.directory.as_deref().unwrap_or_default();
        self.parts = parts.map(|path| locate(directory, path)).collect();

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
        entries.extend(
            report
                .folders()
                .map(|path| (Section::Search, search_line(path))),
        );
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
            .map(Vec::from)
            .collect();
        Err(if errors.is_empty() {
            Refusal::Foreign
        } else {
            Refusal::Flags(errors)
        })
    }
}

fn search_line(folder: &[u8]) -> Vec<u8> {
    let is_cxx_library = parts(folder).any(|part| part == b"c++");
    message!(if is_cxx_library { "c++ " } else { "c " }, folder)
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

/// What `-v` prints, and the messages among it.
pub struct Report<'a>(pub &'a [u8]);

impl<'a> Report<'a> {
    /// The standard folders that exist, in the order of search.
    pub fn folders(&self) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        let list = lines(self.0).skip_while(|line| !line.starts_with(b"#include <...>"));
        (list.skip(1).map_while(|line| line.strip_prefix(b" ")))
            .filter(|path| !path.ends_with(b"(framework directory)"))
    }

    /// The standard folders that do not exist.
    pub fn missing_folders(&self) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        lines(self.0).filter_map(|line| {
            line.strip_prefix(b"ignoring nonexistent directory \"")?
                .strip_suffix(b"\"")
        })
    }

    fn value(&self, label: &str) -> Option<&'a [u8]> {
        lines(self.0).find_map(|line| line.strip_prefix(label.as_bytes()))
    }

    /// The words of the command by which the driver starts the compiler proper.
    fn command(&self) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        let command = lines(self.0)
            .find(|line| line.starts_with(b" ") && words(line).any(|word| word == b"-E"));
        words(command.unwrap_or_default()).map(|word| match word {
            [b'"', inner @ .., b'"'] => inner,
            _ => word,
        })
    }

    /// An option for headers that the driver passes on although it was given none.
    fn option_for_headers(&self) -> Option<&'a [u8]> {
        let options = ["-I", "-idirafter", "-imacros", "-include", "-iquote"];
        self.command().find(|word| {
            options
                .iter()
                .any(|option| word.starts_with(option.as_bytes()))
        })
    }

    fn system_root(&self) -> Option<&'a [u8]> {
        self.command()
            .skip_while(|word| *word != b"-isysroot")
            .nth(1)
    }

    /// The folder whose `include` has the compiler's own headers. It is the first such but for the C++ library's.
    fn own_folder(&self) -> Option<&'a [u8]> {
        self.folders().find_map(|path| {
            path.strip_suffix(b"include")
                .filter(|rest| rest.ends_with(b"/"))
        })
    }

    /// What can change while the driver stays: the compiler proper, the folders that are missing,
    /// a configuration file, and the list of GCCs from which Clang takes the latest.
    fn parts(&self) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        let files = [
            self.command().next(),
            self.value("Reading specs from "),
            self.value("Configuration file: "),
            self.value("Selected GCC installation: ").map(folder_of),
        ];
        files.into_iter().flatten().chain(self.missing_folders())
    }

    /// The lines that have `severity`, such as `gcc: error: no such flag`.
    pub(super) fn messages(
        &self,
        severity: &'static str,
    ) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        lines(self.0).filter(|line| {
            !line.starts_with(b" ") && memmem::find(line, severity.as_bytes()).is_some()
        })
    }
}
