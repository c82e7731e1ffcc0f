//! Files, commands and variables, as a program that was started in a package's folder sees them.
//!
//! autoreconf enters subpackages and exports variables, and its steps run in its own process. A
//! [`Workspace`] carries both as data, so the process's directory and environment never change.

mod disk;
mod m4_host;

use std::io::{self, Write};
use std::time::Instant;

use macrobox_kernel::host::{Exit, Host, Status};
use macrobox_kernel::message;

use crate::installation::Installation;
pub(crate) use disk::{Backup, TemporaryFolder};
pub(crate) use m4_host::{Dependency, M4Host};

/// No input of these programs comes near this size.
const LARGEST_FILE: usize = 1 << 30;

/// A file's time of modification, in seconds and nanoseconds.
pub(crate) type Time = (i64, u32);

#[derive(Clone)]
pub(crate) struct Workspace<'h> {
    pub(crate) host: &'h dyn Host,
    pub(crate) installation: &'h Installation<'h>,
    /// Empty for the process's own directory; otherwise ends in a slash.
    folder: Vec<u8>,
    /// Variables that hide the host's. A later one hides an earlier one.
    exported: Vec<(&'static str, Vec<u8>)>,
}

impl<'h> Workspace<'h> {
    pub(crate) fn new(host: &'h dyn Host, installation: &'h Installation<'h>) -> Self {
        Self {
            host,
            installation,
            folder: Vec::new(),
            exported: Vec::new(),
        }
    }

    pub(crate) fn enter(&self, folder: &[u8]) -> Self {
        let mut inner = self.clone();
        if folder != b"." {
            inner.folder = message!(self.locate(folder), "/");
        }
        inner
    }

    pub(crate) fn exporting(&self, name: &'static str, value: impl Into<Vec<u8>>) -> Self {
        let mut inner = self.clone();
        inner.exported.push((name, value.into()));
        inner
    }

    /// The value of a variable, unless it is empty.
    pub(crate) fn variable(&self, name: &str) -> Option<Vec<u8>> {
        let exported = self.exported.iter().rfind(|it| it.0 == name);
        let value = exported.map_or_else(|| self.host.variable(name), |it| Some(it.1.clone()));
        value.filter(|value| !value.is_empty())
    }

    /// The name by which the host knows `path`.
    pub(crate) fn locate(&self, path: &[u8]) -> Vec<u8> {
        match path {
            [] | [b'/', ..] => path.to_vec(),
            _ => message!(self.folder, path),
        }
    }

    pub(crate) fn status(&self, path: &[u8]) -> io::Result<Status> {
        self.host.status(&self.locate(path))
    }

    pub(crate) fn exists(&self, path: &[u8]) -> bool {
        self.status(path).is_ok()
    }

    pub(crate) fn is_file(&self, path: &[u8]) -> bool {
        self.status(path).is_ok_and(|status| status.is_regular)
    }

    pub(crate) fn is_folder(&self, path: &[u8]) -> bool {
        self.status(path).is_ok_and(|status| status.is_directory)
    }

    /// A missing file has no time, which is older than any other.
    pub(crate) fn modified(&self, path: &[u8]) -> Option<Time> {
        self.status(path).ok().map(time_of)
    }

    pub(crate) fn read(&self, path: &[u8]) -> io::Result<Vec<u8>> {
        let mut contents = Vec::new();
        (self.host).read(&self.locate(path), &mut contents, LARGEST_FILE)?;
        Ok(contents)
    }

    /// Whether `path` is a file with just these `contents`.
    pub(crate) fn holds(&self, path: &[u8], contents: &[u8]) -> bool {
        let has_size = |status: Status| status.is_regular && status.size == contents.len() as u64;
        self.status(path).is_ok_and(has_size) && self.read(path).is_ok_and(|old| old == contents)
    }

    /// Whether make would leave `target` alone if it depended on `sources`.
    pub(crate) fn is_up_to_date<'a>(
        &self,
        target: &[u8],
        mut sources: impl Iterator<Item = &'a [u8]>,
    ) -> bool {
        let made = self.modified(target);
        made.is_some() && sources.all(|source| self.modified(source) <= made)
    }

    pub(crate) fn create_folder(&self, path: &[u8]) -> io::Result<()> {
        self.host.create_folder(&self.locate(path))
    }

    /// Runs a shell command here, with the exported variables.
    pub(crate) fn shell(
        &self,
        command: &[u8],
        capture: Option<&mut dyn Write>,
        deadline: Option<Instant>,
    ) -> io::Result<Exit> {
        let mut script = Vec::new();
        if !self.folder.is_empty() {
            // A path that begins with a slash or a dot is not looked for in `CDPATH`.
            let dot = if self.folder[0] == b'/' { "" } else { "./" };
            script.extend(message!("cd -P ", dot, quoted(&self.folder), " || exit; "));
        }
        for (name, value) in &self.exported {
            script.extend(message!("export ", name, "=", quoted(value), "; "));
        }
        self.host
            .shell_until(&message!(script, command), capture, deadline)
    }

    /// Runs a shell command, and gives its status as a shell would.
    pub(crate) fn run(&self, command: &[u8], capture: Option<&mut dyn Write>) -> u8 {
        match self.shell(command, capture, None) {
            Ok(Exit::Code(code)) => code as u8,
            Ok(Exit::Signal(signal)) => (128 + signal) as u8,
            Err(_) => 127,
        }
    }
}

fn time_of(status: Status) -> Time {
    (status.modified, status.modified_nanoseconds)
}

/// `word` as one word of a shell command.
pub(crate) fn quoted(word: &[u8]) -> Vec<u8> {
    let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || b"+,-./:=@_".contains(byte);
    if !word.is_empty() && word.iter().all(is_plain) {
        return word.to_vec();
    }
    let parts = Vec::from_iter(word.split(|&byte| byte == b'\''));
    message!("'", parts.join(&br"'\''"[..]), "'")
}

/// `command`, which is shell text, followed by `arguments`, which are not.
pub(crate) fn command_line(command: &[u8], arguments: &[Vec<u8>]) -> Vec<u8> {
    let words = arguments.iter().map(|word| quoted(word));
    Vec::from_iter([command.to_vec()].into_iter().chain(words)).join(&b' ')
}

/// `path` without `.` parts or spare slashes, which is how the installed programs print it.
pub(crate) fn tidied(path: &[u8]) -> Vec<u8> {
    let parts = (path.split(|&byte| byte == b'/')).filter(|part| !matches!(*part, b"" | b"."));
    let inner = Vec::from_iter(parts).join(&b'/');
    match path {
        [b'/', ..] => message!("/", inner),
        [_, ..] if inner.is_empty() => b".".to_vec(),
        _ => inner,
    }
}

pub(crate) fn joined(folder: &[u8], name: &[u8]) -> Vec<u8> {
    tidied(&message!(folder, "/", name))
}

/// `items` without those that came before.
pub(crate) fn without_repeats(items: impl IntoIterator<Item = Vec<u8>>) -> Vec<Vec<u8>> {
    let mut seen = hashbrown::HashSet::new();
    let is_new = |item: &Vec<u8>| seen.insert(item.clone());
    items.into_iter().filter(is_new).collect()
}
