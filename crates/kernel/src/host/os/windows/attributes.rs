//! What a file has beside its contents.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::os::windows::io::AsRawHandle;
use std::path::Path;

use windows_sys::Win32::Security::{
    DACL_SECURITY_INFORMATION, GetKernelObjectSecurity, SetKernelObjectSecurity,
};
use windows_sys::Win32::Storage::FileSystem::{FILE_READ_ATTRIBUTES, READ_CONTROL, WRITE_DAC};

use super::files::handle;

/// An access list has at most 64 KiB, and its descriptor adds a short header.
const LARGEST_DESCRIPTOR: usize = 65 << 10;

/// Only the access list is carried over: the user who writes a file becomes its owner.
pub(crate) fn take_over(_new: &File, new_path: &Path, old_path: &Path) -> io::Result<()> {
    let old = handle(READ_CONTROL | FILE_READ_ATTRIBUTES, 0, old_path)?;
    if winapi_util::file::information(&old)?.number_of_links() > 1 {
        return Err(ErrorKind::TooManyLinks.into());
    }
    copy_access_list(&old, &handle(WRITE_DAC, 0, new_path)?)
}

fn copy_access_list(from: &File, to: &File) -> io::Result<()> {
    let mut buffer = vec![0u64; LARGEST_DESCRIPTOR / size_of::<u64>()];
    let (descriptor, room) = (buffer.as_mut_ptr().cast(), LARGEST_DESCRIPTOR as u32);
    let (part, mut length) = (DACL_SECURITY_INFORMATION, 0);
    // SAFETY: both handles are open. The first call writes at most `room` bytes to the
    // aligned buffer, and the second reads them only if the first has succeeded.
    let is_copied = unsafe {
        GetKernelObjectSecurity(from.as_raw_handle(), part, descriptor, room, &mut length) != 0
            && SetKernelObjectSecurity(to.as_raw_handle(), part, descriptor) != 0
    };
    match is_copied {
        true => Ok(()),
        false => Err(io::Error::last_os_error()),
    }
}

pub fn set_attribute(_path: &[u8], _name: &str, _value: &[u8]) -> io::Result<()> {
    Err(ErrorKind::Unsupported.into())
}

pub fn attribute(_path: &[u8], _name: &str) -> io::Result<Vec<u8>> {
    Err(ErrorKind::Unsupported.into())
}
