//! Links a release binary statically and at a fixed address, where this machine can.
//!
//! Most real runs take a few milliseconds, and loading shared libraries and applying relocations
//! is nearly half of an empty one. `-C target-feature=+crt-static` would do the same, but it
//! cannot be set for one binary alone, and breaks the build where the C library has no archive.
//! So a small program is linked this way first, and only if that runs is the binary linked so too.
//!
//! `MACROBOX_LINK=dynamic` keeps the ordinary link, with its address randomisation.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

/// Rust asks the linker for these shared libraries by name. A linker script of the same name, in
/// a folder that is searched first, answers with the archives.
const SHARED_LIBRARIES: [&str; 7] = ["c", "dl", "gcc_s", "m", "pthread", "rt", "util"];
const ARCHIVES: &str = "GROUP(-l:libc.a -l:libm.a -l:libgcc.a -l:libgcc_eh.a)";

/// The trial program uses threads and unwinding, which are what a static C library most often gets wrong.
const PROBE: &str = "fn main() {
    std::thread::spawn(std::backtrace::Backtrace::force_capture).join().unwrap();
}";

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=MACROBOX_LINK");
    if is_wanted()
        && let Ok(Some(arguments)) = static_link_arguments()
    {
        for argument in arguments {
            println!("cargo::rustc-link-arg-bins={argument}");
        }
    }
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

/// Whether this builds the release binary, for the machine that builds it, on glibc.
fn is_wanted() -> bool {
    variable("MACROBOX_LINK") != "dynamic"
        && variable("CARGO_FEATURE_CLI") == "1"
        && variable("PROFILE") == "release"
        && variable("TARGET") == variable("HOST")
        && variable("TARGET").ends_with("-linux-gnu")
        && !variable("CARGO_CFG_TARGET_FEATURE").contains("crt-static")
}

/// The arguments for the linker, if a program that is linked with them runs.
fn static_link_arguments() -> io::Result<Option<[String; 3]>> {
    let folder = PathBuf::from(variable("OUT_DIR"));
    for name in SHARED_LIBRARIES {
        fs::write(folder.join(format!("lib{name}.so")), ARCHIVES)?;
    }
    let arguments = [
        "-static".into(),
        "-no-pie".into(),
        format!("-L{}", folder.display()),
    ];
    Ok(probe_runs(&folder, &arguments)?.then_some(arguments))
}

fn probe_runs(folder: &Path, link_arguments: &[String]) -> io::Result<bool> {
    let (source, program) = (folder.join("probe.rs"), folder.join("probe"));
    fs::write(&source, PROBE)?;
    let (flags, linker) = (
        variable("CARGO_ENCODED_RUSTFLAGS"),
        env::var("RUSTC_LINKER"),
    );
    let linked = Command::new(env::var_os("RUSTC").unwrap_or(OsString::from("rustc")))
        .args([&source, Path::new("-o"), &program])
        .args(flags.split('\x1f').filter(|flag| !flag.is_empty()))
        .args(linker.map(|linker| format!("-Clinker={linker}")))
        .args(
            link_arguments
                .iter()
                .map(|argument| format!("-Clink-arg={argument}")),
        )
        .output()?;
    Ok(linked.status.success()
        && Command::new(program)
            .current_dir(folder)
            .output()?
            .status
            .success())
}
