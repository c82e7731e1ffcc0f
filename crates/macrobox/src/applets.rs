//! The table of applets, which drives dispatch, the help and `--install`.

use std::ffi::{OsStr, OsString};
use std::process::ExitCode;

use macrobox_kernel::host::{Host, System};

/// From the program's name, its arguments and a host to an exit status.
type Entry = fn(&[u8], &[Vec<u8>], &mut dyn Host) -> u8;

/// A program that this binary can be.
pub(crate) struct Applet {
    pub(crate) name: &'static str,
    pub(crate) summary: &'static str,
    entry: Entry,
}

pub(crate) const APPLETS: &[Applet] = &[
    Applet {
        name: "m4",
        summary: "The m4 macro processor, compatible with GNU m4 1.4.19",
        entry: macrobox_m4::run,
    },
    Applet {
        name: "bsdm4",
        summary: "m4 in its BSD flavour",
        entry: macrobox_m4::run_bsd,
    },
    Applet {
        name: "cpp",
        summary: "The C and C++ preprocessor, compatible with GNU cpp 12",
        entry: macrobox_cpp::run,
    },
    Applet {
        name: "gpp",
        summary: "The Generic Preprocessor, compatible with gpp 2.27",
        entry: macrobox_gpp::run,
    },
    Applet {
        name: "pp",
        summary: "A text preprocessor with functions and loops",
        entry: macrobox_pp::run,
    },
];

/// Names match exactly: `cpp` ends in `pp`, and is another language.
pub(crate) fn find(name: &OsStr) -> Option<&'static Applet> {
    APPLETS.iter().find(|applet| name == applet.name)
}

impl Applet {
    /// Runs on the real system. Diagnostics begin with `program`.
    pub(crate) fn start(
        &self,
        program: &OsStr,
        arguments: impl Iterator<Item = OsString>,
    ) -> ExitCode {
        macrobox_kernel::heap::prefer_huge_pages();
        let arguments: Vec<_> = arguments.map(OsString::into_encoded_bytes).collect();
        (self.entry)(program.as_encoded_bytes(), &arguments, &mut System).into()
    }
}
