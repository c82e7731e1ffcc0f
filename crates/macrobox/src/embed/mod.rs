//! The library. A `Processor` spells its settings as a dialect's command line, and runs
//! the dialect on a host that collects the results. So it does just what the applet does.
//!
//! The public types are its own, so that the kernel's are free to change.

mod capture;
pub(crate) mod diagnostic;
pub(crate) mod expansion;
mod host;
pub(crate) mod processor;
mod relay;
