//! Runs a suite through its reference tool, to check or rewrite the stored expectations.

use std::fs;

use toml_edit::{Item, value};

use crate::case::Case;
use crate::outcome::Outcome;
use crate::places::mentions_diagnostic;
use crate::run::{TIME_LIMIT, run};
use crate::suite::{Stderr, Suite};
use crate::{Result, System};

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Check,
    Rewrite,
}

impl Suite {
    /// Returns a report for each expectation that still disagrees with the reference.
    /// Examples in the docs are prose, so they are checked in either mode and never rewritten.
    pub fn record(self, mode: Mode) -> Result<Vec<String>> {
        let mut reports = Vec::new();
        let Some(reference) = self.reference else {
            return Ok(reports);
        };
        for case in self.examples()? {
            let has_our_wording =
                self.stderr == Stderr::Places && mentions_diagnostic(&case.expected.stdout);
            if case.differs.is_none() && !has_our_wording {
                reports.extend(report(&case, &self.ask(reference, &case)?));
            }
        }
        for mut file in self.files()? {
            for (key, case) in file.cases()? {
                if case.differs.is_some() || !case.systems.includes(System::of_this_build()) {
                    continue;
                }
                let actual = self.ask(reference, &case)?;
                if mode == Mode::Check {
                    reports.extend(report(&case, &actual));
                } else if actual != case.expected {
                    store(&mut file.document[&key], actual)
                        .map_err(|error| format!("{}: {error}", case.name))?;
                    fs::write(&file.path, file.document.to_string())?;
                    println!("recorded {}", case.name);
                }
            }
        }
        Ok(reports)
    }

    fn ask(self, reference: &str, case: &Case) -> Result<Outcome> {
        run(
            case,
            self.applet,
            &[(self.applet, reference.into())],
            TIME_LIMIT,
        )
        .map(|outcome| self.comparable(outcome))
        .map_err(|error| format!("{}: {error}", case.name).into())
    }
}

fn report(case: &Case, actual: &Outcome) -> Option<String> {
    let difference = case.expected.difference(actual)?;
    Some(format!("{}\n{difference}", case.name))
}

/// Writes an outcome into a case. Keys with their default value are left out, to keep cases short.
fn store(case: &mut Item, outcome: Outcome) -> Result<()> {
    let table = case.as_table_mut().ok_or("expected a table")?;
    for (key, bytes) in [("stdout", outcome.stdout), ("stderr", outcome.stderr)] {
        let text = String::from_utf8(bytes)
            .map_err(|_| format!("{key} is not UTF-8; pipe it through `od` in a script"))?;
        table.remove(key);
        if !text.is_empty() {
            table.insert(key, value(text));
        }
    }
    table.remove("status");
    if outcome.status != 0 {
        table.insert("status", value(i64::from(outcome.status)));
    }
    Ok(())
}
