//! The files that a run includes: finding them, and telling when two are the same.

mod frameworks;
pub mod open;
mod prerequisites;
mod same_file;
mod search;

pub use same_file::SameFiles;
pub use search::{Header, HeaderId, Headers, Search};
