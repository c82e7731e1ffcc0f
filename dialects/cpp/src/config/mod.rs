//! Everything that the command line, the environment and the target decide.

pub mod dependencies;
pub mod features;
pub mod language;
pub mod modules;
pub mod warnings;

use macrobox_kernel::options::Shared;

use crate::config::features::Feature;
use crate::config::language::Language;
use crate::config::warnings::Warnings;
use crate::platform::Features;
use crate::token::Folder;

/// One run, ready to start.
pub struct Config {
    /// `None` is standard input.
    pub input: Option<Vec<u8>>,
    /// `None` is standard output.
    pub output: Option<Vec<u8>>,
    pub language: Language,
    /// The target's macros in GCC's order, each line `NAME BODY` or `NAME(A,B) BODY`.
    pub predefined: Vec<u8>,
    /// `-D`, `-U` and `-A` in order, after those that GCC's driver adds (`_GNU_SOURCE`).
    pub actions: Vec<Action>,
    /// The target's own assertions, each `predicate(answer)`.
    pub assertions: Vec<Vec<u8>>,
    pub features: Features,
    pub imacros: Vec<Vec<u8>>,
    /// `stdc-predef.h`, where the target reads it.
    pub preinclude: Option<Vec<u8>>,
    pub includes: Vec<Vec<u8>>,
    pub search: SearchPath,
    /// `--embed-dir`: where `#embed` looks.
    pub embed_folders: Vec<Vec<u8>>,
    /// `-fmax-include-depth`
    pub include_depth: usize,
    pub stage: Stage,
    pub comments: Comments,
    pub dump: Dump,
    /// `-dI`
    pub dump_includes: bool,
    /// Off under `-P`.
    pub linemarkers: bool,
    /// Off under `-M` and `-MM`, which print dependencies instead.
    pub prints_text: bool,
    /// The folder to name after the first linemarker, under `-g` or `-fworking-directory`.
    pub working_directory: Option<Vec<u8>>,
    /// Off under `-ftrack-macro-expansion=0`.
    pub tracks_expansion: bool,
    /// `-H`
    pub lists_headers: bool,
    /// `-fcanonical-system-headers`
    pub shortens_system_paths: bool,
    /// `-fpch-preprocess` or `-fpch-deps`
    pub seeks_precompiled: bool,
    /// `-remap`
    pub remaps: bool,
    /// `-fmacro-prefix-map` and `-ffile-prefix-map`: old and new, in order.
    pub prefix_map: Vec<(Vec<u8>, Vec<u8>)>,
    /// Clang's `-ffile-reproducible`: `__FILE__` has no `./` and no doubled slash.
    pub tidies_file_names: bool,
    /// `-fexec-charset`, for character constants.
    pub exec_charset: Option<Vec<u8>>,
    /// Off under `-fno-show-column`.
    pub shows_column: bool,
    pub message_form: MessageForm,
    pub warnings: Warnings,
    pub dependencies: Option<crate::config::dependencies::Request>,
    /// The options that all applets share. `-finput-charset` sets their encoding.
    pub shared: Shared,
}

impl Config {
    /// Whether only directives count, as under GCC's `-M` and `-dM`: the text between them
    /// is neither printed nor expanded.
    pub fn skips_text(&self) -> bool {
        let is_printed = self.prints_text && self.dump != Dump::Only;
        let scans_modules = self.language.modules
            && (self.dependencies.as_ref()).is_some_and(|it| it.module_scan.is_some());
        !is_printed && !scans_modules && !self.language.has(Feature::ExpandsUnprintedText)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    /// The argument of `-D`, as given.
    Define(Vec<u8>),
    Undefine(Vec<u8>),
    /// `predicate=answer` or `predicate(answer)`
    Assert(Vec<u8>),
    Unassert(Vec<u8>),
}

/// The folders that exist, without duplicates, in the order of search.
pub struct SearchPath {
    pub folders: Vec<Folder>,
    /// Where the search for `<file>` starts; that for `"file"` starts at 0.
    pub angled_from: usize,
    /// Off after `-I-`.
    pub searches_beside_includer: bool,
}

/// GCC's forms of a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MessageForm {
    Plain,
    /// `-fdiagnostics-color=always`
    Coloured,
    /// `-fdiagnostics-format=json`
    Json,
}

/// How much of the work is done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Whole,
    /// `-fdirectives-only`
    DirectivesOnly,
    /// `-fpreprocessed`
    Preprocessed,
    /// Both flags: expands what `-fdirectives-only` left.
    MacrosOnly,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Comments {
    #[default]
    Discard,
    /// `-C`
    Keep,
    /// `-CC`
    KeepInMacros,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dump {
    Nothing,
    /// `-dM`
    Only,
    /// `-dD`
    Definitions,
    /// `-dN`
    Names,
    /// `-dU`
    Used,
}
