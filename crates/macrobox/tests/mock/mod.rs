//! A machine of its own for a test: a home, a `PATH` and a mock compiler, in a temporary folder.

#![allow(dead_code, reason = "each test file uses its own part")]

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_macrobox");

/// An exit status, standard output and standard error.
pub type Outcome = (i32, String, String);

/// A folder that is `HOME`. `PATH` is its `bin`, which has `macrobox`, `cpp` and `macrobox-cc`.
pub struct Machine(TempDir);

impl Machine {
    pub fn without_compiler(files: &[(&str, &str)]) -> Self {
        let machine = Self(TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap());
        fs::create_dir(machine.path("bin")).unwrap();
        for name in ["bin/macrobox", "bin/cpp", "bin/macrobox-cc"] {
            symlink(BINARY, machine.path(name)).unwrap();
        }
        files
            .iter()
            .for_each(|(name, text)| machine.write(name, text));
        machine
    }

    /// With a GCC 13 as `bin/gcc`.
    pub fn new(files: &[(&str, &str)]) -> Self {
        let machine = Self::without_compiler(files);
        machine.install("bin/gcc", "13");
        machine
    }

    /// Puts the mock compiler at `path`. A folder has one version, and one list of calls.
    pub fn install(&self, path: &str, version: &str) {
        self.write(Path::new(path).with_file_name("version"), version);
        // A copy could be busy, while a process that another thread has forked holds it open.
        fs::hard_link(compiler(), self.path(path)).unwrap();
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        fs::canonicalize(self.0.path()).unwrap().join(name)
    }

    pub fn write(&self, name: impl AsRef<Path>, text: &str) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn write_script(&self, name: &str, body: &str) {
        self.write(name, &format!("#!/bin/sh\n{body}\n"));
        fs::set_permissions(self.path(name), fs::Permissions::from_mode(0o755)).unwrap();
    }

    #[track_caller]
    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The lines that have been added to a log since it was last taken.
    pub fn take_lines(&self, name: &str) -> Vec<String> {
        let text = fs::read_to_string(self.path(name)).unwrap_or_default();
        self.write(name, "");
        text.lines().map(String::from).collect()
    }

    /// Runs a shell command. In what it prints, the machine's folder is `~`.
    pub fn run(&self, script: &str) -> Outcome {
        let home = self.path("").components().collect::<PathBuf>();
        let output = Command::new("/bin/sh")
            .args(["-c", script])
            .current_dir(&home)
            .env_clear()
            .env("HOME", &home)
            .env("PATH", self.path("bin"))
            .env("MACROBOX_LOG", self.path("log"))
            .output()
            .unwrap();
        let text = |bytes| {
            String::from_utf8(bytes)
                .unwrap()
                .replace(home.to_str().unwrap(), "~")
        };
        (
            output.status.code().unwrap(),
            text(output.stdout),
            text(output.stderr),
        )
    }

    /// What a command prints that must succeed without a message.
    #[track_caller]
    pub fn output(&self, script: &str) -> String {
        let (status, output, messages) = self.run(script);
        assert_eq!((status, &*messages), (0, ""), "{script}");
        output
    }

    /// What a command says that must fail.
    #[track_caller]
    pub fn failure(&self, script: &str) -> String {
        let (status, _, messages) = self.run(script);
        assert_eq!(status, 1, "{script}: {messages}");
        messages
    }
}

/// The mock compiler, built once for each file of tests.
fn compiler() -> &'static Path {
    static BUILT: OnceLock<PathBuf> = OnceLock::new();
    BUILT.get_or_init(|| {
        let folder = TempDir::new_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
        let built = folder.path().join("compiler");
        let source = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/mock/compiler.rs");
        let rustc = std::env::var_os("RUSTC").unwrap_or("rustc".into());
        let status = Command::new(rustc)
            .args(["--edition=2024", source, "-o"])
            .arg(&built)
            .status();
        assert!(status.unwrap().success());
        let path =
            Path::new(env!("CARGO_TARGET_TMPDIR")).join(concat!("mock-", env!("CARGO_CRATE_NAME")));
        fs::rename(built, &path).unwrap();
        path
    })
}
