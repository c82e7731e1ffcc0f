//! The cpp dialect.

#![allow(dead_code)]

mod config;
mod dependencies;
mod language;
mod options;
mod target;
mod warnings;

use macrobox_kernel::host::Host;

pub use options::descriptions as options;

/// Runs cpp as `program`, and returns the exit status.
pub fn run(program: &[u8], _arguments: &[Vec<u8>], host: &mut dyn Host) -> u8 {
    let _ = host
        .stderr()
        .write_all(&[program, b": not implemented\n"].concat());
    1
}
