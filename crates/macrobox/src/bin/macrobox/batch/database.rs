//! Reading `compile_commands.json`.
//!
//! The whole database is checked before any work begins. Only each entry's JSON is
//! kept, and read again in its turn: as separate words it is several times the size.

use std::path::{self, Path, PathBuf};

use macrobox_cpp::is_launcher;
use macrobox_kernel::host::System;
use macrobox_kernel::host::os;
use macrobox_kernel::host::path::{locate, program_name};
use macrobox_kernel::message::reason;
use macrobox_kernel::options::Shared;
use macrobox_kernel::run::{Run, Setup};
use serde_json::error::Category;
use serde_json::value::RawValue;
use serde_json::{Map, Value};

/// The variables that an entry may set: those that bear on its text. Others could choose what is run, or where.
const HONOURED_VARIABLES: [&str; 8] = [
    "CPATH",
    "CPLUS_INCLUDE_PATH",
    "C_INCLUDE_PATH",
    "GCC_NO_WERROR",
    "OBJCPLUS_INCLUDE_PATH",
    "OBJC_INCLUDE_PATH",
    "PWD",
    "SOURCE_DATE_EPOCH",
];

pub(super) struct Database {
    /// Where a relative `directory` starts.
    pub(super) folder: PathBuf,
    text: String,
    entries: Vec<std::ops::Range<usize>>,
}

/// How one file is compiled.
pub(super) struct Entry {
    /// Absolute.
    pub(super) directory: Vec<u8>,
    pub(super) file: Vec<u8>,
    pub(super) output: Option<Vec<u8>>,
    /// The `NAME=VALUE` words in front of the compiler, as far as they are honoured.
    pub(super) variables: Vec<(String, String)>,
    pub(super) compiler: Vec<u8>,
    pub(super) arguments: Vec<Vec<u8>>,
}

/// The line of the database that is wrong, and why.
struct Fault(usize, String);

impl Database {
    /// The error is a whole message.
    pub(super) fn read(path: &Path) -> Result<Self, String> {
        let path = match path.is_dir() {
            true => &path.join("compile_commands.json"),
            false => path,
        };
        let complaint = |error| format!("{}: {}", path.display(), reason(&error));
        // A run knows about byte-order marks and UTF-16.
        let mut bytes = Vec::new();
        Run::start(&System, &Shared::default(), &Setup::default())
            .read(path.as_os_str().as_encoded_bytes(), &mut bytes)
            .map_err(complaint)?;
        let mut folder = path::absolute(path).map_err(complaint)?;
        folder.pop();
        Self::parse(bytes, folder)
            .map_err(|Fault(line, problem)| format!("{}:{line}: {problem}", path.display()))
    }

    fn parse(bytes: Vec<u8>, folder: PathBuf) -> Result<Self, Fault> {
        let text = String::from_utf8(bytes).map_err(|error| {
            let line = line_at(error.as_bytes(), error.utf8_error().valid_up_to());
            Fault(line, "this is not UTF-8, as JSON must be".into())
        })?;
        let items: Vec<&RawValue> = serde_json::from_str(&text).map_err(syntax_fault)?;
        let mut entries = Vec::with_capacity(items.len());
        for (json, number) in items.iter().map(|item| item.get()).zip(1..) {
            let start = json.as_ptr().addr() - text.as_ptr().addr();
            Entry::parse(json, &folder).map_err(|problem| {
                let line = line_at(text.as_bytes(), start);
                Fault(line, format!("entry {number}: {problem}"))
            })?;
            entries.push(start..start + json.len());
        }
        Ok(Self {
            folder,
            text,
            entries,
        })
    }

    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    /// `None` past the end.
    pub(super) fn entry(&self, index: usize) -> Option<Entry> {
        Entry::parse(&self.text[self.entries.get(index)?.clone()], &self.folder).ok()
    }
}

fn line_at(text: &[u8], offset: usize) -> usize {
    text[..offset].split(|&byte| byte == b'\n').count()
}

