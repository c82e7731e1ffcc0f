//! The table of applets, which drives dispatch, the help, the manuals and `--install`.

use std::ffi::OsString;
use std::process::ExitCode;

use macrobox_kernel::host::{Host, Memory, System};
use macrobox_kernel::options::Description;

/// From the program's name, its arguments and a host to an exit status.
type Entry = fn(&[u8], &[Vec<u8>], &mut dyn Host) -> u8;

/// A program that this binary can be.
pub(crate) struct Applet {
    pub(crate) name: &'static str,
    pub(crate) summary: &'static str,
    /// The applet's own options, without the shared ones.
    pub(crate) options: fn() -> Vec<Description>,
    entry: Entry,
}

pub(crate) const APPLETS: &[Applet] = &[
    Applet {
        name: "m4",
        summary: "The m4 macro processor, compatible with GNU m4 1.4.19",
        options: macrobox_m4::options,
        entry: macrobox_m4::run,
    },
    Applet {
        name: "bsdm4",
        summary: "m4 in its BSD flavour",
        options: macrobox_m4::bsd_options,
        entry: macrobox_m4::run_bsd,
    },
    Applet {
        name: "cpp",
        summary: "The C and C++ preprocessor, compatible with GNU cpp 12",
        options: macrobox_cpp::options,
        entry: macrobox_cpp::run,
    },
    Applet {
        name: "gpp",
        summary: "The Generic Preprocessor, compatible with gpp 2.27",
        options: macrobox_gpp::options,
        entry: macrobox_gpp::run,
    },
    Applet {
        name: "pp",
        summary: "A text preprocessor with functions and loops",
        options: macrobox_pp::options,
        entry: macrobox_pp::run,
    },
];

#[cfg(unix)]
macro_rules! autotool {
    ($program:ident) => {
        Applet {
            name: macrobox_autotools::$program.name,
            summary: macrobox_autotools::$program.summary,
            options: || macrobox_autotools::$program.options(),
            entry: |_, arguments, host| macrobox_autotools::$program.run(arguments, host),
        }
    };
}

/// The applets that need an installed Autoconf, and that `--install` links only when asked.
#[cfg(unix)]
pub(crate) const AUTOTOOLS: &[Applet] = &[
    autotool!(AUTORECONF),
    autotool!(ACLOCAL),
    autotool!(AUTOCONF),
    autotool!(AUTOHEADER),
    autotool!(AUTOM4TE),
];

#[cfg(not(unix))]
pub(crate) const AUTOTOOLS: &[Applet] = &[];

pub(crate) fn all() -> impl Iterator<Item = &'static Applet> {
    APPLETS.iter().chain(AUTOTOOLS)
}

/// The wheel's name for cpp. Under the bare name, it would hide the system's cpp.
const PREFIXED_CPP: &[u8] = b"macrobox-cpp";

/// Names match exactly: `cpp` ends in `pp`, and is another language.
pub(crate) fn find(name: &[u8]) -> Option<&'static Applet> {
    let name = if name == PREFIXED_CPP { b"cpp" } else { name };
    all().find(|applet| name == applet.name.as_bytes())
}

impl Applet {
    /// Runs on the real system. Diagnostics begin with `program`.
    pub(crate) fn start(
        &self,
        program: &[u8],
        arguments: impl Iterator<Item = OsString>,
    ) -> ExitCode {
        macrobox_kernel::allocator::prefer_huge_pages();
        let arguments: Vec<_> = arguments.map(OsString::into_encoded_bytes).collect();
        (self.entry)(program, &arguments, &mut System).into()
    }

    /// What `--help` prints.
    pub(crate) fn help(&self) -> String {
        let mut host = Memory::default();
        (self.entry)(self.name.as_bytes(), &[b"--help".to_vec()], &mut host);
        String::from_utf8_lossy(&host.output()).into_owned()
    }
}
