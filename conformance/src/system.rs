//! The systems that a case can be marked for.

use std::env::consts::{ARCH, OS};
use std::str::FromStr;

/// What a binary was built for. The first three are all Linux.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum System {
    Linux,
    Aarch64,
    Musl,
    Windows,
    Macos,
    Freebsd,
}

impl System {
    pub(crate) fn of_this_build() -> Self {
        match (OS, ARCH) {
            ("linux", "aarch64") => Self::Aarch64,
            ("linux", _) if cfg!(target_env = "musl") => Self::Musl,
            _ => OS.parse().unwrap_or(Self::Linux),
        }
    }
}

impl FromStr for System {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        Ok(match name {
            "linux" => Self::Linux,
            "aarch64" => Self::Aarch64,
            "musl" => Self::Musl,
            "windows" => Self::Windows,
            "macos" => Self::Macos,
            "freebsd" => Self::Freebsd,
            _ => return Err(format!("there is no system '{name}'")),
        })
    }
}

/// Where a case applies: its keys `only-on` and `not-on`.
#[derive(Debug, Default)]
pub struct Systems {
    pub only: Option<System>,
    pub excluded: Vec<System>,
}

impl Systems {
    pub fn includes(&self, system: System) -> bool {
        self.only.is_none_or(|only| only == system) && !self.excluded.contains(&system)
    }
}
