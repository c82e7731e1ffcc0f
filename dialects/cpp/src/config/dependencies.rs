//! The rule for make that the `-M` options write.

use macrobox_kernel::host::path::{base_name, with_suffix};
use macrobox_kernel::message;
use macrobox_kernel::run::depfile::{Colon, quote_for_make};

use crate::config::modules::Modules;

/// A name that would end after this column starts a new line.
const LAST_COLUMN: usize = 72;

/// What the `-M` options, or the variables that stand in for them, ask for.
#[derive(Clone, Debug, Default)]
pub struct Request {
    /// Off under `-MM` and `-MMD`.
    pub system_headers: bool,
    /// In place of a rule, the name of each file, ended by a NUL.
    pub is_plain_list: bool,
    /// `-MG`
    pub missing_are_generated: bool,
    /// Where the rule goes: `None` is the run's output, and `-` is standard output.
    pub file: Option<Vec<u8>>,
    /// The rule is added to the file, as `DEPENDENCIES_OUTPUT` asks.
    pub appends: bool,
    /// The targets of `-MT` and `-MQ`, as they are to be printed.
    pub(crate) targets: Vec<Vec<u8>>,
    /// `-Mno-modules`
    pub(crate) omits_modules: bool,
    /// `-fdeps-format=p1689r5`: the modules go to a file of their own, and not into the rule.
    pub(crate) module_scan: Option<ModuleScan>,
    /// `-MP`
    pub(crate) phony_targets: bool,
    /// `SUNPRO_DEPENDENCIES`
    pub(crate) omits_main_file: bool,
}

/// Where a P1689 file goes, and what it names.
#[derive(Clone, Debug)]
pub struct ModuleScan {
    /// `-fdeps-file`
    pub file: Vec<u8>,
    /// `-fdeps-target`, in order. The last is the primary output.
    pub targets: Vec<Vec<u8>>,
}

impl Request {
    /// The files that are written beside the run's output.
    pub fn files(&self) -> impl Iterator<Item = Vec<u8>> {
        let scan = self.module_scan.iter().map(|scan| &scan.file);
        self.file
            .iter()
            .chain(scan)
            .filter(|&file| file != b"-")
            .cloned()
    }

    /// The rule for `files`, of which the first is the main file, or empty for
    /// standard input. With nothing to depend on there is no rule.
    pub(crate) fn rule(&self, files: &[Vec<u8>], modules: &Modules) -> Vec<u8> {
        let Some(main) = files.first() else {
            return Vec::new();
        };
        if self.is_plain_list {
            return files
                .iter()
                .flat_map(|file| [file, &b"\0"[..]].concat())
                .collect();
        }
        let listed = &files[usize::from(main.is_empty() || self.omits_main_file)..];
        let listed: Vec<_> = listed.iter().map(|file| quoted(file)).collect();
        if listed.is_empty() {
            return Vec::new();
        }
        let no_modules = Modules::default();
        let lists_modules = !self.omits_modules && self.module_scan.is_none();
        let modules = if lists_modules { modules } else { &no_modules };
        let mut targets = self.targets.clone();
        if targets.is_empty() {
            targets.push(default_target(main));
        }
        targets.extend(modules.provided().map(compiled_interface));
        let mut rule = Rule::default();
        rule.add_line(&targets, ":", &listed);
        if self.phony_targets {
            // GNU cpp passes over the first name even when it is not the main file.
            for file in &listed[1..] {
                rule.text.extend([file, &b":\n"[..]].concat());
            }
        }
        rule.add_modules(&targets, modules);
        rule.text
    }
}

#[derive(Default)]
struct Rule {
    text: Vec<u8>,
    column: usize,
}

impl Rule {
    fn add_line(&mut self, targets: &[Vec<u8>], joint: &str, prerequisites: &[Vec<u8>]) {
        self.column = 0;
        targets.iter().for_each(|target| self.add(target));
        self.text.extend(joint.bytes());
        self.column += joint.len();
        prerequisites.iter().for_each(|name| self.add(name));
        self.text.push(b'\n');
    }

    /// GCC's rules for modules: each is a phony target, `NAME.c++m`, that stands for its
    /// compiled interface.
    fn add_modules(&mut self, targets: &[Vec<u8>], modules: &Modules) {
        let phony = |name| message!(quoted(name), ".c++m");
        let required: Vec<_> = modules.required().map(phony).collect();
        if !required.is_empty() {
            self.add_line(targets, ":", &required);
        }
        if let Some(name) = modules.provided() {
            let (phony, interface) = ([phony(name)], [compiled_interface(name)]);
            self.add_line(&phony, ":", &interface);
            self.add_line(&[], ".PHONY:", &phony);
            self.add_line(&interface, ":|", &targets[..1]);
        }
        if !required.is_empty() {
            self.add_line(&[], "CXX_IMPORTS +=", &required);
        }
    }

    fn add(&mut self, name: &[u8]) {
        if self.column > 0 {
            if self.column + name.len() > LAST_COLUMN {
                self.text.extend(b" \\\n");
                self.column = 0;
            }
            self.text.push(b' ');
            self.column += 1;
        }
        self.text.extend(name);
        self.column += name.len();
    }
}

/// The targets of `-MT` (`plain`) and `-MQ` (`to_quote`) in GNU cpp's order:
/// the plain ones come first, and each moves the first of the others to the end.
pub(crate) fn targets(plain: &[Vec<u8>], to_quote: &[Vec<u8>]) -> Vec<Vec<u8>> {
    let mut others: Vec<_> = to_quote.iter().map(|name| quoted(name)).collect();
    if let Some(turns) = plain.len().checked_rem(others.len()) {
        others.rotate_left(turns);
    }
    let plain = plain.iter().map(|name| without_dot_slash(name).to_vec());
    plain.chain(others).collect()
}

/// Where GCC's default module mapper puts the compiled interface of a module.
fn compiled_interface(module: &[u8]) -> Vec<u8> {
    let name: Vec<_> = module
        .iter()
        .map(|&byte| if byte == b':' { b'-' } else { byte })
        .collect();
    quoted(&message!("gcm.cache/", name, ".gcm"))
}

fn default_target(main: &[u8]) -> Vec<u8> {
    match main {
        b"" => b"-".to_vec(),
        _ => quoted(&with_suffix(base_name(main), b".o")),
    }
}

pub(crate) fn without_dot_slash(mut name: &[u8]) -> &[u8] {
    while let Some(rest) = name.strip_prefix(b"./") {
        name = &rest[rest.iter().take_while(|&&byte| byte == b'/').count()..];
    }
    name
}

fn quoted(name: &[u8]) -> Vec<u8> {
    quote_for_make(without_dot_slash(name), Colon::Bare)
}
