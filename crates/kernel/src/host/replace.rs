//! Replacing a file so that readers see the old contents or the new, never a part.
//!
//! The new contents go to a file with no name, which the system removes however
//! the process ends. A commit gives that file a name and renames it over the old.

use std::fs::{self, File};
use std::io::{self, Seek, Write};
use std::os::fd::AsRawFd;
use std::os::unix::fs::{MetadataExt, fchown};
use std::path::{Path, PathBuf};

use rustix::fs::{Access, AtFlags, CWD, linkat};

use super::PendingFile;

pub(super) fn begin(path: &Path) -> io::Result<Box<dyn PendingFile>> {
    let old = match fs::metadata(path) {
        Ok(metadata) => Some(metadata),
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let replaceable = old.as_ref().is_none_or(fs::Metadata::is_file);
    let Some(target) = link_target(path).filter(|_| replaceable) else {
        return Ok(Box::new(File::create(path)?));
    };
    let folder = folder_of(&target);
    let file = if let Some(old) = old {
        // A rename would pay no heed to a write-protected file.
        rustix::fs::access(&target, Access::WRITE_OK)?;
        let file = nameless_in(folder).or_else(|_| tempfile::tempfile())?;
        inherit(&file, &old)?;
        file
    } else {
        // Asked first, because `tempfile` words these failures its own way.
        rustix::fs::access(folder, Access::WRITE_OK)?;
        nameless_in(folder)?
    };
    Ok(Box::new(Staged { file, target }))
}

/// Follows links, to a file that need not exist. There is no such file behind a
/// name for an open descriptor, such as `/dev/stdout`, or behind an empty name.
fn link_target(path: &Path) -> Option<PathBuf> {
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

/// Only a privileged user can keep the owner, and for others it is no error.
fn inherit(file: &File, old: &fs::Metadata) -> io::Result<()> {
    let _ = fchown(file, Some(old.uid()), Some(old.gid()));
    file.set_permissions(old.permissions())
}

fn folder_of(path: &Path) -> &Path {
    path.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

/// A device or a pipe, written in place.
impl PendingFile for File {
    fn commit(&mut self) -> io::Result<()> {
        Ok(())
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
        if link(&self.file, &self.target).is_ok() {
            return Ok(());
        }
        match self.rename_over_target() {
            // The folder is closed to us or the file is a mount point, yet it can be written.
            Err(error)
                if matches!(
                    error.kind(),
                    io::ErrorKind::PermissionDenied
                        | io::ErrorKind::ResourceBusy
                        | io::ErrorKind::ReadOnlyFilesystem
                ) =>
            {
                self.copy_to(&File::create(&self.target)?)
            }
            outcome => outcome,
        }
    }
}

impl Staged {
    fn rename_over_target(&self) -> io::Result<()> {
        let folder = folder_of(&self.target);
        let names = tempfile::Builder::new();
        let named = match names.make_in(folder, |name| link(&self.file, name)) {
            Ok(linked) => linked.into_temp_path(),
            Err(_) => {
                let copy = names.make_in(folder, |name| File::create_new(name))?;
                self.copy_to(copy.as_file())?;
                if let Ok(old) = fs::metadata(&self.target) {
                    inherit(copy.as_file(), &old)?;
                }
                copy.into_temp_path()
            }
        };
        Ok(named.persist(&self.target)?)
    }

    fn copy_to(&self, mut copy: &File) -> io::Result<()> {
        let mut file = &self.file;
        file.rewind()?;
        io::copy(&mut file, &mut copy).map(drop)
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
