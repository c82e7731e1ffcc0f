//! A compiler's macros, assertions and folders under one command line, from what `-E -dD -v` prints.

use std::collections::HashMap;
use std::io;
use std::sync::{Mutex, PoisonError};

use macrobox_cpp::profiles::{Dump, Family, Mode, Report, Section, Standard, assertion_tests};

use crate::setting::{Setting, standard_name};
use crate::{Compiler, Entry, Reply, ask, order};

/// A system root that does not exist. Giving it to the compiler shows which folders depend on the
/// root.
const NO_ROOT: &str = "/nonexistent-system-root";

/// Runs a compiler on an empty file, and turns what it prints into lines of a profile.
pub(crate) struct Examiner<'a> {
    pub compiler: &'a dyn Compiler,
    /// C and C++ in their default standards.
    pub c: Mode,
    pub cxx: Mode,
    machine: String,
    root: String,
    preinclude: Option<String>,
    /// A file that prints the assertions that hold.
    input: String,
    /// The `[search]` lines for each list of folders seen so far.
    searches: Mutex<HashMap<Folders, Vec<String>>>,
}

impl<'a> Examiner<'a> {
    pub fn new(compiler: &'a dyn Compiler) -> io::Result<Self> {
        let arguments = ["-E", "-dD", "-xc", "-"].map(String::from);
        let c = compiler.run(&arguments, b"")?;
        if !c.succeeded || !c.stdout.contains("#define __STDC_HOSTED__ ") {
            let problem = format!("it does not preprocess C as GCC and Clang do\n{}", c.stderr);
            return Err(io::Error::other(problem.trim_end().to_owned()));
        }
        let cxx = ask(compiler, &["-E", "-dD", "-xc++", "-"]);
        let machine = answer(compiler, &["-dumpmachine"]);
        let input = text(&assertion_tests(machine.as_bytes()));
        let has_assertions = compiler.run(&arguments, input.as_bytes())?.succeeded;
        Ok(Examiner {
            compiler,
            c: default_mode(&c, Family::C),
            cxx: default_mode(&cxx, Family::Cxx),
            machine,
            root: answer(compiler, &["-print-sysroot"]),
            preinclude: Dump::read(c.stdout.as_bytes()).preinclude.map(text),
            input: if has_assertions { input } else { String::new() },
            searches: Mutex::default(),
        })
    }

    /// The `[compiler]` section.
    pub fn description(&self) -> Vec<String> {
        let own_headers = answer(self.compiler, &["-print-file-name=include"]);
        let roundabout = Folders::read(
            &self
                .attempt(&Setting::new(self.c, &[]), &["--sysroot=/usr/.."])
                .stderr,
        );
        let resolves = roundabout.present.iter().any(|path| path == "/usr/include");
        let objective = Some(ask(self.compiler, &["-E", "-dD", "-xobjective-c", "-"]))
            .filter(|reply| reply.succeeded);
        let objective =
            objective.map(|reply| standard_name(default_mode(&reply, Family::C).standard));
        let probe = self.compiler.run(
            &["-E", "-xc", "-"].map(String::from),
            b"#ifndef __has_feature\n#error\n#endif\n",
        );
        let has_features = probe.is_ok_and(|reply| reply.succeeded);
        let values = [
            ("machine", self.machine.clone()),
            (
                "version",
                answer(self.compiler, &["-dumpfullversion", "-dumpversion"]),
            ),
            ("release", answer(self.compiler, &["-dumpversion"])),
            ("c", standard_name(self.c.standard)),
            ("c++", standard_name(self.cxx.standard)),
            ("objective-c", objective.unwrap_or_default()),
            (
                "prefix",
                own_headers
                    .strip_suffix("include")
                    .unwrap_or_default()
                    .to_owned(),
            ),
            ("sysroot", self.root.trim_end_matches('/').to_owned()),
            ("features", if has_features { "yes" } else { "" }.to_owned()),
            ("folders", if resolves { "resolved" } else { "" }.to_owned()),
            ("preinclude", self.preinclude.clone().unwrap_or_default()),
        ];
        let known = values.iter().filter(|(_, value)| !value.is_empty());
        known.map(|(key, value)| format!("{key} {value}")).collect()
    }

