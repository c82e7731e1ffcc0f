//! What the installed Autoconf and Automake say about themselves: their versions, their folders,
//! and the fixed text that they put in their results.
//!
//! None of that is written here, since it varies with the version and the distribution. Each
//! question is a fixed command, at most on a tiny made-up package, and its answer is kept in the
//! user's cache until the program changes.

use std::cell::OnceCell;

use macrobox_kernel::host::{Captured, Host, ProgramCall};
use macrobox_kernel::installed::{Answers, Key, Program};
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use memchr::memmem;

use crate::source::{lines, replaced};
use crate::workspace::{TemporaryFolder, quoted};

/// An answer, or the message that says why there is none.
pub(crate) type Answer<T = Vec<u8>> = Result<T, Vec<u8>>;

/// The variables by which the wrappers of Gentoo and the BSDs choose a version.
const VERSION_VARIABLES: &[&str] = &[
    "WANT_AUTOCONF",
    "WANT_AUTOMAKE",
    "AUTOCONF_VERSION",
    "AUTOMAKE_VERSION",
];

/// The variables that must not reach a question.
const DISTURBING_VARIABLES: &[&str] = &[
    "ACLOCAL_AUTOMAKE_DIR",
    "ACLOCAL_PATH",
    "M4",
    "MACROBOX_OPTIONS",
    "WARNINGS",
    "trailer_m4",
];

/// What stands in a question for the names that will take its place in the answer.
const INPUT_MARK: &str = "macrobox-input";
const OUTPUT_MARK: &str = "macrobox-output";
const VERSION_MARK: &str = "macrobox-version";

pub(crate) struct Installation<'h> {
    host: &'h dyn Host,
    autoconf_version: OnceCell<Answer>,
    automake_version: OnceCell<Answer>,
    autoconf_folder: OnceCell<Answer>,
    links: OnceCell<Answer<TemporaryFolder>>,
}

impl<'h> Installation<'h> {
    pub(crate) fn new(host: &'h dyn Host) -> Self {
        Self {
            host,
            autoconf_version: OnceCell::new(),
            automake_version: OnceCell::new(),
            autoconf_folder: OnceCell::new(),
            links: OnceCell::new(),
        }
    }

    /// The installed program called `name`.
    pub(crate) fn program(&self, name: &str) -> Answer<Program> {
        Program::find(name.as_bytes(), self.host).ok_or_else(|| {
            let package = if name == "aclocal" {
                "Automake"
            } else {
                "Autoconf"
            };
            message!(
                "no ",
                name,
                " is installed on PATH; macrobox needs the macros of ",
                package
            )
        })
    }

    /// The path of a link to this binary, by which an installed program can call the applet `name`.
    pub(crate) fn link(&self, name: &str) -> Answer {
        let links = self.links.get_or_init(|| {
            TemporaryFolder::of_links(&["m4", "autom4te", "autoconf"]).map_err(no_folder)
        });
        Ok(links.as_ref().map_err(Vec::clone)?.path_of(name))
    }

    /// What `name --version` prints.
    pub(crate) fn version_text(&self, name: &str) -> Answer {
        self.answer("version 1", name, |program| {
            Ok(self.ask(program, &["--version"], b"", None)?.stdout)
        })
    }

    pub(crate) fn autoconf_version(&self) -> Answer {
        (self
            .autoconf_version
            .get_or_init(|| self.version("autoconf")))
        .clone()
    }

    pub(crate) fn automake_version(&self) -> Answer {
        (self
            .automake_version
            .get_or_init(|| self.version("aclocal")))
        .clone()
    }

    fn version(&self, name: &str) -> Answer {
        let text = self.version_text(name)?;
        let first_line = lines(&text).next().unwrap_or_default();
        let last_word = first_line.rsplit(|&byte| byte == b' ').next();
        Ok(last_word.unwrap_or_default().to_vec())
    }

    /// The folder of `autom4te.cfg` and the macro libraries. With `echo` for its autom4te,
    /// autoconf prints a command line, which names `autoconf/trailer.m4` in that folder.
    pub(crate) fn autoconf_folder(&self) -> Answer {
        let ask = |program: &Program| {
            let command = self.ask(program, &["-"], b"echo", None)?.stdout;
            between(&command, "--output=- ", "/autoconf/trailer.m4").ok_or_else(|| unclear(program))
        };
        (self
            .autoconf_folder
            .get_or_init(|| self.answer("folder 1", "autoconf", ask)))
        .clone()
    }

    /// The folder of third-party macros.
    pub(crate) fn system_macro_folder(&self) -> Answer {
        self.answer("system folder 1", "aclocal", |program| {
            let printed = self.ask(program, &["--print-ac-dir"], b"", None)?.stdout;
            Ok(printed.trim_ascii_end().to_vec())
        })
    }

    /// The folder of Automake's own macros, which is where aclocal finds `AM_INIT_AUTOMAKE`.
    pub(crate) fn automake_macro_folder(&self) -> Answer {
        self.answer("automake folder 1", "aclocal", |program| {
            let (log, _) = self.ask_aclocal(program, "", "aclocal.m4")?;
            between(&log, "macro AM_INIT_AUTOMAKE in ", "/init.m4").ok_or_else(|| unclear(program))
        })
    }

