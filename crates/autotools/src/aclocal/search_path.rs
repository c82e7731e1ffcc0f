//! The folders in which aclocal looks for macros.

use macrobox_kernel::message;

use crate::job::{Job, Result};
use crate::options::{Flag, Options};
use crate::source::lines;
use crate::workspace::{Workspace, joined, tidied, without_repeats};

/// Whose a macro file is, which decides how it gets into `aclocal.m4`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Owner {
    /// Included by name, if that is relative.
    Package,
    /// Copied.
    Automake,
    /// Copied, or installed in the package by `--install`.
    ThirdParty,
}

pub(super) struct SearchPath {
    pub(super) package_folders: Vec<Vec<u8>>,
    pub(super) automake_folder: Vec<u8>,
    pub(super) system_folder: Vec<u8>,
    /// `ACLOCAL_PATH`, the system's folder, and those of its `dirlist`.
    third_party_folders: Vec<Vec<u8>>,
}

impl SearchPath {
    pub(super) fn new(job: &Job, options: &Options) -> Result<Self> {
        let workspace = &job.workspace;
        let given = |flag, variable| options.last(flag).map(Vec::from).or(variable);
        let automake_folder = given(
            Flag::AutomakeFolder,
            workspace.variable("ACLOCAL_AUTOMAKE_DIR"),
        )
        .map_or_else(|| workspace.installation.automake_macro_folder(), Ok)
        .map_err(|text| job.fatal(text))?;
        let system_folder = given(Flag::SystemFolder, None)
            .map_or_else(|| workspace.installation.system_macro_folder(), Ok)
            .map_err(|text| job.fatal(text))?;
        let path = given(Flag::AclocalPath, workspace.variable("ACLOCAL_PATH")).unwrap_or_default();
        let on_path = (path.split(|&byte| byte == b':')).filter(|it| workspace.is_folder(it));
        let mut third_party_folders = Vec::from_iter(on_path.map(Vec::from));
        third_party_folders.push(system_folder.clone());
        third_party_folders.extend(dirlist(workspace, &system_folder));
        Ok(Self {
            package_folders: without_repeats(options.all(Flag::Include).map(tidied)),
            automake_folder,
            system_folder,
            third_party_folders,
        })
    }

    /// Adds `folders` after the package's others, and tells whether any was new.
    pub(super) fn add_package_folders(&mut self, folders: &[Vec<u8>]) -> bool {
        let count = self.package_folders.len();
        self.package_folders = without_repeats([&self.package_folders, folders].concat());
        self.package_folders.len() > count
    }

    /// Every folder, from the one whose macros win.
    pub(super) fn folders(&self) -> impl Iterator<Item = (&Vec<u8>, Owner)> {
        (self
            .package_folders
            .iter()
            .map(|folder| (folder, Owner::Package)))
        .chain([(&self.automake_folder, Owner::Automake)])
        .chain(
            self.third_party_folders
                .iter()
                .map(|folder| (folder, Owner::ThirdParty)),
        )
    }
}

/// The folders that match the patterns in the file `dirlist`, which has one a line.
fn dirlist(workspace: &Workspace, system_folder: &[u8]) -> Vec<Vec<u8>> {
    let text = workspace
        .read(&joined(system_folder, b"dirlist"))
        .unwrap_or_default();
    let patterns = lines(&text).map(<[u8]>::trim_ascii);
    (patterns.filter(|pattern| !matches!(pattern, [] | [b'#', ..])))
        .flat_map(|pattern| glob(workspace, pattern))
        .filter(|path| workspace.is_folder(path))
        .collect()
}

fn glob(workspace: &Workspace, pattern: &[u8]) -> Vec<Vec<u8>> {
    let root = if pattern.starts_with(b"/") { "/" } else { "./" };
    let mut paths = vec![Vec::from(root)];
    for part in pattern
        .split(|&byte| byte == b'/')
        .filter(|part| !part.is_empty())
    {
        let names_in = |folder: &[u8]| {
            if !part.iter().any(|byte| b"*?[".contains(byte)) {
                return vec![part.to_vec()];
            }
            let mut names = workspace.list(folder).unwrap_or_default();
            names.retain(|name| (part[0] == b'.' || name[0] != b'.') && matches(part, name));
            names
        };
        let beneath = |folder: &Vec<u8>| {
            Vec::from_iter(
                names_in(folder)
                    .iter()
                    .map(|name| message!(folder, name, "/")),
            )
        };
        paths = paths.iter().flat_map(beneath).collect();
    }
    paths.iter().map(|path| tidied(path)).collect()
}

/// Whether `name` matches a shell `pattern`. Only the last `*` ever needs to take more.
pub(crate) fn matches(mut pattern: &[u8], mut name: &[u8]) -> bool {
    let mut last_star = None;
    loop {
        if let [b'*', rest @ ..] = pattern {
            (pattern, last_star) = (rest, Some((rest, name)));
            continue;
        }
        let Some((&byte, name_rest)) = name.split_first() else {
            return pattern.is_empty();
        };
        (pattern, name) = match (after_match(pattern, byte), last_star) {
            (Some(rest), _) => (rest, name_rest),
            (None, Some((rest, [_, later @ ..]))) => *last_star.insert((rest, later)),
            (None, _) => return false,
        };
    }
}

/// The rest of `pattern`, if its first element matches `byte`.
fn after_match(pattern: &[u8], byte: u8) -> Option<&[u8]> {
    let (&first, rest) = pattern.split_first()?;
    let (is_negated, class) = rest
        .strip_prefix(b"!")
        .map_or((false, rest), |class| (true, class));
    // A `]` just after the opening is a member.
    let end = class.iter().skip(1).position(|&it| it == b']');
    let Some(end) = end.filter(|_| first == b'[') else {
        return (first == b'?' || first == byte).then_some(rest);
    };
    let (mut members, mut is_member) = (&class[..=end], false);
    while let [low, others @ ..] = members {
        let (high, others) = match others {
            [b'-', high, others @ ..] => (high, others),
            _ => (low, others),
        };
        is_member |= (*low..=*high).contains(&byte);
        members = others;
    }
    (is_member != is_negated).then(|| &class[end + 2..])
}

#[cfg(test)]
mod tests {
    #[test]
    fn patterns_match_as_in_the_shell() {
        for (pattern, name, expected) in [
            ("a*", "a", true),
            ("*b*c", "abbcbc", true),
            ("*b", "abc", false),
            ("a?c", "abc", true),
            ("1.[0-9x]", "1.7", true),
            ("[!0-9]", "7", false),
            ("[]]", "]", true),
            ("[a", "[a", true),
        ] {
            let found = super::matches(pattern.as_bytes(), name.as_bytes());
            assert_eq!(found, expected, "{pattern} {name}");
        }
    }
}
