//! The search path for headers.
//!
//! It is three chains in a row: folders for `"file"` alone, the user's folders,
//! and the system's. A folder is dropped if it does not exist, if it comes
//! earlier in its own chain, or if the system's chain has it, so that a system
//! header stays one however it is reached.

use std::io::ErrorKind;

use macrobox_kernel::host::Host;
use macrobox_kernel::host::path::split_list;
use macrobox_kernel::message;
use macrobox_kernel::message::reason;

use super::Log;
use crate::config::SearchPath;
use crate::config::features::Feature;
use crate::config::language::{Family, Language};
use crate::config::warnings::{Warning, Warnings};
use crate::platform::installed::FRAMEWORK_REMARK;
use crate::platform::{Target, freestanding};
use crate::token::{Folder, HeaderKind, Layout};

/// A folder as an option names it.
enum Prefixed {
    /// The path as it is, or after the `-iprefix` that was in force.
    Whole(Vec<u8>, Layout),
    /// The path after the compiler's own prefix.
    InCompiler(Vec<u8>),
    /// The path after the system root.
    InRoot(Vec<u8>, Layout),
}

#[derive(Default)]
pub(super) struct SearchOptions {
    pub quoted: Vec<Vec<u8>>,
    pub angled: Vec<(Vec<u8>, Layout)>,
    /// How many `-I` came before `-I-`.
    pub barrier: Option<usize>,
    system: Vec<Prefixed>,
    angled_with_prefix: Vec<Prefixed>,
    pub last: Vec<Vec<u8>>,
    pub prefix: Option<Vec<u8>>,
    /// `-B`
    pub tool_prefixes: Vec<Vec<u8>>,
    pub root: Option<Vec<u8>>,
    pub header_root: Option<Vec<u8>>,
    pub omits_standard: bool,
    pub omits_cxx_library: bool,
}

impl SearchOptions {
    pub fn add_system(&mut self, path: &[u8], layout: Layout) {
        self.system.push(Prefixed::Whole(path.to_vec(), layout));
    }

    pub fn add_system_in_root(&mut self, path: &[u8], layout: Layout) {
        self.system.push(Prefixed::InRoot(path.to_vec(), layout));
    }

    /// The manual puts `-iwithprefix` with `-idirafter`, but GCC puts it here.
    pub fn add_system_with_prefix(&mut self, path: &[u8]) {
        self.system.push(self.prefixed(path));
    }

    pub fn add_with_prefix(&mut self, path: &[u8]) {
        self.angled_with_prefix.push(self.prefixed(path));
    }

    fn prefixed(&self, path: &[u8]) -> Prefixed {
        match &self.prefix {
            Some(prefix) => Prefixed::Whole([prefix, path].concat(), Layout::Plain),
            None => Prefixed::InCompiler(path.to_vec()),
        }
    }
}

/// What it takes to turn the options into a path.
pub(super) struct Builder<'a> {
    pub options: &'a SearchOptions,
    pub target: &'a Target,
    pub language: &'a Language,
    pub warnings: &'a Warnings,
    pub verbose: bool,
    pub host: &'a dyn Host,
    pub log: &'a mut Log,
}

/// A folder that may be searched, and whether its absence is worth a warning.
struct Candidate {
    folder: Folder,
    is_expected: bool,
}

impl Candidate {
    fn with_layout(mut self, layout: Layout) -> Self {
        self.folder.layout = layout;
        self
    }
}

/// One folder may be searched both for headers and for frameworks.
type Identity = ((u64, u64), Layout);
type Chain = Vec<(Folder, Identity)>;

