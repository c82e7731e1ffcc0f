//! Opening and describing a file, and the steps of replacing one.

use std::fs::{self, File, Metadata, Permissions};
use std::io;
use std::os::fd::{AsRawFd, IntoRawFd};
use std::os::unix::fs::{MetadataExt, OpenOptionsExt, PermissionsExt};
use std::path::Path;

use rustix::buffer::spare_capacity;
use rustix::fs::{Access, AtFlags, CWD, Mode, OFlags, linkat};
use rustix::io::{Errno, retry_on_intr};

use crate::host::{Confinement, Status};

/// The permissions of a new file before the umask, and of one that only its owner may read.
const PUBLIC: u32 = 0o666;
const PRIVATE: u32 = 0o600;

fn describe(metadata: &Metadata) -> Status {
    Status {
        is_directory: metadata.is_dir(),
        is_regular: metadata.is_file(),
        is_executable: metadata.is_file() && metadata.mode() & 0o111 != 0,
        is_link: metadata.is_symlink(),
        size: metadata.len(),
        modified: metadata.mtime(),
        modified_nanoseconds: metadata.mtime_nsec() as u32,
        identity: (metadata.dev(), metadata.ino()),
    }
}

pub(crate) fn status(path: &Path) -> io::Result<Status> {
    match describe(&fs::symlink_metadata(path)?) {
        Status { is_link: true, .. } => Ok(Status {
            is_link: true,
            ..describe(&fs::metadata(path)?)
        }),
        status => Ok(status),
    }
}

pub(crate) fn status_of(file: &File) -> io::Result<Status> {
    Ok(describe(&file.metadata()?))
}

/// Opens a file or a folder to read.
pub(crate) fn open(path: &Path) -> io::Result<(File, Status)> {
    // Links are rare, so being refused one is the cheapest way to notice it.
    let flags = OFlags::CLOEXEC | OFlags::NOFOLLOW;
    let (file, is_link) = match retry_on_intr(|| rustix::fs::open(path, flags, Mode::empty())) {
        Err(error) if is_refused_link(error) => (File::open(path)?, true),
        opened => (opened?.into(), false),
    };
    let status = status_of(&file)?;
    Ok((file, Status { is_link, ..status }))
}

/// POSIX has `O_NOFOLLOW` fail with `ELOOP`, but FreeBSD and DragonFly give `EMLINK`, and NetBSD `EFTYPE`.
fn is_refused_link(error: Errno) -> bool {
    #[cfg(target_os = "netbsd")]
    if error == Errno::FTYPE {
        return true;
    }
    matches!(error, Errno::LOOP | Errno::MLINK)
}

/// How the sandbox opens a file: to read, and without waiting for a writer if it is a named pipe.
pub(crate) fn sandbox_options() -> cap_std::fs::OpenOptions {
    use cap_std::fs::OpenOptionsExt;
    let mut options = cap_std::fs::OpenOptions::new();
    options
        .read(true)
        .custom_flags(OFlags::NONBLOCK.bits().cast_signed());
    options
}

/// Has the system deny all but `confinement`, if it can. Where it cannot there is no
/// error, since the sandbox does not rest on it.
pub(crate) fn confine(_confinement: &Confinement) {
    #[cfg(all(target_os = "linux", feature = "landlock"))]
    let _ = super::landlock::restrict(_confinement);
}

/// Reads once, into the spare capacity of `buffer`. Returns the number of bytes.
pub(crate) fn read_once(file: &File, buffer: &mut Vec<u8>) -> io::Result<usize> {
    Ok(retry_on_intr(|| {
        rustix::io::read(file, spare_capacity(&mut *buffer))
    })?)
}

/// Fails as closing `file` now would. The system reports such a failure for any
/// duplicate of the descriptor, so we close one of those and look.
pub(crate) fn check_close(file: &File) -> io::Result<()> {
    let duplicate = file.try_clone()?.into_raw_fd();
    // SAFETY: nothing else knows the duplicate, and it is not used again.
    match unsafe { rustix::io::try_close(duplicate) } {
        // The descriptor is closed even then, and the data is not at fault.
        Err(Errno::INTR) => Ok(()),
        outcome => Ok(outcome?),
    }
}

/// Fails if the file or folder is missing, or protected against writing.
pub(crate) fn check_writable(path: &Path) -> io::Result<()> {
    Ok(rustix::fs::access(path, Access::WRITE_OK)?)
}

/// Whether the links in `folder`, a resolved path, are names for open descriptors, as `/dev/stdout` is.
pub(crate) fn names_descriptors(folder: &Path) -> bool {
    folder.starts_with("/proc") || folder == Path::new("/dev")
}

/// A file that the system removes however the process ends.
pub(crate) fn nameless_in(folder: &Path) -> io::Result<File> {
    #[cfg(target_os = "linux")]
    {
        let flags = OFlags::TMPFILE | OFlags::RDWR | OFlags::CLOEXEC;
        if let Ok(file) = rustix::fs::open(folder, flags, Mode::from(PUBLIC)) {
            return Ok(file.into());
        }
    }
    tempfile::tempfile_in(folder)
}

/// Gives a nameless file a name that is not taken. Only Linux can.
pub(crate) fn give_name(file: &File, name: &Path) -> io::Result<()> {
    let descriptor = format!("/proc/self/fd/{}", file.as_raw_fd());
    Ok(linkat(CWD, descriptor, CWD, name, AtFlags::SYMLINK_FOLLOW)?)
}

/// Lets only its owner read a nameless file, once that has a name.
pub(crate) fn make_private(file: &File) -> io::Result<()> {
    file.set_permissions(Permissions::from_mode(PRIVATE))
}

/// Creates a file to write, under a name that is not taken.
pub(crate) fn create_new(path: &Path, is_private: bool) -> io::Result<File> {
    let mode = if is_private { PRIVATE } else { PUBLIC };
    (File::options().write(true).create_new(true).mode(mode)).open(path)
}

/// Claims the room for `length` bytes without changing the file, where the system can.
pub(crate) fn reserve(_file: &File, _length: u64) -> io::Result<()> {
    #[cfg(target_os = "linux")]
    if let Err(error @ (Errno::NOSPC | Errno::DQUOT)) =
        rustix::fs::fallocate(_file, rustix::fs::FallocateFlags::KEEP_SIZE, 0, _length)
    {
        return Err(error.into());
    }
    Ok(())
}

#[test]
fn each_systems_refusal_of_a_link_is_known() {
    assert!(is_refused_link(Errno::LOOP) && is_refused_link(Errno::MLINK));
    assert!(!is_refused_link(Errno::NOENT));
}
