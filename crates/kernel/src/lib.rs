//! What the macrobox dialects share. The kernel knows none of them, keeps no
//! global state, and reaches the outside world only through a [`host::Host`].
//!
//! This crate is internal, and any release may change it. Programs embed `macrobox`.

pub mod block;
pub mod bytes;
pub mod clock;
pub mod diagnostics;
pub mod expansion;
pub mod expr;
pub mod heap;
pub mod host;
pub mod native;
pub mod observer;
pub mod options;
pub mod output;
pub mod path;
pub mod run;
pub mod source;
pub mod symbols;
pub mod text;
pub mod token;
