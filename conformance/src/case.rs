//! One case, read from a TOML table. `conformance/README.md` lists the keys.
//!
//! An unknown key is an error: a misspelt `stderr` would otherwise weaken a case unnoticed.

use toml_edit::Item;

use crate::Result;
use crate::outcome::Outcome;
use crate::suite::{project_root, read};
use crate::system::Systems;

#[derive(Debug, Default)]
pub struct Case {
    pub name: String,
    /// Relative path and contents of each file to create before the run.
    pub files: Vec<(String, String)>,
    pub invocation: Invocation,
    pub stdin: String,
    pub env: Vec<(String, String)>,
    pub expected: Outcome,
    /// Why we deliberately differ from the reference. Such a case is never recorded.
    pub differs: Option<String>,
    /// Our whole stderr, where `expected` holds only the places of diagnostics.
    pub wording: Option<String>,
    pub systems: Systems,
}

#[derive(Debug, PartialEq)]
pub enum Invocation {
    Arguments(Vec<String>),
    /// A `sh` script that finds the applet on its `PATH`.
    Script(String),
}

impl Default for Invocation {
    fn default() -> Self {
        Self::Arguments(Vec::new())
    }
}

impl Case {
    pub fn parse(applet: &str, name: String, item: &Item) -> Result<Self> {
        let table = item.as_table().ok_or("expected a table")?;
        if table.contains_key("args") && table.contains_key("script") {
            return Err("`args` and `script` exclude each other".into());
        }
        let mut case = Self {
            name,
            ..Self::default()
        };
        if let Some(input) = table.get("input") {
            let file = format!("in.{applet}");
            case.files.push((file.clone(), string(input)?));
            case.invocation = Invocation::Arguments(vec![file]);
        }
        for (key, value) in table.iter().filter(|(key, _)| *key != "input") {
            case.set(key, value)
                .map_err(|error| format!("{key}: {error}"))?;
        }
        Ok(case)
    }

    fn set(&mut self, key: &str, value: &Item) -> Result<()> {
        match key {
            "files" => self.files.extend(pairs(value)?),
            "project-files" => {
                for path in strings(value)? {
                    let contents = read(&project_root().join(&path))?;
                    self.files.push((path, contents));
                }
            }
            "target" => {
                // As the user's default profile, which the reference knows nothing of.
                let profile = format!("dialects/cpp/targets/{}.profile", string(value)?);
                let contents = read(&project_root().join(profile))?;
                self.files
                    .push((".config/macrobox/cpp.profile".into(), contents));
                self.env.push(("XDG_CONFIG_HOME".into(), ".config".into()));
            }
            "args" => self.invocation = Invocation::Arguments(strings(value)?),
            "script" => self.invocation = Invocation::Script(string(value)?),
            "stdin" => self.stdin = string(value)?,
            "env" => self.env.extend(pairs(value)?),
            "stdout" => self.expected.stdout = string(value)?.into_bytes(),
            "stderr" => self.expected.stderr = string(value)?.into_bytes(),
            "status" => {
                self.expected.status = value.as_integer().ok_or("expected a number")?.try_into()?;
            }
            "differs" => self.differs = Some(string(value)?),
            "wording" => self.wording = Some(string(value)?),
            "only-on" => self.systems.only = Some(string(value)?.parse()?),
            "not-on" => {
                for (system, reason) in pairs(value)? {
                    if reason.is_empty() {
                        return Err("say why the case cannot apply".into());
                    }
                    self.systems.excluded.push(system.parse()?);
                }
            }
            _ => return Err("unknown key".into()),
        }
        Ok(())
    }
}

fn string(item: &Item) -> Result<String> {
    Ok(item.as_str().ok_or("expected a string")?.to_owned())
}

fn strings(item: &Item) -> Result<Vec<String>> {
    let array = item.as_array().ok_or("expected an array")?;
    array
        .iter()
        .map(|value| Ok(value.as_str().ok_or("expected strings")?.to_owned()))
        .collect()
}

fn pairs(item: &Item) -> Result<Vec<(String, String)>> {
    let table = item.as_table_like().ok_or("expected a table")?;
    table
        .iter()
        .map(|(key, value)| Ok((key.to_owned(), string(value)?)))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(text: &str) -> Result<Case> {
        let document: toml_edit::DocumentMut = text.parse()?;
        Case::parse("m4", String::new(), document.as_item())
    }

    #[test]
    fn input_is_the_default_argument_but_never_overrides_args() {
        let arguments = |word: &str| Invocation::Arguments(vec![word.to_owned()]);
        assert_eq!(parse("input = 'x'").unwrap().invocation, arguments("in.m4"));
        let case = parse("args = ['-P']\ninput = 'x'").unwrap();
        assert_eq!(case.invocation, arguments("-P"));
    }

    #[test]
    fn a_case_is_left_out_only_where_it_says() {
        use crate::System::{Linux, Windows};
        let applies = |text| [Linux, Windows].map(|it| parse(text).unwrap().systems.includes(it));
        assert_eq!(applies(""), [true, true]);
        assert_eq!(applies("not-on.windows = 'no signals'"), [true, false]);
        assert_eq!(applies("only-on = 'windows'"), [false, true]);
        assert!(parse("not-on.windoze = 'no signals'").is_err());
        assert!(parse("not-on.windows = ''").is_err());
    }

    #[test]
    fn a_misspelt_key_is_refused() {
        let error = parse("sterr = 'x'").unwrap_err();
        assert_eq!(error.to_string(), "sterr: unknown key");
    }
}
