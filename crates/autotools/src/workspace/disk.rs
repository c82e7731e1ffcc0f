//! What a build tool needs of the file system and a macro processor does not: folders, modes,
//! links and locks. The `Host` trait, which embedders implement, has none of that, so this file
//! alone calls the operating system.

use std::ffi::OsString;
use std::fs::{self, File, Permissions};
use std::io::{self, Write};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};

use macrobox_kernel::message;
use rustix::fs::{AtFlags, CWD, FlockOperation, Timespec, Timestamps, UTIME_NOW};

use super::Workspace;

/// The names of files that are open already. They may lead to a regular file, which must not be replaced.
const DESCRIPTOR_NAMES: [&str; 4] = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"];

/// What becomes of the old contents of a file that is replaced.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Backup {
    /// The old contents stay, under the name with `~` at its end.
    Keep,
    Discard,
}

fn native(path: Vec<u8>) -> PathBuf {
    OsString::from_vec(path).into()
}

impl Workspace<'_> {
    fn native(&self, path: &[u8]) -> PathBuf {
        native(self.locate(path))
    }

    /// The names in a folder, sorted.
    pub(crate) fn list(&self, folder: &[u8]) -> io::Result<Vec<Vec<u8>>> {
        let names = fs::read_dir(self.native(folder))?.map(|it| Ok(it?.file_name().into_vec()));
        let mut names = names.collect::<io::Result<Vec<_>>>()?;
        names.sort_unstable();
        Ok(names)
    }

    pub(crate) fn mode(&self, path: &[u8]) -> io::Result<u32> {
        Ok(fs::metadata(self.native(path))?.permissions().mode() & 0o777)
    }

    /// Puts a new file, of `mode` less the umask, in the place of `path` all at once.
    /// A device or a pipe is written in place.
    pub(crate) fn replace(
        &self,
        path: &[u8],
        contents: &[u8],
        mode: u32,
        backup: Backup,
    ) -> io::Result<()> {
        let target = self.native(path);
        let is_descriptor = DESCRIPTOR_NAMES.iter().any(|it| target.starts_with(it));
        if is_descriptor || self.status(path).is_ok_and(|old| !old.is_regular) {
            return self.host.write_file(&self.locate(path), contents);
        }
        let folder = folder_of(&target)?;
        let mut file = tempfile::Builder::new()
            .permissions(Permissions::from_mode(mode))
            .tempfile_in(folder)?;
        file.as_file_mut().write_all(contents)?;
        if backup == Backup::Keep && target.exists() {
            // A second name, unlike a rename, leaves no moment without the file.
            let old = self.native(&message!(path, "~"));
            let _ = fs::remove_file(&old);
            fs::hard_link(&target, &old).or_else(|_| fs::copy(&target, &old).map(drop))?;
        }
        file.persist(&target)?;
        Ok(())
    }

    /// Puts a symbolic link to `destination` in the place of `path` all at once.
    pub(crate) fn replace_with_link(&self, path: &[u8], destination: &[u8]) -> io::Result<()> {
        let (target, destination) = (self.native(path), native(destination.to_vec()));
        let link = tempfile::Builder::new()
            .make_in(folder_of(&target)?, |name| symlink(&destination, name))?;
        Ok(link.persist(&target)?)
    }

    /// Gives a file the present time, by the file system's clock.
    pub(crate) fn touch(&self, path: &[u8]) -> io::Result<()> {
        let now = Timespec {
            tv_sec: 0,
            tv_nsec: UTIME_NOW,
        };
        let times = Timestamps {
            last_access: now,
            last_modification: now,
        };
        Ok(rustix::fs::utimensat(
            CWD,
            self.native(path),
            &times,
            AtFlags::empty(),
        )?)
    }

    /// Waits for the lock on `path`, which is held until the result is dropped or the process dies.
    pub(crate) fn lock(&self, path: &[u8]) -> io::Result<File> {
        let file = (File::options().create(true).append(true)).open(self.native(path))?;
        rustix::io::retry_on_intr(|| rustix::fs::flock(&file, FlockOperation::LockExclusive))?;
        Ok(file)
    }
}

/// The folder that holds `path`. It is checked here, because `tempfile` words failures its own way.
fn folder_of(path: &Path) -> io::Result<&Path> {
    let folder = path.parent().filter(|it| !it.as_os_str().is_empty());
    let folder = folder.unwrap_or(Path::new("."));
    rustix::fs::access(folder, rustix::fs::Access::WRITE_OK)?;
    Ok(folder)
}

/// A private folder that goes when it is dropped.
pub(crate) struct TemporaryFolder(tempfile::TempDir);

impl TemporaryFolder {
    pub(crate) fn new() -> io::Result<Self> {
        let mut builder = tempfile::Builder::new();
        let private = builder
            .prefix("macrobox")
            .permissions(Permissions::from_mode(0o700));
        private.tempdir().map(Self)
    }

    /// A folder with a link to the running binary for each of `names`.
    pub(crate) fn of_links(names: &[&str]) -> io::Result<Self> {
        let (folder, binary) = (Self::new()?, std::env::current_exe()?);
        for name in names {
            symlink(&binary, folder.0.path().join(name))?;
        }
        Ok(folder)
    }

    /// The absolute path of `name` in the folder.
    pub(crate) fn path_of(&self, name: &str) -> Vec<u8> {
        message!(self.0.path().as_os_str().as_bytes(), "/", name)
    }
}