impl Builder<'_> {
    pub fn build(mut self) -> SearchPath {
        let system = self.prune(self.system_chain(), &[], None);
        let angled = self.prune(self.angled_chain(), &system, None);
        let quoted = self.prune(
            self.quoted_chain(),
            &system,
            angled.first().map(|(_, identity)| *identity),
        );
        let path = SearchPath {
            angled_from: quoted.len(),
            folders: [quoted, angled, system]
                .into_iter()
                .flatten()
                .map(|(folder, _)| folder)
                .collect(),
            searches_beside_includer: self.options.barrier.is_none(),
        };
        if self.verbose {
            self.print(&path);
        }
        path
    }

    fn quoted_chain(&self) -> Vec<Candidate> {
        let before_barrier = &self.options.angled[..self.options.barrier.unwrap_or(0)];
        let quoted = (self.options.quoted.iter()).map(|path| self.named(path, HeaderKind::User));
        self.users_folders(before_barrier).chain(quoted).collect()
    }

    fn angled_chain(&self) -> Vec<Candidate> {
        let after_barrier = &self.options.angled[self.options.barrier.unwrap_or(0)..];
        let of_driver = (self.target.folders(b"")).filter(|it| it.kind == HeaderKind::User);
        self.users_folders(after_barrier)
            .chain(of_driver.map(|folder| optional(folder.path, folder.kind)))
            .chain(self.prefixed(&self.options.angled_with_prefix, HeaderKind::User))
            .chain(self.listed_in("CPATH", HeaderKind::User))
            .collect()
    }

    /// GCC accepts `-F`, and ignores it.
    fn users_folders(&self, folders: &[(Vec<u8>, Layout)]) -> impl Iterator<Item = Candidate> {
        (folders.iter())
            .filter(|(_, layout)| {
                *layout == Layout::Plain || self.language.has(Feature::Frameworks)
            })
            .map(|(path, layout)| self.named(path, HeaderKind::User).with_layout(*layout))
    }

    fn system_chain(&self) -> Vec<Candidate> {
        let variable = match (self.language.family, self.language.objective) {
            (Family::Cxx, true) => "OBJCPLUS_INCLUDE_PATH",
            (Family::Cxx, false) => "CPLUS_INCLUDE_PATH",
            (_, true) => "OBJC_INCLUDE_PATH",
            (_, false) => "C_INCLUDE_PATH",
        };
        let of_tools = self.options.tool_prefixes.iter().map(|prefix| {
            let path = [prefix.strip_suffix(b"/").unwrap_or(prefix), b"/include"].concat();
            optional(path, HeaderKind::SystemC)
        });
        of_tools
            .chain(self.prefixed(&self.options.system, HeaderKind::SystemC))
            .chain(self.listed_in(variable, HeaderKind::System))
            .chain(self.standard_folders())
            .chain(
                self.options
                    .last
                    .iter()
                    .map(|path| self.named(path, HeaderKind::SystemC)),
            )
            .collect()
    }

    /// With `-iprefix`, the compiler's own folders are tried beneath it first.
    fn standard_folders(&self) -> Vec<Candidate> {
        if self.options.omits_standard {
            return Vec::new();
        }
        let folders: Vec<_> = (self.target.folders(self.root().unwrap_or_default()))
            .filter(|folder| folder.kind != HeaderKind::User)
            .filter(|folder| !(self.options.omits_cxx_library && folder.kind == HeaderKind::System))
            .collect();
        let moved = folders.iter().filter_map(|folder| {
            let prefix = self.options.prefix.as_deref()?;
            let rest = folder
                .path
                .strip_prefix(self.target.profile.about("prefix")?)?;
            Some(optional([prefix, rest].concat(), folder.kind))
        });
        let mut candidates: Vec<_> = moved.collect();
        candidates.extend(folders.into_iter().map(|folder| {
            optional(
                self.or_freestanding(self.resolved(folder.path)),
                folder.kind,
            )
            .with_layout(folder.layout)
        }));
        candidates
    }

    /// Our own headers stand in for those of a built-in target whose compiler is not installed.
    fn or_freestanding(&self, path: Vec<u8>) -> Vec<u8> {
        let profile = &self.target.profile;
        let about = |key| profile.about(key).unwrap_or_default();
        let is_own = profile.is_built_in()
            && path.ends_with(&message!(
                about("machine"),
                "/",
                about("release"),
                "/include"
            ));
        match is_own && self.host.status(&message!(path, "/stddef.h")).is_err() {
            true => freestanding::FOLDER.to_vec(),
            false => path,
        }
    }

    /// Some compilers resolve links in their standard folders. A profile has
    /// them resolved already, but for those beneath a root and the C++ folders that were missing.
    fn resolved(&self, path: Vec<u8>) -> Vec<u8> {
        let resolves = self.target.profile.about("folders") == Some(b"resolved");
        let is_due =
            self.root().is_some() || memchr::memmem::find(&path, b"/../include/").is_some();
        (resolves && is_due)
            .then(|| self.host.real_path(&path).ok())
            .flatten()
            .unwrap_or(path)
    }

    fn root(&self) -> Option<&[u8]> {
        (self.options.header_root.as_deref())
            .or(self.options.root.as_deref())
            .or(self.target.profile.about("sysroot"))
    }

    /// A leading `=` or `$SYSROOT` stands for the system root, if there is one.
    fn named(&self, path: &[u8], kind: HeaderKind) -> Candidate {
        let rest = path.strip_prefix(b"=").or(path.strip_prefix(b"$SYSROOT"));
        let path = match rest.and_then(|rest| Some([self.root()?, rest])) {
            Some(parts) => parts.concat(),
            None => path.to_vec(),
        };
        Candidate {
            folder: Folder {
                path,
                kind,
                layout: Layout::Plain,
            },
            is_expected: true,
        }
    }

    fn prefixed(&self, paths: &[Prefixed], kind: HeaderKind) -> impl Iterator<Item = Candidate> {
        paths.iter().map(move |path| match path {
            Prefixed::Whole(path, layout) => self.named(path, kind).with_layout(*layout),
            Prefixed::InRoot(rest, layout) => {
                optional(message!(self.root().unwrap_or_default(), rest), kind).with_layout(*layout)
            }
            Prefixed::InCompiler(rest) => optional(
                [
                    self.target.profile.about("prefix").unwrap_or_default(),
                    rest,
                ]
                .concat(),
                kind,
            ),
        })
    }

    /// An empty element is the working folder, but an empty variable has no elements.
    fn listed_in(&self, variable: &str, kind: HeaderKind) -> Vec<Candidate> {
        let Some(list) = self.host.variable(variable).filter(|list| !list.is_empty()) else {
            return Vec::new();
        };
        split_list(&list)
            .map(|path| optional(if path.is_empty() { b"." } else { path }.to_vec(), kind))
            .collect()
    }

    /// `next` is the first folder of the chain after this one, which need not be searched twice running.
    fn prune(
        &mut self,
        candidates: Vec<Candidate>,
        system: &[(Folder, Identity)],
        next: Option<Identity>,
    ) -> Chain {
        let mut chain = Chain::new();
        let count = candidates.len();
        for (index, candidate) in candidates.into_iter().enumerate() {
            let Some(identity) = self.identify(&candidate) else {
                continue;
            };
            let is_in =
                |chain: &[(Folder, Identity)]| chain.iter().any(|(_, other)| *other == identity);
            let path = &candidate.folder.path;
            if is_in(system) {
                self.ignore(
                    "duplicate",
                    path,
                    "  as it is a non-system directory that duplicates a system directory\n",
                );
            } else if is_in(&chain) || index + 1 == count && next == Some(identity) {
                self.ignore("duplicate", path, "");
            } else {
                chain.push((candidate.folder, identity));
            }
        }
        chain
    }

    fn identify(&mut self, candidate: &Candidate) -> Option<Identity> {
        let Folder { path, layout, .. } = &candidate.folder;
        if path == freestanding::FOLDER {
            return Some(((0, 0), *layout));
        }
        match self.host.status(path) {
            Ok(status) if status.is_directory => return Some((status.identity, *layout)),
            Ok(_) => self.log.warn(
                self.warnings,
                Warning::Always,
                &[path, b": not a directory"],
            ),
            Err(error) => {
                let message: [&[u8]; 3] = [path, b": ", &reason(&error).into_bytes()];
                match error.kind() {
                    ErrorKind::NotFound if candidate.is_expected => {
                        self.log
                            .warn(self.warnings, Warning::MissingIncludeDirs, &message);
                    }
                    ErrorKind::NotFound | ErrorKind::PermissionDenied => {}
                    _ => self.log.error(&message),
                }
                self.ignore("nonexistent", path, "");
            }
        }
        None
    }

    /// Other programs read these lines of `-v`, so they are GNU's.
    fn ignore(&mut self, why: &str, path: &[u8], remark: &str) {
        if self.verbose {
            let line = [
                b"ignoring ",
                why.as_bytes(),
                b" directory \"",
                path,
                b"\"\n",
                remark.as_bytes(),
            ];
            self.log.print(line.concat());
        }
    }

    fn print(&mut self, path: &SearchPath) {
        let (quoted, angled) = path.folders.split_at(path.angled_from);
        for (form, folders) in [("\"...\"", quoted), ("<...>", angled)] {
            self.log
                .print(message!("#include ", form, " search starts here:\n"));
            for folder in folders {
                let remark = match folder.layout {
                    Layout::Plain => "",
                    Layout::Frameworks => FRAMEWORK_REMARK,
                };
                self.log.print(message!(" ", folder.path, remark, "\n"));
            }
        }
        self.log.print(b"End of search list.\n".into());
    }
}

fn optional(path: Vec<u8>, kind: HeaderKind) -> Candidate {
    Candidate {
        folder: Folder {
            path,
            kind,
            layout: Layout::Plain,
        },
        is_expected: false,
    }
}