fn syntax_fault(error: serde_json::Error) -> Fault {
    let problem = match error.classify() {
        Category::Data => "a compilation database is an array of entries, in [ ]".into(),
        Category::Eof => "the file ends before its JSON does".into(),
        _ => format!("column {}: {}", error.column(), without_place(&error)),
    };
    Fault(error.line(), problem)
}

fn without_place(error: &serde_json::Error) -> String {
    let mut text = error.to_string();
    text.truncate(text.rfind(" at line ").unwrap_or(text.len()));
    text
}

impl Entry {
    /// `path` as seen from the entry's directory. An empty path names no file, in any directory.
    pub(super) fn locate(&self, path: &[u8]) -> Vec<u8> {
        match path {
            [] => Vec::new(),
            _ => locate(&self.directory, path),
        }
    }

    /// What the command's `-o` names, or else the entry's `output`.
    pub(super) fn named_output(&self) -> Option<&[u8]> {
        let option = self.arguments.windows(2).rfind(|pair| pair[0] == b"-o");
        option.map(|pair| &pair[1][..]).or(self.output.as_deref())
    }

    fn parse(json: &str, folder: &Path) -> Result<Self, String> {
        let Value::Object(fields) =
            serde_json::from_str(json).map_err(|error| without_place(&error))?
        else {
            return Err("it must be an object, in { }".into());
        };
        let directory = folder.join(string(&fields, "directory")?);
        let directory: PathBuf = directory.components().collect();
        let file = string(&fields, "file")?.into();
        let mut words = words(&fields)?.into_iter().peekable();
        let mut variables = Vec::new();
        let compiler = loop {
            let word = words.next().ok_or("its command names no compiler")?;
            // Followed by an option, distcc stands for `cc`.
            let has_operand = words.peek().is_some_and(|next| !next.starts_with('-'));
            match assignment(&word) {
                Some(variable) => variables.push(variable),
                None if is_prefix(&word) && has_operand => {}
                None if is_prefix(&word) => break "cc".into(),
                None => break word,
            }
        };
        variables.retain(|(name, _)| HONOURED_VARIABLES.contains(&name.as_str()));
        let has_output = fields.get("output").is_some_and(|value| !value.is_null());
        Ok(Self {
            output: has_output
                .then(|| string(&fields, "output"))
                .transpose()?
                .filter(|path| !path.is_empty())
                .map(Vec::from),
            directory: os::path_bytes(directory),
            file,
            variables,
            compiler: compiler.into(),
            arguments: words.map(Vec::from).collect(),
        })
    }
}

fn string<'j>(fields: &'j Map<String, Value>, key: &str) -> Result<&'j str, String> {
    let value = fields
        .get(key)
        .ok_or_else(|| format!("it has no \"{key}\""))?;
    (value.as_str()).ok_or_else(|| format!("its \"{key}\" must be a string"))
}

/// Where an entry has both forms, `arguments` counts.
fn words(fields: &Map<String, Value>) -> Result<Vec<String>, String> {
    let word = |item: &Value| item.as_str().map(String::from);
    match fields.get("arguments").filter(|value| !value.is_null()) {
        Some(arguments) => (arguments.as_array())
            .and_then(|items| items.iter().map(word).collect())
            .ok_or("its \"arguments\" must be an array of strings"),
        None if fields.contains_key("command") => shlex::split(string(fields, "command")?)
            .ok_or("its \"command\" ends inside quotes, or with a backslash"),
        None => Err("it has neither \"command\" nor \"arguments\""),
    }
    .map_err(String::from)
}

fn assignment(word: &str) -> Option<(String, String)> {
    let (name, value) = word.split_once('=')?;
    (name
        .bytes()
        .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_'))
    .then(|| (name.into(), value.into()))
}

/// Whether `word` is a program that starts the compiler which its arguments name.
fn is_prefix(word: &str) -> bool {
    is_launcher(word.as_bytes())
        || matches!(&*program_name(word.as_bytes()), b"env" | b"macrobox-cc")
}
