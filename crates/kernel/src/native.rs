//! Macros that an embedding program writes in Rust.

use std::fmt;
use std::sync::Arc;

/// From a call's arguments to its result, or to the message of an error.
pub type Function = dyn Fn(&[&[u8]]) -> Result<Vec<u8>, String> + Send + Sync;

/// A closure that the input calls by name. Clones share the closure.
#[derive(Clone)]
pub struct Native {
    pub name: Vec<u8>,
    pub function: Arc<Function>,
}

impl Native {
    pub fn new(
        name: impl Into<Vec<u8>>,
        function: impl Fn(&[&[u8]]) -> Result<Vec<u8>, String> + Send + Sync + 'static,
    ) -> Self {
        Self {
            name: name.into(),
            function: Arc::new(function),
        }
    }
}

impl fmt::Debug for Native {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Native({})", self.name.escape_ascii())
    }
}
