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
mod paste_stringify;

pub use builtins::{Builtin, BuiltinState, Use};
pub use definition::{Bodies, Details};
