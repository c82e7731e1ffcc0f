//! The gpp dialect: the Generic Preprocessor, compatible with gpp 2.27.
//!
//! gpp never rescans. A call's arguments are evaluated, then its body is, and
//! each writes to the sink of its caller. So there is no push-back: `scanner`
//! finds the next construct in a text by the rules of a `syntax::Mode`, and
//! `engine` keeps the texts that are waiting on a stack of its own.
//!
//! This crate is internal, and any release may change it. Programs embed `macrobox`.

mod buffer;
mod definition;
mod engine;
mod expression;
mod file;
mod meta;
mod options;
mod scanner;
mod session;
mod sink;
mod syntax;

pub use options::options;
pub use session::run;
