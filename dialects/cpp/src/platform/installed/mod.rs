//! Following a compiler that is installed: asking it, and keeping what it says.
//!
//! For one language and set of flags there are three questions. Each answer is kept in the
//! user's cache, so a later run starts nothing.
//!
//! 1. [`description`]: its macros and folders, or that it refuses the flags.
//! 2. [`feature_tests`]: the values of `__has_builtin` and its kin.
//! 3. [`pragmas`]: its macros under `#pragma GCC target`.

mod description;
mod feature_tests;
mod pragmas;
mod report;

use std::cell::RefCell;
use std::io;

use macrobox_kernel::host::path::is_absolute;
use macrobox_kernel::host::{Captured, Host, ProgramCall};
use macrobox_kernel::installed::{Answers, Key, Program};
use macrobox_kernel::message;

use super::Operator;

pub use description::{Dump, Refusal};
pub use feature_tests::{assertion_tests, foreseen};
pub use report::{FRAMEWORK_REMARK, Report};

/// The variables by which a compiler finds its parts and its system, or gets more flags.
const DECIDING_VARIABLES: &[&str] = &[
    "CCC_OVERRIDE_OPTIONS",
    "CLANG_NO_DEFAULT_CONFIG",
    "COMPILER_PATH",
    "DEVELOPER_DIR",
    "GCC_EXEC_PREFIX",
    "IPHONEOS_DEPLOYMENT_TARGET",
    "MACOSX_DEPLOYMENT_TARGET",
    "SDKROOT",
    "TOOLCHAINS",
    "TVOS_DEPLOYMENT_TARGET",
    "WATCHOS_DEPLOYMENT_TARGET",
    "XROS_DEPLOYMENT_TARGET",
];

/// How the environment is changed for any question to a compiler. Its messages are read, so they
/// must be English. The rest would mix the user's folders with its own, or have it write files.
pub const ASKING_ENVIRONMENT: &[(&str, Option<&[u8]>)] = &[
    ("LC_ALL", Some(b"C")),
    ("CPATH", None),
    ("C_INCLUDE_PATH", None),
    ("CPLUS_INCLUDE_PATH", None),
    ("OBJC_INCLUDE_PATH", None),
    ("OBJCPLUS_INCLUDE_PATH", None),
    ("DEPENDENCIES_OUTPUT", None),
    ("SUNPRO_DEPENDENCIES", None),
];

/// The flags whose value is a file or folder.
const PATH_FLAGS: &[&str] = &[
    "--sysroot=",
    "-isysroot",
    "-B",
    "-specs=",
    "--config=",
    "--gcc-toolchain=",
    "--gcc-install-dir=",
    "-resource-dir=",
    "-cxx-isystem",
];

/// A compiler, with the language and the flags of one run.
pub struct InstalledCompiler {
    program: Program,
    /// `-x` and its language, then the flags.
    flags: Vec<Vec<u8>>,
    /// Where the compiler is started, if a flag has a relative path.
    directory: Option<Vec<u8>>,
    /// What the answers depend on, but for the question.
    key: Key,
    /// The compiler's other parts, whose change voids the answers. The description names them.
    parts: Vec<Vec<u8>>,
    is_clang: bool,
    /// The known lines of [`feature_tests`] and of [`pragmas`], read from the cache when first needed.
    tests: RefCell<Vec<u8>>,
    pragmas: RefCell<Vec<u8>>,
}

