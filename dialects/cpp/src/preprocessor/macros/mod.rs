//! C's macros, on the kernel's token expander.
//!
//! [`definition`] keeps what `#define` read, and [`body`] compiles that at the first use.
//! [`expansion`] is the expander's view of the preprocessor. It calls on [`paste_stringify`]
//! for `##` and `#`, on [`builtins`] for `__LINE__` and its kin, and on [`call_errors`].

mod body;
mod builtins;
mod call_errors;
mod definition;
mod expansion;
mod feature_tests;
mod paste_stringify;

use std::collections::HashSet;

pub use builtins::{Builtin, Use};
pub use definition::{Bodies, MacroInfo};
use macrobox_kernel::symbols::Symbol;

use self::builtins::BuiltinState;
use crate::config::warnings::Warning;
use crate::config::{Config, Dump};
use crate::preprocessor::directives::Assertions;

/// What is known of names beside the kernel's table of macros.
#[derive(Default)]
pub struct Definitions {
    pub bodies: Bodies,
    builtins: BuiltinState,
    pub assertions: Assertions,
    /// The names of `#pragma GCC poison`.
    pub poisoned: HashSet<Symbol>,
    /// `-dU` or `-Wunused-macros` is on.
    pub notes_uses: bool,
    /// The names that `-dU` has reported.
    pub used_names: HashSet<Symbol>,
}

impl Definitions {
    pub fn new(config: &Config) -> Self {
        Self {
            notes_uses: config.dump == Dump::Used || config.warnings.is_on(Warning::UnusedMacros),
            ..Self::default()
        }
    }
}
