//! The embedding type.

use std::collections::BTreeMap;
use std::error;
use std::io::{self, Cursor, Read, Write};
use std::path::{self, Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use macrobox_kernel::host::path::{climbs, is_absolute};
use macrobox_kernel::host::{Memory, os};
use macrobox_kernel::limits::Cancellation;
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::native::Native;
use macrobox_kernel::options::{Description, lacks_value};

use super::capture::{Capture, SharedWriter};
use super::expansion::{Error, Expansion};
use super::host::Embedded;
use super::relay;

/// As good as no limit. `Duration::MAX` itself would not survive being written as a number.
const LONGEST_TIME: Duration = Duration::from_secs(u32::MAX as u64);

/// A macro language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// GNU m4.
    M4,
    /// The C preprocessor, as GNU cpp.
    Cpp,
    /// The Generic Preprocessor.
    Gpp,
    /// pp, with its `@` directives.
    Pp,
}

impl Dialect {
    fn options(self) -> Vec<Description> {
        match self {
            Self::M4 => macrobox_m4::options(),
            Self::Cpp => macrobox_cpp::options(),
            Self::Gpp => macrobox_gpp::options(),
            Self::Pp => macrobox_pp::options(),
        }
    }
}

/// A dialect and its settings.
///
/// Each expansion starts afresh from these: what one input defines, the next does not
/// see. Threads can share one processor.
#[derive(Clone, Debug)]
#[must_use]
pub struct Processor {
    dialect: Dialect,
    definitions: Vec<(Vec<u8>, Vec<u8>)>,
    functions: Vec<Native>,
    files: BTreeMap<String, Arc<[u8]>>,
    folders: Vec<PathBuf>,
    options: Vec<Vec<u8>>,
    /// By the name of the shared option.
    limits: BTreeMap<&'static str, String>,
    cancellation: Option<Arc<AtomicBool>>,
    is_sandboxed: bool,
}

impl Processor {
    /// A processor in the sandbox, with nothing defined and no file to read.
    pub fn new(dialect: Dialect) -> Self {
        Self {
            dialect,
            definitions: Vec::new(),
            functions: Vec::new(),
            files: BTreeMap::new(),
            folders: Vec::new(),
            options: Vec::new(),
            limits: BTreeMap::new(),
            cancellation: None,
            is_sandboxed: true,
        }
    }

    /// Defines a macro as `-Dname=body` does. So in m4, cpp and gpp the body is
    /// expanded when it is used, and in cpp and gpp the name may have parameters.
    /// In cpp a definition is one line, and expanding fails if it is not.
    ///
    /// ```
    /// # use macrobox::{Dialect, Processor};
    /// let gpp = Processor::new(Dialect::Gpp).define("twice(x)", "x x");
    /// assert_eq!(gpp.expand("twice(ho)")?.text(), "ho ho");
    /// # Ok::<(), macrobox::Error>(())
    /// ```
    pub fn define(mut self, name: impl AsRef<[u8]>, body: impl AsRef<[u8]>) -> Self {
        (self.definitions).push((name.as_ref().into(), body.as_ref().into()));
        self
    }

    /// Makes a closure a macro of m4 or pp; in another dialect, expanding fails.
    ///
    /// It gets the expanded arguments. m4 rescans its result, and pp takes it as text.
    /// An `Err` becomes an error at the call. The sandbox does not confine the closure.
    ///
    /// ```
    /// # use macrobox::{Dialect, Processor};
    /// let pp = Processor::new(Dialect::Pp).function("hex", |arguments| {
    ///     let [number] = arguments else {
    ///         return Err("give one number".into());
    ///     };
    ///     Ok(format!("{:#x}", str::from_utf8(number)?.parse::<u64>()?))
    /// });
    /// assert_eq!(pp.expand("@hex(255)")?.text(), "0xff");
    /// assert!(pp.expand("@hex(ten)").is_err());
    /// # Ok::<(), macrobox::Error>(())
    /// ```
    pub fn function<T: Into<Vec<u8>>>(
        mut self,
        name: impl AsRef<[u8]>,
        function: impl Fn(&[&[u8]]) -> Result<T, Box<dyn error::Error>> + Send + Sync + 'static,
    ) -> Self {
        let native = Native::new(name.as_ref(), move |arguments| {
            (function(arguments).map(T::into)).map_err(|error| error.to_string())
        });
        self.functions.push(native);
        self
    }

