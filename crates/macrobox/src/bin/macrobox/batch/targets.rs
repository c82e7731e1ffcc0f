//! Which target an entry is preprocessed for: its own compiler, if that may be started.
//!
//! A compilation database may be anyone's, so the program that it names is asked only if it is the
//! compiler of that name on the user's `PATH`, or matches a `--trust-compiler` pattern.

use std::collections::HashMap;
use std::env::consts::{ARCH, OS};
use std::path;
use std::sync::{Mutex, PoisonError};

use macrobox_cpp::profiles::{built_in_targets, default_profile_path};
use macrobox_cpp::{COMPILER_VARIABLE, NO_COMPILER, TargetName, find_compiler};
use macrobox_kernel::host::path::{base_name, climbs, folder_of, has_folder, program_name};
use macrobox_kernel::host::{Host, System, os};
use macrobox_kernel::installed::Program;
use macrobox_kernel::message;

use super::database::Entry;
use crate::cc::names::without_version;

pub(super) struct Targets {
    /// The patterns of `--trust-compiler`.
    trusted: Vec<Vec<u8>>,
    /// The folder of the user's profiles, with its slash.
    profiles: Option<Vec<u8>>,
    /// Off under `MACROBOX_COMPILER=none`.
    asks: bool,
    /// The target of each compiler so far; `None` is cpp's default.
    chosen: Mutex<HashMap<Vec<u8>, Option<TargetName>>>,
}

impl Targets {
    pub(super) fn new(trusted: impl Iterator<Item = Vec<u8>>) -> Self {
        let is_relative = |pattern: &[u8]| has_folder(pattern) && !pattern.starts_with(b"*");
        Self {
            trusted: trusted
                .map(|pattern| {
                    if is_relative(&pattern) {
                        absolute(&pattern)
                    } else {
                        pattern
                    }
                })
                .collect(),
            profiles: default_profile_path(&System)
                .map(|path| folder_of(&absolute(&path)).to_vec()),
            asks: System.variable(COMPILER_VARIABLE).as_deref() != Some(NO_COMPILER),
            chosen: Mutex::default(),
        }
    }

    /// The entry's target; `None` is cpp's default. `warn` hears once of each compiler that cannot be followed.
    pub(super) fn of(&self, entry: &Entry, warn: impl FnOnce(&[u8])) -> Option<TargetName> {
        let compiler = match has_folder(&entry.compiler) {
            true => absolute(&entry.locate(&entry.compiler)),
            false => entry.compiler.clone(),
        };
        let mut chosen = self.chosen.lock().unwrap_or_else(PoisonError::into_inner);
        let choose = |compiler: &Vec<u8>| {
            self.choose(compiler).unwrap_or_else(|warning| {
                warn(&warning);
                None
            })
        };
        chosen.entry(compiler).or_insert_with_key(choose).clone()
    }

    /// The error is a warning that the default target must do.
    fn choose(&self, compiler: &[u8]) -> Result<Option<TargetName>, Vec<u8>> {
        let name = base_name(compiler);
        let own = (self.profiles.as_ref()).map(|folder| message!(folder, name, ".profile"));
        if let Some(path) = own.filter(|path| System.status(path).is_ok()) {
            return Ok(Some(TargetName::Profile(path)));
        }
        let found = self
            .asks
            .then(|| find_compiler(compiler, &System))
            .flatten();
        if let Some(path) = found
            .as_ref()
            .and_then(|program| self.path_to_start(program))
        {
            return Ok(Some(TargetName::Compiler(path)));
        }
        let name = String::from_utf8_lossy(name);
        let (machine, is_clang) = (foreign_machine(&name), name.contains("clang"));
        if let Some(target) =
            built_in_targets().find(|&target| !is_clang && machine == Some(target))
        {
            return Ok(Some(TargetName::Profile(target.into())));
        }
        let advice = match found {
            _ if !self.asks && !is_clang && machine.is_none() => return Ok(None),
            _ if !self.asks => message!("is not asked under ", COMPILER_VARIABLE, "=none"),
            None => b"is not installed".to_vec(),
            Some(program) => message!(
                "is asked only with --trust-compiler=",
                absolute(&program.path)
            ),
        };
        Err(message!(
            "using cpp's default target, since ",
            compiler,
            " ",
            advice
        ))
    }

    /// The path by which `program` may be started, if by any.
    fn path_to_start(&self, program: &Program) -> Option<Vec<u8>> {
        let (path, name) = (absolute(&program.path), base_name(&program.path));
        let is_plain = !climbs(&path);
        let is_matched = |pattern: &Vec<u8>| match has_folder(pattern) {
            true => is_plain && matches(pattern, &path) || matches(pattern, &program.real_path),
            false => matches(pattern, name),
        };
        if self.trusted.iter().any(is_matched) {
            return Some(path);
        }
        // Any other program on `PATH` would take the options of a question in its own way.
        let is_compiler = ["cc", "++", "cxx", "clang"]
            .iter()
            .any(|end| without_version(&program_name(name)).ends_with(end.as_bytes()));
        let on_path = find_compiler(name, &System)
            .filter(|it| is_compiler && it.real_path == program.real_path)?;
        Some(absolute(&on_path.path))
    }
}

fn absolute(path: &[u8]) -> Vec<u8> {
    path::absolute(os::native(path)).map_or_else(|_| path.to_vec(), os::path_bytes)
}

/// Whether `text` fits `pattern`, in which `?` is any byte and `*` any bytes, slashes too.
fn matches(pattern: &[u8], text: &[u8]) -> bool {
    // Whether the pattern so far fits the text's start of each length.
    let mut fits = vec![false; text.len() + 1];
    fits[0] = true;
    for &wanted in pattern {
        if wanted == b'*' {
            let first = fits.iter().position(|&fit| fit).unwrap_or(fits.len());
            fits[first..].fill(true);
        } else {
            let longer = fits
                .iter()
                .zip(text)
                .map(|(&fit, &byte)| fit && (wanted == b'?' || wanted == byte));
            fits = [false].into_iter().chain(longer).collect();
        }
    }
    fits[text.len()]
}

/// The `arm-none-eabi` of `arm-none-eabi-gcc-12`, unless it names this machine.
fn foreign_machine(compiler: &str) -> Option<&str> {
    let drivers = ["-gcc", "-g++", "-clang", "-cc", "-c++"];
    let machine = &compiler[..drivers.iter().find_map(|driver| compiler.find(driver))?];
    let is_native = machine.starts_with(ARCH) && machine.contains(OS);
    // A wrapper such as `afl-gcc` is a native compiler too.
    ((machine.contains('-') || machine == "avr") && !is_native).then_some(machine)
}

#[cfg(test)]
mod tests {
    use super::matches;

    #[test]
    fn a_pattern_must_fit_the_whole_text() {
        for (pattern, fits) in [
            ("*", true),
            ("/opt/*/g?c", true),
            ("*c*c*", true),
            ("/opt/*/g", false),
            ("opt*", false),
            ("", false),
        ] {
            assert_eq!(
                matches(pattern.as_bytes(), b"/opt/a/b/gcc"),
                fits,
                "{pattern}"
            );
        }
    }
}
