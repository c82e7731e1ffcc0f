//! Windows. Files and pipes carry bytes as they are: no line end is translated, and Ctrl-Z ends nothing.

mod attributes;
mod files;
mod names;
mod processes;
mod streams;

pub use attributes::*;
pub(crate) use files::*;
pub use names::*;
pub use processes::*;
pub(crate) use streams::*;
