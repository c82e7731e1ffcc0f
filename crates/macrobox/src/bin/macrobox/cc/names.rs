//! The file names of compilers.

use std::collections::BTreeSet;
use std::env;
use std::ffi::OsString;
use std::fs;

use macrobox_kernel::host::System;
use macrobox_kernel::host::path::program_name;
use macrobox_kernel::installed::Program;

const DRIVERS: [&[u8]; 6] = [b"cc", b"c++", b"gcc", b"g++", b"clang", b"clang++"];

/// `gcc` for `gcc-12` and `gcc-4.9`.
pub(crate) fn without_version(name: &[u8]) -> &[u8] {
    let is_in_version = |byte: &&u8| byte.is_ascii_digit() || **byte == b'.';
    match name.split_at(name.len() - name.iter().rev().take_while(is_in_version).count()) {
        ([rest @ .., b'-'], [_, ..]) => rest,
        _ => name,
    }
}

/// Whether `path` has the name of a driver of GCC or Clang, such as `cc` or `aarch64-linux-gnu-g++-12`.
pub(crate) fn is_gcc_or_clang(path: &[u8]) -> bool {
    let name = program_name(path);
    let last = without_version(&name).rsplit(|&byte| byte == b'-').next();
    last.is_some_and(|last| DRIVERS.contains(&last)) && !name.starts_with(b"macrobox")
}

/// The names of the compilers on `PATH`.
pub(crate) fn on_path() -> BTreeSet<OsString> {
    let path = env::var_os("PATH").unwrap_or_default();
    let files = env::split_paths(&path)
        .filter_map(|folder| fs::read_dir(folder).ok())
        .flatten()
        .flatten();
    (files.map(|file| file.file_name()))
        .filter(|name| {
            let name = name.as_encoded_bytes();
            is_gcc_or_clang(name) && Program::find(name, &System).is_some()
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::is_gcc_or_clang;

    #[test]
    fn a_compiler_is_told_from_its_companions() {
        for name in "cc g++ gcc-4.9 clang++-19 arm-none-eabi-gcc x86_64-linux-gnu-g++-12".split(' ')
        {
            assert!(is_gcc_or_clang(name.as_bytes()), "{name}");
        }
        for name in
            "gcc-ar gcc-ar-12 gcc- cpp c++filt clang-cl clang-cpp-14 distcc tcc macrobox-cc 12"
                .split(' ')
        {
            assert!(!is_gcc_or_clang(name.as_bytes()), "{name}");
        }
    }
}
