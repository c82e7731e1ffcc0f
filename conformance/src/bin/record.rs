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
    let mut applets: Vec<_> = std::env::args().skip(1).collect();
    let checks = applets.extract_if(.., |word| word == "--check").count() > 0;
    let mode = if checks { Mode::Check } else { Mode::Rewrite };
    if !applets
        .iter()
        .all(|name| Suite::all().any(|suite| suite.applet == name))
    {
        return Err("usage: record [--check] [APPLET]...".into());
    }
    let mut reports = Vec::new();
    for suite in
        Suite::all().filter(|suite| applets.is_empty() || applets.contains(&suite.applet.into()))
    {
        reports.extend(suite.record(mode)?);
    }
    if !reports.is_empty() {
        return Err(format!("the reference disagrees:\n{}", reports.join("\n")).into());
    }
    println!("the expectations agree with the reference");
    Ok(())
}
