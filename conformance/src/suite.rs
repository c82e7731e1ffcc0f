//! Where an applet's cases live, and which tool is its reference.

use std::fs;
use std::path::{Path, PathBuf};

use toml_edit::DocumentMut;

use crate::case::Case;
use crate::{Result, examples};

/// All the cases of one applet.
#[derive(Clone, Copy)]
pub struct Suite {
    pub applet: &'static str,
    /// Absent where a manual is the only authority.
    pub(crate) reference: Option<&'static str>,
}

impl Suite {
    const ALL: &[Suite] = &[
        Suite {
            applet: "m4",
            reference: Some("/usr/bin/m4"),
        },
        Suite {
            applet: "bsdm4",
            reference: None,
        },
        Suite {
            applet: "cpp",
            reference: Some("/usr/bin/cpp"),
        },
        Suite {
            applet: "gpp",
            reference: Some("/usr/bin/gpp"),
        },
        Suite {
            applet: "pp",
            reference: None,
        },
    ];

    /// The suites that have a folder of cases.
    pub fn all() -> impl Iterator<Item = Suite> {
        Self::ALL
            .iter()
            .copied()
            .filter(|suite| suite.directory().is_dir())
    }

    fn directory(self) -> PathBuf {
        project_root().join("conformance/cases").join(self.applet)
    }

    pub(crate) fn cases(self) -> Result<Vec<Case>> {
        let mut cases = self.examples()?;
        for file in self.files()? {
            cases.extend(file.cases()?.into_iter().map(|(_, case)| case));
        }
        Ok(cases)
    }

    pub(crate) fn examples(self) -> Result<Vec<Case>> {
        let page = self.applet.trim_start_matches("bsd");
        let path = project_root().join(format!("docs/{page}.md"));
        examples::extract(self.applet, &read(&path)?).map_err(|error| at(&path, error))
    }

    pub(crate) fn files(self) -> Result<Vec<CaseFile>> {
        let directory = self.directory();
        let mut paths = Vec::new();
        for entry in fs::read_dir(&directory).map_err(|error| at(&directory, error))? {
            paths.push(entry?.path());
        }
        paths.retain(|path| path.extension().is_some_and(|suffix| suffix == "toml"));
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

pub(crate) fn read(path: &Path) -> Result<String> {
    fs::read_to_string(path).map_err(|error| at(path, error))
}

fn at(path: &Path, error: impl std::fmt::Display) -> Box<dyn std::error::Error> {
    format!("{}: {error}", path.display()).into()
}
