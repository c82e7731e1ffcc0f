//! Linux, macOS and the BSDs.

mod attributes;
mod files;
#[cfg(all(target_os = "linux", feature = "landlock"))]
mod landlock;
mod names;
mod processes;
mod streams;

pub use attributes::*;
pub(crate) use files::*;
pub use names::*;
pub use processes::*;
pub(crate) use streams::*;
