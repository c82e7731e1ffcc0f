//! Giving a new file all that an old one has beside its contents.

use std::fs::{File, Metadata};
use std::io;
use std::os::unix::fs::{MetadataExt, fchown};
use std::path::Path;

/// Gives `new` the owner, group, extended attributes and permissions of the file at `path`.
pub(super) fn inherit(new: &File, path: &Path, old: &Metadata) -> io::Result<()> {
    let own = new.metadata()?;
    if (own.uid(), own.gid()) != (old.uid(), old.gid()) {
        fchown(new, Some(old.uid()), Some(old.gid()))?;
    }
    #[cfg(any(target_os = "linux", target_vendor = "apple"))]
    extended::copy(new, path)?;
    // Last, because a change of owner clears the set-user-id bit.
    new.set_permissions(old.permissions())
}

/// Linux keeps a file's ACL and its security label among these.
#[cfg(any(target_os = "linux", target_vendor = "apple"))]
mod extended {
    use rustix::fs::{
        XattrFlags, fgetxattr, flistxattr, fremovexattr, fsetxattr, getxattr, listxattr,
    };
    use rustix::io::{Errno, Result};

    use super::{File, Path};

    /// Linux's bound on a value, and on the list of names.
    const LARGEST: usize = 64 << 10;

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
