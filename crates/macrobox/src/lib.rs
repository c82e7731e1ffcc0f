//! The m4, cpp, gpp and pp macro processors, as a library.
//!
//! Set up a [`Processor`], then expand any number of inputs with it, from any number
//! of threads. It never prints and never exits.
//!
//! ```
//! use macrobox::{Dialect, Processor};
//!
//! let m4 = Processor::new(Dialect::M4)
//!     .define("NAME", "world")
//!     .file("greet.m4", "define(`greet', `Hello, $1!')dnl\n");
//! let expansion = m4.expand("include(`greet.m4')greet(NAME)")?;
//! assert_eq!(expansion.text(), "Hello, world!");
//! # Ok::<(), macrobox::Error>(())
//! ```
//!
//! Problems are values:
//!
//! ```
//! use macrobox::{Dialect, Processor};
//!
//! let error = Processor::new(Dialect::Cpp).expand("\n#error too old\n").unwrap_err();
//! assert_eq!(error.diagnostic().location.as_ref().unwrap().line, 2);
//! assert_eq!(error.to_string(), "<stdin>:2:2: error: #error too old");
//! ```
//!
//! # What the input may do
//!
//! By default it runs no commands, writes no files, sees no environment variables, and
//! reads only what was given to [`Processor::file`], [`Processor::include_folder`] and
//! [`Processor::expand_file`]. Its steps, memory, output and time are limited.
//! [`Processor::sandbox`] lifts this for input that you trust.
//!
//! # In a build script
//!
//! ```no_run
#![doc = include_str!("../examples/build-script/build.rs")]
//! ```

#![warn(missing_docs)]

mod embed;

pub use embed::diagnostic::{Call, Diagnostic, Location, Note, Severity};
pub use embed::expansion::{Error, Expansion};
pub use embed::processor::{Dialect, Processor};
