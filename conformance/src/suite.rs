//! Where an applet's cases live, and which tool is its reference.

use std::fs;
use std::path::{Path, PathBuf};

use toml_edit::DocumentMut;

use crate::case::Case;
use crate::outcome::{Outcome, first_difference};
use crate::{Result, examples, places};

/// All the cases of one applet.
#[derive(Clone, Copy)]
pub struct Suite {
    pub applet: &'static str,
    /// The reference tool's path. `None` where a manual is the only authority.
    pub(crate) reference: Option<&'static str>,
    pub(crate) stderr: Stderr,
    /// Whether `docs/APPLET.md` exists, with examples to run.
    has_page: bool,
}

/// How much of the standard error stream must match the reference's.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Stderr {
    Exact,
    /// Each diagnostic's file, line and severity. The wording is macrobox's own.
    Places,
}

impl Suite {
    const ALL: &[Suite] = &[
        Suite {
            applet: "m4",
            reference: Some("/usr/bin/m4"),
            stderr: Stderr::Exact,
            has_page: true,
        },
        Suite {
            applet: "bsdm4",
            reference: None,
            stderr: Stderr::Exact,
            has_page: false,
        },
        Suite {
            applet: "cpp",
            reference: Some("/usr/bin/cpp"),
            stderr: Stderr::Places,
            has_page: true,
        },
        Suite {
            applet: "gpp",
            reference: Some("/usr/bin/gpp"),
            stderr: Stderr::Exact,
            has_page: true,
        },
        Suite {
            applet: "pp",
            reference: None,
            stderr: Stderr::Exact,
            has_page: true,
        },
        // Scripts that set the dialects side by side. No applet has this name.
        Suite {
            applet: "dialects",
            reference: None,
            stderr: Stderr::Exact,
            has_page: true,
        },
        // The `macrobox` command itself.
        Suite {
            applet: "macrobox",
            reference: None,
            stderr: Stderr::Exact,
            has_page: false,
        },
    ];

    pub(crate) fn applets() -> impl Iterator<Item = &'static str> {
        (Self::ALL.iter().map(|suite| suite.applet)).filter(|&name| name != "dialects")
    }

    pub fn all() -> impl Iterator<Item = Suite> {
        Self::ALL.iter().copied()
    }

    /// Fails if a folder of cases belongs to no suite, since nothing would run those cases.
    pub(crate) fn check_folders() -> Result<()> {
        for entry in fs::read_dir(cases_root())? {
            let path = entry?.path();
            if !Self::all().any(|suite| suite.directory() == path) {
                return Err(at(&path, "no suite has this name"));
            }
        }
        Ok(())
    }

    /// A report on where our outcome departs from what `case` states, if it does.
    pub(crate) fn judge(self, case: &Case, actual: Outcome) -> Option<String> {
        let wording = case
            .wording
            .as_ref()
            .and_then(|wording| first_difference("wording", wording.as_bytes(), &actual.stderr));
        case.expected
            .difference(&self.comparable(actual))
            .or(wording)
    }

    pub(crate) fn comparable(self, mut outcome: Outcome) -> Outcome {
        if self.stderr == Stderr::Places {
            outcome.stderr = places::reduce(&outcome.stderr);
        }
        outcome
    }

    fn directory(self) -> PathBuf {
        cases_root().join(self.applet)
    }

    pub(crate) fn cases(self) -> Result<Vec<Case>> {
        let mut cases = self.examples()?;
        for file in self.files()? {
            cases.extend(file.cases()?.into_iter().map(|(_, case)| case));
        }
        Ok(cases)
    }

    pub(crate) fn examples(self) -> Result<Vec<Case>> {
        if !self.has_page {
            return Ok(Vec::new());
        }
        let path = project_root().join(format!("docs/{}.md", self.applet));
        examples::extract(self.applet, &read(&path)?).map_err(|error| at(&path, error))
    }

    pub(crate) fn files(self) -> Result<Vec<CaseFile>> {
        let directory = self.directory();
        let mut paths = Vec::new();
        for entry in fs::read_dir(&directory).map_err(|error| at(&directory, error))? {
            paths.push(entry?.path());
        }
        paths.retain(|path| path.extension().is_some_and(|suffix| suffix == "toml"));
        if paths.is_empty() {
            return Err(at(&directory, "the suite has no cases"));
        }
        paths.sort();
        paths
            .into_iter()
            .map(|path| CaseFile::load(self.applet, path))
            .collect()
    }
}

/// One family of cases. The document keeps its comments and layout when it is re-recorded.
pub(crate) struct CaseFile {
    applet: &'static str,
    pub path: PathBuf,
    pub document: DocumentMut,
}

impl CaseFile {
    fn load(applet: &'static str, path: PathBuf) -> Result<Self> {
        let document = read(&path)?.parse().map_err(|error| at(&path, error))?;
        Ok(Self {
            applet,
            path,
            document,
        })
    }

    /// Each case, with the key of its table.
    pub fn cases(&self) -> Result<Vec<(String, Case)>> {
        let family = self.path.file_stem().unwrap_or_default().display();
        let mut cases = Vec::new();
        for (key, table) in self.document.iter() {
            let case = Case::parse(
                self.applet,
                format!("{}::{family}::{key}", self.applet),
                table,
            )
            .map_err(|error| at(&self.path, format!("[{key}]: {error}")))?;
            cases.push((key.to_owned(), case));
        }
        Ok(cases)
    }
}

pub(crate) fn project_root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn cases_root() -> PathBuf {
    project_root().join("conformance/cases")
}

pub(crate) fn read(path: &Path) -> Result<String> {
    fs::read_to_string(path).map_err(|error| at(path, error))
}

fn at(path: &Path, error: impl std::fmt::Display) -> Box<dyn std::error::Error> {
    format!("{}: {error}", path.display()).into()
}

#[test]
fn a_suite_without_a_folder_is_an_error() {
    let suite = Suite {
        applet: "absent",
        has_page: false,
        ..Suite::ALL[0]
    };
    assert!(suite.cases().is_err());
}
