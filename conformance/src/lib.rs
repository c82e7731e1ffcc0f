//! Conformance cases as data, and their runner.
//!
//! An applet's cases are the tables in `conformance/cases/APPLET/*.toml` and the examples in
//! `docs/APPLET.md`. Each runs in an empty directory, through a link named after the applet, and
//! must give exactly the stored output, errors and exit status. The `record` binary runs the same
//! cases through the reference tool to obtain those expectations, so the tests need no reference.

mod case;
mod examples;
mod outcome;
mod places;
mod record;
mod run;
mod suite;

use std::path::Path;
use std::process::ExitCode;

use libtest_mimic::{Arguments, Trial};

pub use record::Mode;
pub use suite::Suite;

/// Every failure here ends up as a message to a developer, so none needs a type of its own.
pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Runs every case against the macrobox `binary`, taking libtest's usual command line.
pub fn test(binary: &Path) -> Result<ExitCode> {
    Suite::check_folders()?;
    let mut trials = Vec::new();
    for suite in Suite::all() {
        for case in suite.cases()? {
            let binary = binary.to_owned();
            trials.push(Trial::test(case.name.clone(), move || {
                let links: Vec<_> = Suite::applets().map(|name| (name, &*binary)).collect();
                match suite.judge(&case, run::run(&case, suite.applet, &links)?) {
                    Some(report) => Err(report.into()),
                    None => Ok(()),
                }
            }));
        }
    }
    Ok(libtest_mimic::run(&Arguments::from_args(), trials).exit_code())
}
