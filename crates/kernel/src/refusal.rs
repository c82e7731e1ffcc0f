//! What the sandbox refuses, as an error that can be told from the system's own.

use std::{error, fmt, io};

/// Something that the sandbox does not allow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Refusal {
    Command,
    Write,
    Outside,
    Special,
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Command => "the sandbox runs no commands",
            Self::Write => "the sandbox writes no files",
            Self::Outside => {
                "the sandbox reads only beneath the input's folder and the include path"
            }
            Self::Special => "the sandbox reads only regular files",
        })
    }
}

impl error::Error for Refusal {}

impl From<Refusal> for io::Error {
    fn from(refusal: Refusal) -> Self {
        Self::new(io::ErrorKind::PermissionDenied, refusal)
    }
}

impl Refusal {
    pub(crate) fn of(error: &io::Error) -> Option<Self> {
        error.get_ref()?.downcast_ref().copied()
    }
}

/// Whether an error is the sandbox's doing.
pub fn is_refusal(error: &io::Error) -> bool {
    Refusal::of(error).is_some()
}
