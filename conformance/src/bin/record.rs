//! Re-records the cases' expectations from the reference tools; `--check` only compares.

use std::process::ExitCode;

use macrobox_conformance::{Mode, Result, Suite};

fn main() -> ExitCode {
    match record() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("record: {error}");
            ExitCode::FAILURE
        }
    }
}

fn record() -> Result<()> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let mode = match arguments.as_slice() {
        [] => Mode::Rewrite,
        [flag] if flag == "--check" => Mode::Check,
        _ => return Err("usage: record [--check]".into()),
    };
    let mut reports = Vec::new();
    for suite in Suite::ALL {
        reports.extend(suite.record(mode)?);
    }
    if !reports.is_empty() {
        return Err(format!("the reference disagrees:\n{}", reports.join("\n")).into());
    }
    println!("the expectations agree with the reference");
    Ok(())
}
