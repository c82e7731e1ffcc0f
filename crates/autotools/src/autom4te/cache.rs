//! Keeping m4's output and traces in `autom4te.cache`, for the next program that needs them.
//!
//! An entry is one file, named for m4's command line. It is valid while each file that m4 read has
//! the same contents, and each that it missed is still missing. Times play no part, so an edit in
//! the same second is seen, and nobody needs to sleep. The exception is a run with `esyscmd`, which
//! any change of time repeats: `touch configure.ac` is how people renew a version taken from git.
//!
//! The Perl programs keep their files in the same folder under other names, and neither side reads
//! the other's. An entry is replaced whole and begins with a checksum, so damage is only a miss.

use macrobox_kernel::message;
use macrobox_m4::TracedCall;

use super::expansion::{Expansion, m4_arguments};
use super::request::Request;
use crate::job::{Job, Result};
use crate::options::Flag;
use crate::workspace::{Backup, Dependency};

/// Another release may expand or store differently.
const VERSION: &str = concat!("macrobox ", env!("CARGO_PKG_VERSION"), " format 1");

/// The expansion from the cache if it is there, and otherwise from m4.
pub(super) fn expand(job: &Job, request: &Request) -> Result<Expansion> {
    let workspace = &job.workspace;
    let mut traced = request.traced.clone();
    // An option such as `--explain` or `--max-steps` is about a run of m4, so there must be one.
    let wants_a_run = job.shared != job.message_options();
    let folder = request.cache_folder();
    let Some(folder) = folder.filter(|it| !wants_a_run && workspace.create_folder(it).is_ok())
    else {
        return Expansion::trace(job, request, traced);
    };
    let command = m4_arguments(job, request, &[]).split_off(1).join(&0);
    let key = message!(
        VERSION,
        command,
        [0],
        workspace.variable("M4PATH").unwrap_or_default()
    );
    let path = message!(folder, format!("/macrobox-{:016x}", Dependency::hash(&key)));
    // The lock makes parallel jobs wait for one run of m4. Entries are safe without it,
    // so a folder that is read-only or cannot be locked is no error.
    let _lock = workspace.lock(&message!(path, ".lock"));
    if !request.options.has(Flag::Force)
        && let Some(kept) = workspace
            .read(&path)
            .ok()
            .and_then(|file| decode(&file, &key))
        && (kept.dependencies.iter()).all(|it| it.is_unchanged(workspace, kept.ran_commands))
    {
        if traced.is_subset(&kept.traced) {
            job.narrate(|| message!("reading ", path));
            return Ok(kept);
        }
        traced.extend(kept.traced);
    }
    let expansion = Expansion::trace(job, request, traced)?;
    if !expansion.read_a_stream {
        let _ = workspace.replace(&path, &encode(&expansion, &key), 0o666, Backup::Discard);
    }
    Ok(expansion)
}

const CHECKSUM_SIZE: usize = size_of::<u64>();

pub(crate) fn encode(expansion: &Expansion, key: &[u8]) -> Vec<u8> {
    let mut file = Writer(vec![0; CHECKSUM_SIZE]);
    file.text(key);
    file.number(expansion.ran_commands.into());
    file.list(&expansion.dependencies, |file, dependency| {
        file.text(&dependency.path);
        file.list(
            dependency.found.as_slice(),
            |file, &(hash, (seconds, nanoseconds))| {
                file.number(hash);
                file.number(seconds.cast_unsigned());
                file.number(nanoseconds.into());
            },
        );
    });
    file.list(&Vec::from_iter(&expansion.traced), |file, name| {
        file.text(name)
    });
    file.list(&expansion.calls, |file, call| {
        file.text(&call.file);
        file.number(call.line.into());
        file.number(call.depth.into());
        file.text(&call.name);
        file.list(&call.arguments, |file, argument| file.text(argument));
    });
    file.text(&expansion.output);
    let checksum = Dependency::hash(&file.0[CHECKSUM_SIZE..]);
    file.0[..CHECKSUM_SIZE].copy_from_slice(&checksum.to_le_bytes());
    file.0
}

/// The entry in `file`, unless it is damaged or has another key.
pub(crate) fn decode(file: &[u8], key: &[u8]) -> Option<Expansion> {
    let mut file = Reader(file);
    if file.number()? != Dependency::hash(file.0) || file.text()? != key {
        return None;
    }
    Some(Expansion {
        ran_commands: file.number()? != 0,
        dependencies: file.list(|file| {
            let path = file.text()?;
            let found = file.list(|file| {
                Some((
                    file.number()?,
                    (file.number()?.cast_signed(), file.small_number()?),
                ))
            });
            Some(Dependency {
                path,
                found: found?.pop(),
            })
        })?,
        traced: file.list(Reader::text)?.into_iter().collect(),
        calls: file.list(|file| {
            Some(TracedCall {
                file: file.text()?,
                line: file.small_number()?,
                depth: file.small_number()?,
                name: file.text()?,
                arguments: file.list(Reader::text)?,
            })
        })?,
        output: file.text()?,
        read_a_stream: false,
    })
}

/// A number is eight bytes, and a text or a list begins with its length.
struct Writer(Vec<u8>);

impl Writer {
    fn number(&mut self, number: u64) {
        self.0.extend(number.to_le_bytes());
    }

    fn text(&mut self, text: &[u8]) {
        self.number(text.len() as u64);
        self.0.extend_from_slice(text);
    }

    fn list<T>(&mut self, items: &[T], write: impl Fn(&mut Self, &T)) {
        self.number(items.len() as u64);
        items.iter().for_each(|item| write(self, item));
    }
}

struct Reader<'a>(&'a [u8]);

impl Reader<'_> {
    fn number(&mut self) -> Option<u64> {
        let (bytes, rest) = self.0.split_first_chunk()?;
        self.0 = rest;
        Some(u64::from_le_bytes(*bytes))
    }

    fn small_number(&mut self) -> Option<u32> {
        self.number()?.try_into().ok()
    }

    fn text(&mut self) -> Option<Vec<u8>> {
        let length = self.number()?.try_into().ok()?;
        self.0.split_off(..length).map(Vec::from)
    }

    fn list<T>(&mut self, read: impl Fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        (0..self.number()?).map(|_| read(self)).collect()
    }
}