    /// Adds a file in memory for the input to include. Its `name` is a relative path,
    /// such as `sys/config.h`. These files are searched before any include folder.
    pub fn file(mut self, name: impl Into<String>, contents: impl AsRef<[u8]>) -> Self {
        self.files.insert(name.into(), contents.as_ref().into());
        self
    }

    /// Searches a folder on disk for includes, and lets the input read all beneath it.
    pub fn include_folder(mut self, folder: impl AsRef<Path>) -> Self {
        self.folders.push(folder.as_ref().into());
        self
    }

    /// Adds words to the applet's command line, for what only one dialect has.
    ///
    /// They are trusted, as a command line is. In the sandbox, a relative path that
    /// they name for reading is a file in memory.
    ///
    /// ```
    /// # use macrobox::{Dialect, Processor};
    /// let cpp = Processor::new(Dialect::Cpp).options(["-P", "-x", "c++", "-std=c++17"]);
    /// assert_eq!(cpp.expand("__cplusplus")?.text(), "201703L\n");
    /// # Ok::<(), macrobox::Error>(())
    /// ```
    pub fn options(mut self, words: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Self {
        (self.options).extend(words.into_iter().map(|word| word.as_ref().into()));
        self
    }

    /// Turns the sandbox, which is on at first, on or off.
    ///
    /// Without it the input can do all that it could in the applet: run commands, read
    /// and write any file, and see the environment. cpp then searches the system's
    /// headers, and steps, output and time have no limit but those that you set.
    pub fn sandbox(mut self, is_on: bool) -> Self {
        self.is_sandboxed = is_on;
        self
    }

    /// Allows this many open calls and includes, in place of 100,000.
    pub fn max_depth(self, calls: u64) -> Self {
        self.limit("max-depth", calls)
    }

    /// Allows this many bytes of definitions and pending text, in place of 1 GiB.
    pub fn max_memory(self, bytes: u64) -> Self {
        self.limit("max-memory", bytes)
    }

    /// Allows this many calls, in place of the sandbox's 50 million.
    ///
    /// ```
    /// # use macrobox::{Dialect, Processor};
    /// let m4 = Processor::new(Dialect::M4).max_steps(1000);
    /// assert!(m4.expand("define(`loop', `loop')loop").is_err());
    /// ```
    pub fn max_steps(self, calls: u64) -> Self {
        self.limit("max-steps", calls)
    }

    /// Allows this many bytes of output, in place of the sandbox's 1 GiB.
    pub fn max_output(self, bytes: u64) -> Self {
        self.limit("max-output", bytes)
    }

    /// Allows each expansion this long, in place of the sandbox's ten seconds.
    pub fn max_time(self, time: Duration) -> Self {
        self.limit("max-time", time.min(LONGEST_TIME).as_secs_f64())
    }

    /// Makes every expansion fail as soon as `flag` is true. Another thread may set it.
    ///
    /// ```
    /// # use macrobox::{Dialect, Processor};
    /// # use std::sync::{Arc, atomic::{AtomicBool, Ordering}};
    /// let stop = Arc::new(AtomicBool::new(false));
    /// let m4 = Processor::new(Dialect::M4).cancel_on(stop.clone());
    /// std::thread::spawn(move || stop.store(true, Ordering::Relaxed));
    /// let error = m4.expand("define(`loop', `loop')loop").unwrap_err();
    /// assert!(error.to_string().contains("cancelled"));
    /// ```
    pub fn cancel_on(mut self, flag: Arc<AtomicBool>) -> Self {
        self.cancellation = Some(flag);
        self
    }

    fn limit(mut self, option: &'static str, most: impl ToString) -> Self {
        self.limits.insert(option, most.to_string());
        self
    }

    /// Expands a string, or any bytes.
    pub fn expand(&self, input: impl AsRef<[u8]>) -> Result<Expansion, Error> {
        self.expand_reader(Cursor::new(input.as_ref().to_vec()))
    }

    /// Expands all that `input` has. m4, gpp and pp read it piece by piece.
    pub fn expand_reader(&self, input: impl Read + 'static) -> Result<Expansion, Error> {
        self.run(input, None, None, self.flag())
    }

    /// Expands a file on disk, which diagnostics then name. Its folder counts as the
    /// first include folder.
    pub fn expand_file(&self, path: impl AsRef<Path>) -> Result<Expansion, Error> {
        let file = absolute(path.as_ref())?;
        self.run(io::empty(), Some(&file), None, self.flag())
    }

    /// Expands `input` into `output` as it goes, and flushes that. Both may be borrowed.
    ///
    /// The result's own output is empty, and a run that fails may have written a part.
    /// Closures are called on another thread, while this one reads and writes.
    ///
    /// ```
    /// # use macrobox::{Dialect, Processor};
    /// let (input, mut output) = (String::from("eval(6 * 7)"), Vec::new());
    /// Processor::new(Dialect::M4).expand_into(input.as_bytes(), &mut output)?;
    /// assert_eq!(output, b"42");
    /// # Ok::<(), macrobox::Error>(())
    /// ```
    pub fn expand_into(&self, input: impl Read, output: impl Write) -> Result<Expansion, Error> {
        self.stream(input, None, output)
    }

    /// Like [`Self::expand_file`], but writes to `output` as [`Self::expand_into`] does.
    pub fn expand_file_into(
        &self,
        path: impl AsRef<Path>,
        output: impl Write,
    ) -> Result<Expansion, Error> {
        self.stream(io::empty(), Some(&absolute(path.as_ref())?), output)
    }

    /// For the Python module, and not promised to others. Expands `file`, or else `input`.
    ///
    /// Closures, streams and `is_cancelled` are all called on this thread, the only one on which
    /// Python may be able to see a signal. `is_cancelled` replaces the flag of [`Self::cancel_on`].
    #[doc(hidden)]
    pub fn expand_on_this_thread(
        &self,
        input: Box<dyn Read>,
        file: Option<&Path>,
        output: Option<Box<dyn Write>>,
        is_cancelled: Rc<dyn Fn() -> bool>,
    ) -> Result<Expansion, Error> {
        let file = file.map(absolute).transpose()?;
        let (writer, cancellation) = (output.map(SharedWriter::new), Cancellation(is_cancelled));
        self.run(input, file.as_deref(), writer, Some(cancellation))
    }

    /// The flag of [`Self::cancel_on`], in the form that a run polls.
    fn flag(&self) -> Option<Cancellation> {
        let flag = self.cancellation.clone()?;
        Some(Cancellation(Rc::new(move || flag.load(Ordering::Relaxed))))
    }

    fn stream(
        &self,
        input: impl Read,
        file: Option<&Path>,
        output: impl Write,
    ) -> Result<Expansion, Error> {
        relay::lend(input, output, |proxy| {
            let writer = SharedWriter::new(proxy.clone());
            self.run(proxy, file, Some(writer), self.flag())
        })
        .map_err(|error| Error::refusal(format!("cannot start a thread: {}", reason(&error))))?
    }

    fn run(
        &self,
        input: impl Read + 'static,
        file: Option<&Path>,
        writer: Option<SharedWriter>,
        cancellation: Option<Cancellation>,
    ) -> Result<Expansion, Error> {
        self.check().map_err(Error::refusal)?;
        let folders = self.folders.iter().map(PathBuf::as_path);
        let folders = (file.and_then(Path::parent).into_iter().chain(folders))
            .map(|folder| Ok(os::path_bytes(absolute(folder)?.components().collect())))
            .collect::<Result<Vec<_>, Error>>()?;
        let file = file.map(|path| os::path_bytes(path.into()));
        let arguments = self.arguments(&folders, file.as_deref());
        let mut host = Embedded {
            overlaid: folders,
            input_file: file.unwrap_or_default(),
            writer,
            cancellation,
            ..self.host(input)
        };
        let status = match self.dialect {
            Dialect::M4 => macrobox_m4::run_with(b"m4", &arguments, &mut host, &self.functions),
            Dialect::Cpp => macrobox_cpp::run(b"cpp", &arguments, &mut host),
            Dialect::Gpp => macrobox_gpp::run(b"gpp", &arguments, &mut host),
            Dialect::Pp => macrobox_pp::run_with(b"pp", &arguments, &mut host, &self.functions),
        };
        host.capture.into_expansion().judge(status)
    }

    /// Refuses the settings that a dialect would misread or ignore.
    fn check(&self) -> Result<(), String> {
        if !self.functions.is_empty() && !matches!(self.dialect, Dialect::M4 | Dialect::Pp) {
            return Err("only m4 and pp can call a closure".into());
        }
        if let Some((name, _)) = (self.definitions.iter()).find(|(name, _)| name.contains(&b'=')) {
            let name = String::from_utf8_lossy(name);
            return Err(format!("cannot define '{name}': a name cannot contain '='"));
        }
        let has_lines = |text: &[u8]| text.iter().any(|byte| b"\n\r".contains(byte));
        let mut definitions = (self.definitions.iter()).filter(|_| self.dialect == Dialect::Cpp);
        if let Some((name, _)) =
            definitions.find(|(name, body)| has_lines(name) || has_lines(body.trim_ascii_end()))
        {
            let name = name.escape_ascii();
            return Err(format!(
                "cannot define '{name}': in cpp a definition is one line"
            ));
        }
        // The input file comes after the options, and would be taken for the value.
        if !self.options.is_empty()
            && let Some(option) = lacks_value(&self.options, &self.dialect.options())
        {
            return Err(format!(
                "option '{}' requires an argument",
                option.escape_ascii()
            ));
        }
        let is_outside = |name: &&String| {
            name.is_empty() || is_absolute(name.as_bytes()) || climbs(name.as_bytes())
        };
        match self.files.keys().find(is_outside) {
            Some(name) => Err(format!(
                "a file in memory needs a relative path without '..', not '{name}'"
            )),
            None => Ok(()),
        }
    }

    fn arguments(&self, folders: &[Vec<u8>], file: Option<&[u8]>) -> Vec<Vec<u8>> {
        let mut words = Vec::new();
        match self.dialect {
            Dialect::Cpp if self.is_sandboxed => words.push(b"-nostdinc".into()),
            Dialect::Gpp if self.is_sandboxed => words.push(b"--nostdinc".into()),
            _ => {}
        }
        if !self.files.is_empty() {
            // pp would put `./` in front of their names.
            let here = if self.dialect == Dialect::Pp { "" } else { "." };
            words.extend([b"-I".into(), here.into()]);
        }
        for folder in folders {
            words.extend([b"-I".into(), folder.clone()]);
        }
        for (name, body) in &self.definitions {
            words.push(message!("-D", name, "=", body));
        }
        words.extend(self.options.iter().cloned());
        words.extend(file.map(Vec::from));
        words
    }

    fn host(&self, input: impl Read + 'static) -> Embedded {
        let memory = (self.files.iter()).fold(Memory::default(), |memory, (name, contents)| {
            memory.with_file(name, &contents[..])
        });
        let limits = (self.limits.iter()).map(|(option, most)| format!(" --{option}={most}"));
        let sandbox = self.is_sandboxed.then(|| "--sandbox".into());
        Embedded {
            memory: memory.with_stdin_from(input),
            overlaid: Vec::new(),
            input_file: Vec::new(),
            writer: None,
            cancellation: None,
            is_sandboxed: self.is_sandboxed,
            asks_tools: (self.options.iter()).any(|word| word.starts_with(b"--compiler")),
            shared: sandbox.into_iter().chain(limits).collect(),
            capture: Capture::new(),
        }
    }
}

/// In the sandbox, only an absolute path leads to the disk.
fn absolute(path: &Path) -> Result<PathBuf, Error> {
    path::absolute(path)
        .map_err(|error| Error::refusal(format!("'{}': {}", path.display(), reason(&error))))
}
