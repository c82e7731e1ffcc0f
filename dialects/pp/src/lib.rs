//! The pp dialect: `@` directives, functions and loops in plain text.
//!
//! pp never reads a result again, so its input can be compiled. `compile` turns
//! one top-level directive at a time into flat `bytecode`, and the `machine` runs it.
//! Both keep their stacks on the heap, and text between directives goes straight
//! to the output.
//!
//! This crate is internal, and any release may change it. Programs embed `macrobox`.

mod builtins;
mod bytecode;
mod characters;
mod compile;
mod dump;
mod error;
mod lists;
mod machine;
mod number;
mod options;
mod scopes;
mod session;
mod state;
mod value;

pub use options::options;
pub use session::{run, run_with};