impl InstalledCompiler {
    /// `language` is a name for `-x`. Nothing is started yet.
    pub fn new(program: Program, language: &str, flags: &[Vec<u8>], host: &dyn Host) -> Self {
        let flags = [&[message!("-x", language)], flags].concat();
        let directory = (paths_in(&flags).any(|path| !is_absolute(path))
            || !is_absolute(&program.path))
        .then(|| host.current_directory().unwrap_or_default());
        let mut key = (flags.iter().fold(Key::new("cpp 2", &program), Key::with))
            .with(directory.as_deref().unwrap_or_default())
            .with_variables(DECIDING_VARIABLES, host.tools().unwrap_or(host));
        // Machines may share a home folder.
        if flags.iter().any(|flag| flag.ends_with(b"=native")) {
            key = key.with(super::native::processor(host));
        }
        Self {
            program,
            flags,
            directory,
            key,
            parts: Vec::new(),
            is_clang: false,
            tests: RefCell::default(),
            pragmas: RefCell::default(),
        }
    }

    /// Fetches now what well-known headers will ask, for a run whose sandbox hides the cache and starts no program.
    pub fn foresee(&self, obeys_pragmas: bool, host: &dyn Host) {
        // A failure shows again where the input needs an answer.
        let _ = self.test(Operator::Builtin, b"__builtin_trap", b"", host);
        if obeys_pragmas {
            let _ = self.learn_pragmas(&[], None, host);
        }
    }

    /// What the compiler prints for `option`, such as `-dumpversion`.
    pub fn recite(&self, option: &[u8], host: &dyn Host) -> io::Result<Vec<u8>> {
        Ok(self.run(&[option], &self.flags[1..], b"", host)?.stdout)
    }

    /// The compiler's path, for messages.
    pub fn path(&self) -> &[u8] {
        &self.program.path
    }

    /// The user's `flags` come last, so that one which lacks its argument takes none of ours.
    fn run(
        &self,
        options: &[&[u8]],
        flags: &[Vec<u8>],
        input: &[u8],
        host: &dyn Host,
    ) -> io::Result<Captured> {
        let arguments: Vec<_> = (options.iter().map(|option| option.to_vec()))
            .chain(flags.iter().cloned())
            .collect();
        host.tools().unwrap_or(host).execute(&ProgramCall {
            program: &self.program.path,
            arguments: &arguments,
            input,
            variables: ASKING_ENVIRONMENT,
            directory: self.directory.as_deref(),
        })
    }

    /// What the compiler makes of `input`, whatever errors it finds in it.
    fn preprocess(&self, options: &[&[u8]], input: &[u8], host: &dyn Host) -> io::Result<Captured> {
        const END: &[u8] = b"\"the end\"";
        let is_left_out = |flag: &[u8]| {
            flag.starts_with(b"-W")
                || flag.starts_with(b"-pedantic")
                || flag.starts_with(b"-traditional")
        };
        let flags: Vec<_> = self.flags[1..]
            .iter()
            .filter(|flag| !is_left_out(flag))
            .cloned()
            .collect();
        let no_limit: &[u8] = if self.is_clang {
            b"-ferror-limit=0"
        } else {
            b"-fmax-errors=0"
        };
        let options = [&[b"-E", &self.flags[0][..], b"-", b"-w", no_limit], options].concat();
        let reply = self.run(&options, &flags, &message!(input, END, "\n"), host)?;
        match memchr::memmem::rfind(&reply.stdout, END) {
            Some(_) => Ok(reply),
            None => Err(io::Error::other(format!(
                "{} did not answer",
                self.program.path.escape_ascii()
            ))),
        }
    }

    fn kept(&self, question: &str, host: &dyn Host) -> Option<Vec<u8>> {
        Answers::of_user(host.tools()?).get(&self.key.clone().with(question))
    }

    fn keep(&self, question: &str, answer: &[u8], host: &dyn Host) {
        if let Some(tools) = host.tools() {
            Answers::of_user(tools).keep(&self.key.clone().with(question), &self.parts, answer);
        }
    }
}

/// The files and folders that `flags` name.
fn paths_in(flags: &[Vec<u8>]) -> impl Iterator<Item = &[u8]> {
    (flags.iter()).filter_map(|flag| {
        PATH_FLAGS
            .iter()
            .find_map(|name| flag.strip_prefix(name.as_bytes()))
    })
}
