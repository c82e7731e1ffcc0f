//! Conformance cases as data, and their runner.
//!
//! An applet's cases are the tables in `conformance/cases/APPLET/*.toml` and the examples in
//! `docs/APPLET.md`. Each runs in an empty directory, through a link named after the applet, and
//! must give exactly the stored output, errors and exit status. The `record` binary runs the same
//! cases through the reference tool to obtain those expectations, so the tests need no reference.
//! Cases need `/bin/sh`, so even a binary for Windows is tested from a Unix.

mod case;
mod examples;
mod outcome;
mod places;
mod record;
mod run;
mod suite;
mod system;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use libtest_mimic::{Arguments, Trial};

pub use record::Mode;
pub use suite::Suite;
pub use system::System;

/// Every failure here ends up as a message to a developer, so none needs a type of its own.
pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Runs every case against the macrobox `binary`, taking libtest's usual command line.
pub fn test(binary: &Path) -> Result<ExitCode> {
    let subject = Subject {
        system: System::of_this_build(),
        program: &|_| binary.into(),
        stride: 1,
        slowdown: 1,
    };
    subject.test(&Arguments::from_args())
}

/// A build of macrobox to be tested.
pub struct Subject<'a> {
    pub system: System,
    /// What to start for an applet: the binary, or a script that has an emulator run it.
    pub program: &'a dyn Fn(&str) -> PathBuf,
    /// One case in this many is run, and every case that is for this system alone.
    pub stride: usize,
    /// How many times the usual time a case may take.
    pub slowdown: u32,
}

impl Subject<'_> {
    /// A case that cannot apply to the system is listed and counted as ignored.
    pub fn test(&self, arguments: &Arguments) -> Result<ExitCode> {
        Suite::check_folders()?;
        let mut trials = Vec::new();
        for suite in Suite::all() {
            for (index, case) in suite.cases()?.into_iter().enumerate() {
                if index % self.stride == 0 || case.systems.only == Some(self.system) {
                    trials.push(self.trial(suite, case));
                }
            }
        }
        Ok(libtest_mimic::run(arguments, trials).exit_code())
    }

    fn trial(&self, suite: Suite, case: case::Case) -> Trial {
        let links: Vec<_> = (Suite::applets().map(|name| (name, (self.program)(name)))).collect();
        let time_limit = run::TIME_LIMIT * self.slowdown;
        let is_ignored = !case.systems.includes(self.system);
        let trial = Trial::test(case.name.clone(), move || {
            match suite.judge(&case, run::run(&case, suite.applet, &links, time_limit)?) {
                Some(report) => Err(report.into()),
                None => Ok(()),
            }
        });
        trial.with_ignored_flag(is_ignored)
    }
}
