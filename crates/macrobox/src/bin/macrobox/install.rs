//! `macrobox --install DIR`: a link to this binary for each applet, and on request for more names.
//!
//! Every name is checked before the first is written, so a refusal changes
//! nothing. Only links to a macrobox binary are replaced: `DIR` may well be
//! where the system keeps its own `m4`.
//!
//! The links are symbolic, except on Windows, where they are hard links or copies.

use std::ffi::OsString;
use std::io::{self, ErrorKind};
use std::path::Path;
use std::{env, fs, process};

use macrobox_kernel::host::path::program_name;
use macrobox_kernel::host::{Host, System, os};
use macrobox_kernel::message::reason;

/// Every macrobox binary holds these bytes, so a copy of any version can be known without running it.
const SIGNATURE: &[u8] = b"This program is macrobox, and --install may replace it.";

/// No macrobox binary is larger, even with debugging information.
const LARGEST_BINARY: usize = 1 << 30;

/// An error's text begins with the file that it is about.
pub(crate) fn install(directory: &Path, names: &[OsString]) -> io::Result<()> {
    let binary = env::current_exe()
        .and_then(fs::canonicalize)
        .map_err(|error| io::Error::other(format!("cannot find this binary: {error}")))?;
    let links: Vec<_> = names.iter().map(|name| directory.join(name)).collect();
    for link in &links {
        check_replaceable(link, &binary).map_err(|error| about(link, &error))?;
    }
    fs::create_dir_all(directory).map_err(|error| about(directory, &error))?;
    for link in &links {
        place_link(link, &binary).map_err(|error| about(link, &error))?;
    }
    Ok(())
}

fn check_replaceable(link: &Path, binary: &Path) -> io::Result<()> {
    match fs::symlink_metadata(link) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(()),
        Err(error) => Err(error),
        Ok(metadata) if metadata.is_symlink() && leads_to_macrobox(link, binary) => Ok(()),
        Ok(metadata) if metadata.is_file() && !os::LINKS_ARE_SYMBOLIC && is_signed(link) => Ok(()),
        Ok(_) => Err(io::Error::other(
            "exists and is not a link to macrobox; nothing was installed",
        )),
    }
}

/// Another copy is known by its name, since running it to ask would run an
/// unknown program. A dangling link counts: its binary was moved or upgraded.
fn leads_to_macrobox(link: &Path, binary: &Path) -> bool {
    let is_named = |target: &Path| *program_name(bytes(target)) == *b"macrobox";
    fs::canonicalize(link)
        .or_else(|_| fs::read_link(link))
        .is_ok_and(|target| target == binary || (is_named(&target) && !link.is_dir()))
}

fn is_signed(file: &Path) -> bool {
    let mut contents = Vec::new();
    // The optimiser must leave the signature in the binary, in one piece.
    let signature = std::hint::black_box(SIGNATURE);
    System
        .read(bytes(file), &mut contents, LARGEST_BINARY)
        .is_ok()
        && contents
            .windows(signature.len())
            .any(|part| part == signature)
}

/// Goes by way of a rename, so that a running build never finds the name missing.
fn place_link(link: &Path, binary: &Path) -> io::Result<()> {
    let own = |path| System.status(bytes(path)).ok().filter(|it| !it.is_link);
    if own(link).is_some_and(|link| own(binary) == Some(link)) {
        // It is a hard link already, which Windows would not replace while the binary runs.
        return Ok(());
    }
    let temporary = link.with_file_name(format!(".macrobox-{}", process::id()));
    os::link_program(binary, &temporary)?;
    fs::rename(&temporary, link).inspect_err(|_| {
        // The failed rename is the error worth reporting.
        let _ = fs::remove_file(&temporary);
    })
}

fn bytes(path: &Path) -> &[u8] {
    path.as_os_str().as_encoded_bytes()
}

fn about(path: &Path, error: &io::Error) -> io::Error {
    io::Error::new(
        error.kind(),
        format!("{}: {}", path.display(), reason(error)),
    )
}