    /// What the compiler searches, asserts and defines, unless it refuses the setting.
    pub fn observe(&self, setting: &Setting) -> Option<Vec<Entry>> {
        let reply = self.attempt(setting, &[]);
        reply.succeeded.then(|| {
            let search = self.search(setting, Folders::read(&reply.stderr));
            let mut entries: Vec<_> = search
                .into_iter()
                .map(|line| (Section::Search, line))
                .collect();
            entries.extend(definitions(&reply.stdout));
            entries
        })
    }

    pub fn attempt(&self, setting: &Setting, more: &[&str]) -> Reply {
        let arguments = setting.arguments(&[&["-dD", "-v"], more].concat());
        self.compiler
            .run(&arguments, self.input.as_bytes())
            .unwrap_or_default()
    }

    /// The `[search]` lines. `-v` lists missing folders apart from the others, so their position in
    /// the search order is lost. They may be installed later, so a second run, in which all system
    /// folders are missing, finds that position.
    fn search(&self, setting: &Setting, folders: Folders) -> Vec<String> {
        let searches = || self.searches.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(lines) = searches().get(&folders) {
            return lines.clone();
        }
        let rootless = Folders::read(
            &self
                .attempt(setting, &[&format!("--sysroot={NO_ROOT}")])
                .stderr,
        );
        let rooted: Vec<_> = rootless
            .missing
            .iter()
            .filter_map(|path| path.strip_prefix(NO_ROOT))
            .collect();
        let line = |path: &String| {
            let kind = if path.contains("/c++") { "c++" } else { "c" };
            let rest = path
                .strip_prefix(NO_ROOT)
                .or(path.strip_prefix(self.root.trim_end_matches('/')));
            match rest.filter(|rest| rooted.contains(rest)) {
                Some(rest) => format!("{kind} ={rest}"),
                None => format!("{kind} {path}"),
            }
        };
        let lists = [&folders.present, &folders.missing, &rootless.missing];
        let lists = lists.map(|paths| paths.iter().map(line).collect::<Vec<_>>());
        let mut lines: Vec<_> = order::merge(&lists, |_, _| false)
            .into_iter()
            .cloned()
            .collect();
        lines.sort_by_key(|line| !line.starts_with("c++"));
        searches().insert(folders, lines.clone());
        lines
    }
}

#[derive(PartialEq, Eq, Hash)]
struct Folders {
    present: Vec<String>,
    missing: Vec<String>,
}

impl Folders {
    fn read(report: &str) -> Self {
        let report = Report(report.as_bytes());
        Folders {
            present: report.folders().map(text).collect(),
            missing: report.missing_folders().map(text).collect(),
        }
    }
}

/// The definitions and assertions in the output of `-dD`.
fn definitions(output: &str) -> Vec<Entry> {
    let dump = Dump::read(output.as_bytes());
    let macros = (dump.definitions.iter()).map(|(section, line)| (*section, text(line)));
    let assertions = dump
        .strings
        .iter()
        .filter_map(|string| string.strip_prefix(b"#"));
    macros
        .chain(assertions.map(|assertion| (Section::Assertions, text(assertion))))
        .collect()
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

fn default_mode(reply: &Reply, family: Family) -> Mode {
    let (name, years): (_, &[u16]) = match family {
        Family::Cxx => (
            "#define __cplusplus ",
            &[1998, 2011, 2014, 2017, 2020, 2023],
        ),
        _ => ("#define __STDC_VERSION__ ", &[1989, 1999, 2011, 2017, 2023]),
    };
    let date = reply
        .stdout
        .lines()
        .find_map(|line| line.strip_prefix(name)?.get(..4)?.parse().ok());
    let year = years
        .iter()
        .find(|&&year| year >= date.unwrap_or(0))
        .map_or(2023, |&year| year);
    let standard = Standard {
        family,
        year,
        strict: false,
        embed: false,
    };
    Mode {
        standard,
        objective: false,
        traditional: false,
    }
}

fn answer(compiler: &dyn Compiler, arguments: &[&str]) -> String {
    let reply = ask(compiler, arguments);
    let line = reply.stdout.lines().next().filter(|_| reply.succeeded);
    line.unwrap_or_default().to_owned()
}
