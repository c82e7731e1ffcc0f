//! Opening and describing a file, and the steps of replacing one.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::os::windows::fs::{MetadataExt, OpenOptionsExt};
use std::path::Path;

use windows_sys::Win32::Foundation::{ERROR_INVALID_NAME, GENERIC_READ};
use windows_sys::Win32::Storage::FileSystem::{
    FILE_ATTRIBUTE_REPARSE_POINT, FILE_FLAG_BACKUP_SEMANTICS, FILE_FLAG_OPEN_REPARSE_POINT,
    FILE_READ_ATTRIBUTES,
};

use super::PROGRAM_SUFFIXES;
use crate::host::{Confinement, Status};

/// Windows counts time in tenths of a microsecond, from 1601.
const TICKS_A_SECOND: u64 = 10_000_000;
const SECONDS_BEFORE_1970: i64 = 11_644_473_600;

/// A file's identity is known only through a handle, so even this opens the file.
pub(crate) fn status(path: &Path) -> io::Result<Status> {
    Ok(open_for(FILE_READ_ATTRIBUTES, path)?.1)
}

/// Whether `file` is a file or a folder, and not a device or a pipe.
pub(super) fn is_on_disk(file: &File) -> bool {
    winapi_util::file::typ(file).is_ok_and(|kind| kind.is_disk())
}

/// Nothing is known of a device or a pipe.
pub(crate) fn status_of(file: &File) -> io::Result<Status> {
    if !is_on_disk(file) {
        return Ok(Status::default());
    }
    let (metadata, information) = (file.metadata()?, winapi_util::file::information(file)?);
    let ticks = metadata.last_write_time();
    Ok(Status {
        is_directory: metadata.is_dir(),
        is_regular: metadata.is_file(),
        is_executable: false,
        is_link: metadata.is_symlink(),
        size: metadata.len(),
        modified: (ticks / TICKS_A_SECOND) as i64 - SECONDS_BEFORE_1970,
        modified_nanoseconds: (ticks % TICKS_A_SECOND * 100) as u32,
        identity: (information.volume_serial_number(), information.file_index()),
    })
}

pub(crate) fn open(path: &Path) -> io::Result<(File, Status)> {
    open_for(GENERIC_READ, path)
}

/// A link is a reparse point, and so is a file that OneDrive has yet to fetch. Both are rare,
/// so the name itself is opened first, and what it leads to only if it is one of them.
fn open_for(access: u32, path: &Path) -> io::Result<(File, Status)> {
    let mut file = handle(access, FILE_FLAG_OPEN_REPARSE_POINT, path)?;
    let mut is_link = false;
    if let Ok(own) = file.metadata()
        && own.file_attributes() & FILE_ATTRIBUTE_REPARSE_POINT != 0
    {
        (file, is_link) = (handle(access, 0, path)?, own.is_symlink());
    }
    let status = status_of(&file)?;
    let status = Status {
        is_link,
        is_executable: status.is_regular && has_program_suffix(path),
        ..status
    };
    Ok((file, status))
}

/// A name that Windows forbids, such as `a?b`, is that of a missing file: a search goes on past it.
pub(super) fn handle(access: u32, flags: u32, path: &Path) -> io::Result<File> {
    // A folder cannot be opened without this flag.
    let flags = flags | FILE_FLAG_BACKUP_SEMANTICS;
    let opened = (File::options().access_mode(access).custom_flags(flags)).open(path);
    opened.map_err(|error| match error.raw_os_error().map(i32::cast_unsigned) {
        Some(ERROR_INVALID_NAME) => ErrorKind::NotFound.into(),
        _ => error,
    })
}

fn has_program_suffix(path: &Path) -> bool {
    let known = PROGRAM_SUFFIXES
        .iter()
        .filter_map(|it| it.strip_prefix('.'));
    (path.extension()).is_some_and(|own| known.into_iter().any(|it| own.eq_ignore_ascii_case(it)))
}

/// `cap-std` itself refuses the names of devices, such as `CON`.
pub(crate) fn sandbox_options() -> cap_std::fs::OpenOptions {
    use cap_std::fs::OpenOptionsExt;
    let mut options = cap_std::fs::OpenOptions::new();
    options.read(true).custom_flags(FILE_FLAG_BACKUP_SEMANTICS);
    options
}

pub(crate) fn confine(_confinement: &Confinement) {}

pub(crate) fn read_once(file: &File, buffer: &mut Vec<u8>) -> io::Result<usize> {
    let room = buffer.capacity() - buffer.len();
    file.take(room as u64).read_to_end(buffer)
}

/// Closing a file reports no failure of an earlier write.
pub(crate) fn check_close(_file: &File) -> io::Result<()> {
    Ok(())
}

/// On a folder, the read-only attribute protects nothing.
pub(crate) fn check_writable(path: &Path) -> io::Result<()> {
    match fs::metadata(path)?.is_dir() {
        true => Ok(()),
        false => File::options().write(true).open(path).map(drop),
    }
}

pub(crate) fn names_descriptors(_folder: &Path) -> bool {
    false
}

/// The file has a name while it is open, but it is hidden and no one else can open it.
pub(crate) fn nameless_in(folder: &Path) -> io::Result<File> {
    tempfile::tempfile_in(folder)
}

pub(crate) fn give_name(_file: &File, _name: &Path) -> io::Result<()> {
    Err(ErrorKind::Unsupported.into())
}

pub(crate) fn make_private(_file: &File) -> io::Result<()> {
    Ok(())
}

/// A new file has the access list of its folder. A private one lets no one else read it while it is open.
pub(crate) fn create_new(path: &Path, is_private: bool) -> io::Result<File> {
    let mut options = File::options();
    if is_private {
        options.share_mode(windows_sys::Win32::Storage::FileSystem::FILE_SHARE_DELETE);
    }
    options.write(true).create_new(true).open(path)
}

pub(crate) fn reserve(_file: &File, _length: u64) -> io::Result<()> {
    Ok(())
}
