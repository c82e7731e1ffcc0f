//! Replacing a file so that readers see the old contents or the new, never a part.
//!
//! The new contents go to a file with no name, which the system removes however
//! the process ends. A commit gives that file a name and renames it over the old.
//!
//! A new file cannot always pass for the old one: that may have other hard links, or an
//! owner, group or attribute that we may not give. Then the commit writes it in place.

use std::fs::{self, File};
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::closing::Closing;
use super::os::{self, check_close, check_writable, give_name, nameless_in};
use super::{PendingFile, is_a_directory};

pub(super) fn begin(path: &Path) -> io::Result<Box<dyn PendingFile>> {
    let old = match os::status(path) {
        Ok(status) if status.is_directory => return Err(is_a_directory()),
        Ok(status) => Some(status),
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let replaceable = old.is_none_or(|old| old.is_regular);
    let Some(target) = link_target(path).filter(|_| replaceable) else {
        // A device has no length, and Windows may refuse to set it.
        let file = (File::options()
            .write(true)
            .create(true)
            .truncate(replaceable))
        .open(path)?;
        return Ok(Box::new(Closing::new(file)));
    };
    let folder = folder_of(&target);
    let file = if old.is_some() {
        // A rename would pay no heed to a write-protected file.
        check_writable(&target)?;
        nameless_in(folder).or_else(|_| tempfile::tempfile())?
    } else {
        // Asked first, because `tempfile` words these failures its own way.
        check_writable(folder)?;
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
        if os::names_descriptors(&folder) {
            return None;
        }
        path = folder.join(next);
    }
    // On macOS and the BSDs, the names in `/dev/fd` are not links.
    let is_file = path.file_name().is_some() && folder_of(&path) != Path::new("/dev/fd");
    is_file.then_some(path)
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
        if give_name(&self.file, &self.target).is_ok() {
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
        // Linux links a file only for its owner, so it takes its name before the old one's owner.
        let has_old = self.target.exists();
        let named = self.under_temporary_name(has_old)?;
        if has_old && os::take_over(named.as_file(), named.path(), &self.target).is_err() {
            return Ok(false);
        }
        named.persist(&self.target)?;
        Ok(true)
    }

    /// The new contents in the target's folder. They are private until they have an old file's permissions.
    fn under_temporary_name(&self, is_private: bool) -> io::Result<NamedTempFile> {
        let (folder, names) = (folder_of(&self.target), tempfile::Builder::new());
        if is_private {
            os::make_private(&self.file)?;
        }
        let linked = names.make_in(folder, |name| {
            give_name(&self.file, name).and_then(|()| self.file.try_clone())
        });
        linked.or_else(|_| {
            let copy = names.make_in(folder, |name| os::create_new(name, is_private))?;
            self.copy_to(copy.as_file()).map(|_| copy)
        })
    }

    /// The room is claimed first, so that a full disk leaves the old contents whole.
    fn write_in_place(&self) -> io::Result<()> {
        let target = File::options().write(true).open(&self.target)?;
        os::reserve(&target, self.file.metadata()?.len())?;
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
