//! Replacing a file on the real system.

#![cfg(target_os = "linux")]

use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::MetadataExt;

use macrobox_kernel::host::{Host, System};
use rustix::fs::{XattrFlags, getxattr, setxattr};

/// The folder is beside the build, because `/tmp` may be a file system without user attributes.
#[test]
fn extended_attributes_pass_to_the_new_file() {
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let path = folder.path().join("out");
    fs::write(&path, "old").unwrap();
    setxattr(&path, "user.origin", b"kept", XattrFlags::empty()).unwrap();
    let old = fs::metadata(&path).unwrap();
    System
        .write_file(path.as_os_str().as_bytes(), b"new")
        .unwrap();
    let mut value = [0; 4];
    getxattr(&path, "user.origin", &mut value).unwrap();
    assert_eq!((&value, &*fs::read(&path).unwrap()), (b"kept", &b"new"[..]));
    assert_ne!(
        fs::metadata(&path).unwrap().ino(),
        old.ino(),
        "written in place"
    );
}
