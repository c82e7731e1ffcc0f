//! What a file has beside its contents.

use std::fs::{self, File};
use std::io;
use std::os::unix::fs::{MetadataExt, fchown};
use std::path::Path;

pub use extended::{attribute, set_attribute};

/// Gives `new` the owner, group, extended attributes and permissions of the file at `old_path`.
/// Fails if it cannot pass for that file, as when that has other hard links.
pub(crate) fn take_over(new: &File, _new_path: &Path, old_path: &Path) -> io::Result<()> {
    let (own, old) = (new.metadata()?, fs::metadata(old_path)?);
    if old.nlink() != 1 {
        return Err(io::ErrorKind::TooManyLinks.into());
    }
    if (own.uid(), own.gid()) != (old.uid(), old.gid()) {
        fchown(new, Some(old.uid()), Some(old.gid()))?;
    }
    extended::copy(new, old_path)?;
    // Last, because a change of owner clears the set-user-id bit.
    new.set_permissions(old.permissions())
}

/// Linux keeps a file's ACL and its security label among these.
#[cfg(any(target_os = "linux", target_vendor = "apple"))]
mod extended {
    use rustix::fs::{
        XattrFlags, fgetxattr, flistxattr, fremovexattr, fsetxattr, getxattr, listxattr, setxattr,
    };
    use rustix::io::{Errno, Result};

    use super::{File, Path, io};

    /// Linux's bound on a value, and on the list of names.
    const LARGEST: usize = 64 << 10;

    /// The value of a file's extended attribute.
    pub fn attribute(path: &[u8], name: &str) -> io::Result<Vec<u8>> {
        Ok(fetch(|buffer| getxattr(path, name, buffer))?)
    }

    pub fn set_attribute(path: &[u8], name: &str, value: &[u8]) -> io::Result<()> {
        Ok(setxattr(path, name, value, XattrFlags::empty())?)
    }

    pub(super) fn copy(new: &File, old: &Path) -> Result<()> {
        let wanted = fetch(|buffer| listxattr(old, buffer))?;
        // A new file gets its folder's default ACL, which the old one may not have.
        for name in names(&fetch(|buffer| flistxattr(new, buffer))?) {
            if !names(&wanted).any(|kept| kept == name) {
                fremovexattr(new, name)?;
            }
        }
        for name in names(&wanted) {
            let value = fetch(|buffer| getxattr(old, name, buffer))?;
            if fetch(|buffer| fgetxattr(new, name, buffer)).as_ref() != Ok(&value) {
                fsetxattr(new, name, &value, XattrFlags::empty())?;
            }
        }
        Ok(())
    }

    fn names(list: &[u8]) -> impl Iterator<Item = &[u8]> {
        list.split(|&byte| byte == 0).filter(|it| !it.is_empty())
    }

    fn fetch(call: impl Fn(&mut [u8]) -> Result<usize>) -> Result<Vec<u8>> {
        let mut bytes = vec![0; LARGEST];
        match call(&mut bytes) {
            Err(Errno::NOTSUP) => bytes.clear(),
            length => bytes.truncate(length?),
        }
        Ok(bytes)
    }
}

#[cfg(not(any(target_os = "linux", target_vendor = "apple")))]
mod extended {
    use super::{File, Path, io};

    pub fn attribute(_path: &[u8], _name: &str) -> io::Result<Vec<u8>> {
        Err(io::ErrorKind::Unsupported.into())
    }

    pub fn set_attribute(_path: &[u8], _name: &str, _value: &[u8]) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }

    pub(super) fn copy(_new: &File, _old: &Path) -> io::Result<()> {
        Ok(())
    }
}
