//! Where an applet's cases live, and which tool is its reference.

use std::fs;
use std::path::{Path, PathBuf};

use toml_edit::DocumentMut;

use crate::case::Case;
use crate::{Result, examples};

/// All the cases of one applet.
#[derive(Clone, Copy)]
pub struct Suite {
    pub(crate) applet: &'static str,
    pub(crate) reference: &'static str,
}

impl Suite {
    pub const ALL: &[Suite] = &[Suite {
        applet: "m4",
        reference: "/usr/bin/m4",
    }];

    pub(crate) fn cases(self) -> Result<Vec<Case>> {
        let mut cases = self.examples()?;
        for file in self.files()? {
            cases.extend(file.cases()?.into_iter().map(|(_, case)| case));
        }
        Ok(cases)
    }

    pub(crate) fn examples(self) -> Result<Vec<Case>> {
        let path = project_root().join(format!("docs/{}.md", self.applet));
        examples::extract(self.applet, &read(&path)?).map_err(|error| at(&path, error))
    }

    pub(crate) fn files(self) -> Result<Vec<CaseFile>> {
        let directory = project_root().join("conformance/cases").join(self.applet);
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
