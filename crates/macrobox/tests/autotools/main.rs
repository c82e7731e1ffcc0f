//! The Autoconf programs, on the made-up installation beside this file: a script that answers
//! macrobox's questions, and a macro library of a few lines. `tools/autotools/compare` runs
//! them beside the real ones.

mod aclocal;
mod autom4te;
mod autoreconf;

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use tempfile::TempDir;

const INSTALLATION: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/autotools/installation");
const INSTALLED: &str = "aclocal autoconf autoheader autom4te automake autoreconf libtoolize";

/// A package's folder, with a home and an installation of its own.
struct Package(TempDir);

#[derive(Debug)]
struct Outcome {
    status: i32,
    stdout: String,
    /// Without the line that the made-up `AC_INIT` prints.
    stderr: String,
    /// How often that line was printed.
    m4_runs: usize,
}

impl Package {
    /// `body` follows `AC_INIT` in `configure.ac`, from line 2 on.
    fn new(body: &str) -> Self {
        let package = Self(tempfile::tempdir().unwrap());
        package.configure_ac(body);
        let programs = package.home().join("bin");
        fs::create_dir(&programs).unwrap();
        for name in INSTALLED.split(' ') {
            symlink(format!("{INSTALLATION}/program"), programs.join(name)).unwrap();
        }
        symlink(env!("CARGO_BIN_EXE_macrobox"), programs.join("macrobox")).unwrap();
        let settings = format!(
            "begin-language: Autoconf-without-aclocal-m4\nargs: -B '{INSTALLATION}/share/autoconf'\n"
        );
        fs::write(package.home().join(".autom4te.cfg"), settings).unwrap();
        package
    }

    fn home(&self) -> &Path {
        self.0.path()
    }

    fn path(&self, name: &str) -> PathBuf {
        self.home().join("package").join(name)
    }

    fn configure_ac(&self, body: &str) {
        self.write("configure.ac", &format!("AC_INIT([name])\n{body}\n"));
    }

    fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn mode(&self, name: &str) -> u32 {
        self.path(name).metadata().unwrap().permissions().mode() & 0o777
    }

    /// Runs shell commands in the package.
    fn run(&self, script: &str) -> Outcome {
        let output = Command::new("/bin/sh")
            .args(["-c", &format!("umask 022; {script}")])
            .current_dir(self.path(""))
            .env_clear()
            .env(
                "PATH",
                format!("{}/bin:/usr/bin:/bin", self.home().display()),
            )
            .env("HOME", self.home())
            .env("SHARE", format!("{INSTALLATION}/share"))
            .stdin(Stdio::null())
            .output()
            .unwrap();
        let stderr = String::from_utf8(output.stderr).unwrap();
        Outcome {
            status: output.status.code().unwrap(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            m4_runs: stderr.matches("m4 runs\n").count(),
            stderr: stderr.replace("m4 runs\n", ""),
        }
    }

    #[track_caller]
    fn succeed(&self, script: &str) -> Outcome {
        let outcome = self.run(script);
        assert_eq!(outcome.status, 0, "{script}: {outcome:?}");
        outcome
    }

    /// Runs a script that must end with status 1, and returns its messages.
    #[track_caller]
    fn fail(&self, script: &str) -> String {
        let outcome = self.run(script);
        assert_eq!(outcome.status, 1, "{script}: {outcome:?}");
        outcome.stderr
    }

    /// The installed programs that were started since the last call, with their arguments.
    fn started(&self) -> String {
        let log = self.home().join("started");
        let text = fs::read_to_string(&log).unwrap_or_default();
        fs::write(log, "").unwrap();
        text
    }
}

#[test]
fn the_links_are_installed_only_on_request() {
    let package = Package::new("");
    package.succeed("macrobox --install plain && macrobox --install all --autotools");
    assert!(!package.path("plain/autoconf").exists() && package.path("all/m4").exists());
    // A link that comes first on PATH is passed over in the search for the installed program.
    let versions =
        package.succeed("PATH=$PWD/all:$PATH; autoreconf -V; aclocal --version; autoconf");
    assert_eq!(
        versions.stdout,
        "autoreconf (made up) 2.72\naclocal (made up) 1.16.5\n"
    );
    assert_eq!(package.read("configure"), "#!/bin/sh\n\n");
}

#[test]
fn without_an_installation_there_is_help_and_a_clear_error() {
    let package = Package::new("");
    let alone = "binary=$(command -v macrobox); PATH=/none; $binary";
    for name in [
        "autom4te",
        "autoconf",
        "autoheader",
        "aclocal",
        "autoreconf",
    ] {
        let help = package.succeed(&format!("{alone} {name} --help")).stdout;
        assert!(
            help.starts_with(&format!("Usage: {name} [OPTION]...")),
            "{help}"
        );
        let page = package.succeed(&format!("{alone} manual {name}")).stdout;
        assert!(page.contains("warnings"), "{page}");
    }
    assert_eq!(
        package.fail(&format!("{alone} autoconf")),
        "autoconf: error: no autoconf is installed on PATH; macrobox needs the macros of Autoconf\n"
    );
}

#[test]
fn an_untested_version_gets_the_job_with_our_m4() {
    let package = Package::new("");
    let script =
        "export MACROBOX_LOG=log; AUTOCONF_VERSION=2.69 macrobox autoconf --new --max-steps 9 &&
        AUTOMAKE_VERSION=1.18 macrobox aclocal -I m4";
    assert_eq!(
        package.succeed(script).stdout,
        "installed autoconf --new: 42 --max-steps 9\ninstalled aclocal -I m4: 42 \n"
    );
    let log = package.read("log");
    assert!(log.contains("Autoconf 2.69 has not been tested"), "{log}");
    assert!(log.contains("Automake 1.18 has not been tested"), "{log}");
}

#[test]
fn a_variable_that_names_another_m4_is_obeyed() {
    let package = Package::new("NAME");
    let outcome = package.succeed("M4=cat macrobox autoconf -f");
    assert_eq!(outcome.stdout, "installed autoconf -f: eval(6 * 7) \n");
    for m4 in ["m4", "macrobox m4"] {
        let variables = format!("M4='{m4} -DNAME=value' AUTOM4TE='macrobox autom4te'");
        let outcome = package.succeed(&format!("{variables} macrobox autoconf -o -"));
        assert_eq!(outcome.stdout, "#!/bin/sh\nvalue\n");
    }
}
