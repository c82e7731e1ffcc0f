//! Runs the cases against a build for another system. `tools/cross/test` starts it.

use std::env;
use std::path::Path;
use std::process::ExitCode;

use libtest_mimic::Arguments;
use macrobox_conformance::{Result, Subject};

const USAGE: &str = "usage: cross SYSTEM LAUNCHERS STRIDE [TEST-OPTION]... [FILTER]

LAUNCHERS is a folder with a program for each applet. One case in STRIDE is run.";

const EMULATION_SLOWDOWN: u32 = 10;

fn main() -> Result<ExitCode> {
    let arguments: Vec<_> = env::args().collect();
    let [program, system, launchers, stride, options @ ..] = &arguments[..] else {
        eprintln!("{USAGE}");
        return Ok(ExitCode::from(2));
    };
    let subject = Subject {
        system: system.parse()?,
        program: &|applet| Path::new(launchers).join(applet),
        stride: stride.parse::<std::num::NonZero<usize>>()?.get(),
        slowdown: EMULATION_SLOWDOWN,
    };
    subject.test(&Arguments::from_iter([program].into_iter().chain(options)))
}