    /// The text with which aclocal begins the file `output`. It warns of
    /// any Autoconf but `autoconf_version`, if there is one.
    pub(crate) fn aclocal_notice(&self, output: &[u8], autoconf_version: Option<&[u8]>) -> Answer {
        let name = match output {
            b"aclocal.m4" => "aclocal.m4",
            _ => OUTPUT_MARK,
        };
        let input = autoconf_version.map_or_else(String::new, |_| {
            format!("m4_define([_AM_AUTOCONF_VERSION])_AM_AUTOCONF_VERSION([{VERSION_MARK}])")
        });
        let question = format!("notice 1 {name} {input}");
        let notice = self.answer(&question, "aclocal", |program| {
            let (_, text) = self.ask_aclocal(program, &input, name)?;
            let notice = text.strip_suffix(b"m4_include([acinclude.m4])\n");
            notice.map(Vec::from).ok_or_else(|| unclear(program))
        })?;
        let notice = replaced(&notice, VERSION_MARK, autoconf_version.unwrap_or_default());
        Ok(replaced(&notice, OUTPUT_MARK, output))
    }

    /// The text with which autoheader begins the template `output`.
    pub(crate) fn autoheader_notice(&self, input: &[u8], output: &[u8]) -> Answer {
        let notice = self.answer("notice 1", "autoheader", |program| {
            let source = format!("AC_INIT([a], [1])AC_CONFIG_HEADERS([a.h:{OUTPUT_MARK}])\n");
            let package = self.package(&[(INPUT_MARK, &source)])?;
            self.ask(
                program,
                &[INPUT_MARK],
                &self.link("autom4te")?,
                Some(&package),
            )?;
            let text = self.result(program, &package, OUTPUT_MARK)?;
            let end = memmem::find(&text, b"\n\n").ok_or_else(|| unclear(program))?;
            Ok(text[..=end].to_vec())
        })?;
        Ok(replaced(
            &replaced(&notice, INPUT_MARK, input),
            OUTPUT_MARK,
            output,
        ))
    }

    /// The log and the result of aclocal, for a package whose only macro file is `acinclude.m4`.
    fn ask_aclocal(
        &self,
        program: &Program,
        input: &str,
        output: &str,
    ) -> Answer<(Vec<u8>, Vec<u8>)> {
        let package = self.package(&[("configure.ac", input), ("acinclude.m4", "")])?;
        let arguments = ["--verbose", "--system-acdir=.", "--output", output];
        // To aclocal, unlike autoheader, the variable is shell text.
        let autom4te = quoted(&self.link("autom4te")?);
        let log = self
            .ask(program, &arguments, &autom4te, Some(&package))?
            .stderr;
        Ok((log, self.result(program, &package, output)?))
    }

    /// The kept answer to `question`, or else the one that `ask` gets from the program `name`.
    fn answer(&self, question: &str, name: &str, ask: impl FnOnce(&Program) -> Answer) -> Answer {
        let program = self.program(name)?;
        let key = Key::new(question, &program).with_variables(VERSION_VARIABLES, self.host);
        let answers = Answers::of_user(self.host);
        if let Some(answer) = answers.get(&key) {
            return Ok(answer);
        }
        ask(&program).inspect(|answer| answers.keep(&key, &[], answer))
    }

    fn ask(
        &self,
        program: &Program,
        arguments: &[&str],
        autom4te: &[u8],
        package: Option<&TemporaryFolder>,
    ) -> Answer<Captured> {
        let mut variables = vec![("AUTOM4TE", Some(autom4te)), ("LC_ALL", Some(b"C"))];
        variables.extend(DISTURBING_VARIABLES.iter().map(|&name| (name, None)));
        // A relative entry of `PATH` means nothing in the package's folder.
        let path = match program.path.as_slice() {
            [b'/', ..] => program.path.clone(),
            path => message!(self.host.current_directory().unwrap_or_default(), "/", path),
        };
        let call = ProgramCall {
            program: &path,
            arguments: &Vec::from_iter(arguments.iter().map(|&word| word.into())),
            variables: &variables,
            directory: Some(&package.map_or(b"/".to_vec(), |it| it.path_of(""))),
            ..ProgramCall::default()
        };
        let failure = match self.host.execute(&call) {
            Ok(captured) if captured.succeeded() => return Ok(captured),
            Ok(captured) => lines(captured.stderr.trim_ascii_end())
                .last()
                .map(Vec::from),
            Err(error) => Some(reason(&error).into()),
        };
        let failure = failure.unwrap_or("it failed".into());
        Err(message!(
            "cannot ask ",
            program.path,
            " about itself: ",
            failure
        ))
    }

    fn package(&self, files: &[(&str, &str)]) -> Answer<TemporaryFolder> {
        let folder = TemporaryFolder::new().map_err(no_folder)?;
        for (name, text) in files {
            (self.host.write_file(&folder.path_of(name), text.as_bytes())).map_err(no_folder)?;
        }
        Ok(folder)
    }

    fn result(&self, program: &Program, package: &TemporaryFolder, name: &str) -> Answer {
        let mut text = Vec::new();
        let read = self.host.read(&package.path_of(name), &mut text, 1 << 20);
        read.map(|_| text).map_err(|_| unclear(program))
    }
}

fn between(text: &[u8], before: &str, after: &str) -> Option<Vec<u8>> {
    let rest = &text[memmem::find(text, before.as_bytes())? + before.len()..];
    Some(rest[..memmem::find(rest, after.as_bytes())?].to_vec())
}

fn unclear(program: &Program) -> Vec<u8> {
    message!(
        "cannot understand what ",
        program.path,
        " says about itself"
    )
}

fn no_folder(error: std::io::Error) -> Vec<u8> {
    message!("cannot create a temporary folder: ", reason(&error))
}
