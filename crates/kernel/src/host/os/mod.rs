//! All that differs between operating systems.
//!
//! `unix/` and `windows/` have the same items in files of the same names, so the rest of
//! macrobox is written once. Each item is described in `unix/`; its twin in `windows/`
//! says only how it differs.
//!
//! | File | Job |
//! | --- | --- |
//! | `names` | The spelling of paths and of programs, and the user's folders |
//! | `files` | Opening and describing a file, and the steps of replacing one |
//! | `attributes` | What a file has beside its contents: owner, permissions and extended attributes |
//! | `streams` | Standard input and output, and waiting on a pipe |
//! | `processes` | The shell, exit statuses, links to a program, and this process |

#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

#[cfg(unix)]
pub use unix::*;
#[cfg(windows)]
pub use windows::*;
