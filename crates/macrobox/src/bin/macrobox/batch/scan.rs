//! The dependencies of a whole project in one file, as plain JSON or as P1689.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use serde_json::{Value, json};

use super::database::Entry;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ScanFormat {
    Json,
    P1689,
}

pub(super) struct ProjectScan {
    format: ScanFormat,
    /// The JSON of each entry by its number, so that the file does not depend on the order of work.
    records: Mutex<BTreeMap<usize, String>>,
}

impl ProjectScan {
    pub(super) fn new(format: ScanFormat) -> Self {
        let records = Mutex::default();
        Self { format, records }
    }

    /// `files` and `modules` are what cpp writes for [`Product::Scan`](macrobox_cpp::Product::Scan).
    pub(super) fn record(&self, number: usize, entry: &Entry, files: &[u8], modules: &[u8]) {
        let text = |bytes: &[u8]| Value::from(String::from_utf8_lossy(bytes));
        let mut rule = serde_json::from_slice::<Value>(modules)
            .ok()
            .and_then(|file| file.pointer("/rules/0").cloned())
            .unwrap_or(json!({}));
        let record = match self.format {
            ScanFormat::P1689 => {
                rule["work-directory"] = text(&entry.directory);
                for module in rule
                    .get_mut("provides")
                    .and_then(Value::as_array_mut)
                    .into_iter()
                    .flatten()
                {
                    module["source-path"] = text(&entry.file);
                }
                rule
            }
            ScanFormat::Json => {
                let names = |key: &str| {
                    Vec::from_iter(
                        rule[key]
                            .as_array()
                            .into_iter()
                            .flatten()
                            .map(|module| &module["logical-name"]),
                    )
                };
                let files = files
                    .split(|&byte| byte == 0)
                    .filter(|path| !path.is_empty());
                json!({
                    "directory": text(&entry.directory),
                    "file": text(&entry.file),
                    "output": rule["primary-output"],
                    "dependencies": Vec::from_iter(files.map(text)),
                    "provides": names("provides"),
                    "requires": names("requires"),
                })
            }
        };
        let mut records = self.records.lock().unwrap_or_else(PoisonError::into_inner);
        records.insert(number, record.to_string());
    }

    /// The whole file, with a line for each entry.
    pub(super) fn finish(self) -> String {
        let records = self
            .records
            .into_inner()
            .unwrap_or_else(PoisonError::into_inner);
        let array = format!(
            "[\n{}\n]",
            Vec::from_iter(records.into_values()).join(",\n")
        );
        match self.format {
            ScanFormat::Json => format!("{array}\n"),
            ScanFormat::P1689 => format!("{{\"version\":1,\"revision\":0,\"rules\":{array}}}\n"),
        }
    }
}
