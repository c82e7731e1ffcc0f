//! Replacing a file so that readers see the old contents or the new, never a part.
//!
//! The new contents go to a file with no name, which the system removes however
//! the process ends. A commit gives that file a name and renames it over the old.
//!
//! A new file cannot always pass for the old one: that may have other hard links, or an
//! owner, group or attribute that we may not give. Then the commit writes it in place.

use std::fs::{self, File};
use std::io::{self, Seek, Write};
use std::os::fd::AsRawFd;
use std::os::unix::fs::{MetadataExt, OpenOptionsExt, PermissionsExt};
use std::path::{Path, PathBuf};

use rustix::fs::{Access, AtFlags, CWD, linkat};
use tempfile::NamedTempFile;

use super::PendingFile;
use super::attributes::inherit;
use super::closing::{Closing, check_close};

pub(super) fn begin(path: &Path) -> io::Result<Box<dyn PendingFile>> {
    let old = match fs::metadata(path) {
        Ok(metadata) => Some(metadata),
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let replaceable = old.as_ref().is_none_or(fs::Metadata::is_file);
    let Some(target) = link_target(path).filter(|_| replaceable) else {
        return Ok(Box::new(Closing::new(File::create(path)?)));
    };
    let folder = folder_of(&target);
    let file = if old.is_some() {
        // A rename would pay no heed to a write-protected file.
        rustix::fs::access(&target, Access::WRITE_OK)?;
        nameless_in(folder).or_else(|_| tempfile::tempfile())?
    } else {
        // Asked first, because `tempfile` words these failures its own way.
        rustix::fs::access(folder, Access::WRITE_OK)?;
        nameless_in(folder)?
    };
    Ok(Box::new(Staged { file, target }))
}

/// Follows links, to a file that need not exist. There is no such file behind a
/// name for an open descriptor, such as `/dev/stdout`, or behind an empty name.
pub(super) fn link_target(path: &Path) -> Option<PathBuf> {
    let mut path = path.to_path_buf();
    while let Ok(next) = fs::read_link(&path) {
        let folder = fs::canonicalize(folder_of(&path)).ok()?;
        if folder.starts_with("/proc") || folder == Path::new("/dev") {
            return None;
        }
        path = folder.join(next);
    }
    path.file_name().is_some().then_some(path)
}

pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

/// A device or a pipe, written in place.
impl PendingFile for Closing {
    fn commit(&mut self) -> io::Result<()> {
        self.flush()
    }
}

struct Staged {
    file: File,
    target: PathBuf,
}

impl Write for Staged {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl PendingFile for Staged {
    fn commit(&mut self) -> io::Result<()> {
        use io::ErrorKind::{PermissionDenied, ReadOnlyFilesystem, ResourceBusy};
        check_close(&self.file)?;
        if link(&self.file, &self.target).is_ok() {
            return Ok(());
        }
        match self.rename_over_target() {
            Ok(true) => Ok(()),
            Ok(false) => self.write_in_place(),
            // The folder is closed to us or the file is a mount point, yet it can be written.
            Err(error)
                if matches!(
                    error.kind(),
                    PermissionDenied | ResourceBusy | ReadOnlyFilesystem
                ) =>
            {
                self.write_in_place()
            }
            Err(error) => Err(error),
        }
    }
}

impl Staged {
    /// False, with the target untouched, if the new file cannot take over all that the old one has.
    fn rename_over_target(&self) -> io::Result<bool> {
        let old = fs::metadata(&self.target).ok();
        let passes_for_old = |new: &File| {
            (old.as_ref())
                .is_none_or(|old| old.nlink() == 1 && inherit(new, &self.target, old).is_ok())
        };
        // Linux links a file only for its owner, so it takes its name before the old one's owner.
        let named = self.under_temporary_name()?;
        if !passes_for_old(named.as_file()) {
            return Ok(false);
        }
        named.persist(&self.target)?;
        Ok(true)
    }

    /// The new contents in the target's folder, which only we can read if there is an old file.
    fn under_temporary_name(&self) -> io::Result<NamedTempFile> {
        let (folder, names) = (folder_of(&self.target), tempfile::Builder::new());
        let mode = if self.target.exists() { 0o600 } else { 0o666 };
        if mode == 0o600 {
            self.file
                .set_permissions(fs::Permissions::from_mode(mode))?;
        }
        let linked = names.make_in(folder, |name| {
            link(&self.file, name).and_then(|()| self.file.try_clone())
        });
        linked.or_else(|_| {
            let copy = names.make_in(folder, |name| {
                File::options()
                    .write(true)
                    .create_new(true)
                    .mode(mode)
                    .open(name)
            })?;
            self.copy_to(copy.as_file()).map(|_| copy)
        })
    }

    /// The room is claimed first, so that a full disk leaves the old contents whole.
    fn write_in_place(&self) -> io::Result<()> {
        let target = File::options().write(true).open(&self.target)?;
        #[cfg(target_os = "linux")]
        {
            use rustix::fs::{FallocateFlags, fallocate};
            use rustix::io::Errno;
            let length = self.file.metadata()?.len();
            if let Err(error @ (Errno::NOSPC | Errno::DQUOT)) =
                fallocate(&target, FallocateFlags::KEEP_SIZE, 0, length)
            {
                return Err(error.into());
            }
        }
        target.set_len(self.copy_to(&target)?)
    }

    /// Returns the number of bytes.
    fn copy_to(&self, mut copy: &File) -> io::Result<u64> {
        let mut file = &self.file;
        file.rewind()?;
        let length = io::copy(&mut file, &mut copy)?;
        check_close(copy).map(|()| length)
    }
}

fn nameless_in(folder: &Path) -> io::Result<File> {
    #[cfg(target_os = "linux")]
    {
        use rustix::fs::{Mode, OFlags};
        let flags = OFlags::TMPFILE | OFlags::RDWR | OFlags::CLOEXEC;
        if let Ok(file) = rustix::fs::open(folder, flags, Mode::from(0o666)) {
            return Ok(file.into());
        }
    }
    tempfile::tempfile_in(folder)
}

/// Gives a nameless file a name that is not taken. Only Linux can.
fn link(file: &File, name: &Path) -> io::Result<()> {
    let descriptor = format!("/proc/self/fd/{}", file.as_raw_fd());
    Ok(linkat(CWD, descriptor, CWD, name, AtFlags::SYMLINK_FOLLOW)?)
}
