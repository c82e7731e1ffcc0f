//! The same few programs in every dialect, and a way to run shell scripts on them.

use std::fs;
use std::os::unix::fs::symlink;
use std::process::{Command, Output, Stdio};

use tempfile::tempdir;

struct Dialect {
    /// With the options that make the sample print just its text.
    command: &'static str,
    /// A line that includes `FILE`.
    include: &'static str,
    /// Defines `inner` on line 1, and on line 2 `outer`, which calls it.
    lib: &'static str,
    call: &'static str,
    /// A line whose macro `again` never ends, and doubles its text as it goes.
    runaway: &'static str,
    /// A line that runs `touch ran`, in a dialect that has commands.
    touch: Option<&'static str>,
}

const DIALECTS: &[Dialect] = &[
    Dialect {
        command: "m4",
        include: "include(`FILE')dnl\n",
        lib: "define(`inner',`<$1>')dnl\ndefine(`outer',`inner($1)')dnl\n",
        call: "outer(x)",
        runaway: "define(`again',`again($1$1)')again(x)\n",
        touch: Some("builtin(`syscmd',`touch ran')\n"),
    },
    Dialect {
        command: "cpp -P",
        include: "#include \"FILE\"\n",
        lib: "#define inner(a) <a>\n#define outer(a) inner(a)\n",
        call: "outer(x)",
        runaway: "#define again(x) x x\n#define b(x) again(again(again(again(x))))\n#define c(x) b(b(b(b(x))))\nc(c(c(1)))\n",
        touch: None,
    },
    Dialect {
        command: "gpp -x",
        include: "#include FILE\n",
        lib: "#define inner(a) <a>\n#define outer(a) inner(a)\n",
        call: "outer(x)",
        runaway: "#define again(x) again(x x)\nagain(y)\n",
        touch: Some("#exec touch ran\n"),
    },
    Dialect {
        command: "pp -r 0",
        include: "@include(FILE)\n",
        lib: "@function(inner,a)<@a>@endfun\n@function(outer,a)@inner(@a)@endfun\n",
        call: "@outer(x)",
        runaway: "@function(again,x)@again(@x@x)@endfun@again(y)\n",
        touch: Some("@syscmd(touch ran)\n"),
    },
];

/// Runs `script` for each dialect. It must print `expected` and end with status 0, in time.
///
/// `$X` is the applet, and `including NAME` prints a line that includes a file.
/// The script starts in a folder of four files: `main`, which includes `lib` and
/// prints `first` and `<x>`; `runaway`; and `touch`, which may be empty.
pub fn check(script: &str, expected: &str) {
    let failures: Vec<_> = DIALECTS
        .iter()
        .filter_map(|dialect| {
            let output = run(dialect, script);
            let stdout = String::from_utf8_lossy(&output.stdout);
            let stderr = String::from_utf8_lossy(&output.stderr);
            (stdout != expected || !output.status.success()).then(|| {
                format!(
                    "--- {} printed\n{stdout}--- with errors\n{stderr}--- and {}\n",
                    dialect.command, output.status
                )
            })
        })
        .collect();
    assert!(
        failures.is_empty(),
        "expected\n{expected}{}",
        failures.concat()
    );
}

#[test]
#[should_panic(expected = "exit status: 124")]
fn a_script_that_prints_what_is_expected_still_fails_by_its_status() {
    check("exit 124", "");
}

fn run(dialect: &Dialect, script: &str) -> Output {
    let top = tempdir().unwrap();
    let [bin, job] = ["bin", "job"].map(|name| top.path().join(name));
    fs::create_dir(&bin).unwrap();
    fs::create_dir(&job).unwrap();
    let applet = dialect.command.split(' ').next().unwrap();
    symlink(env!("CARGO_BIN_EXE_macrobox"), bin.join(applet)).unwrap();
    let main = format!(
        "{}first\n{}\n",
        dialect.include.replace("FILE", "lib"),
        dialect.call
    );
    for (name, text) in [
        ("main", &*main),
        ("lib", dialect.lib),
        ("runaway", dialect.runaway),
        ("touch", dialect.touch.unwrap_or_default()),
    ] {
        fs::write(job.join(name), text).unwrap();
    }
    let (before, after) = dialect.include.split_once("FILE").unwrap();
    // A guard that fails may well hang, and `timeout` then ends with status 124.
    Command::new("timeout")
        .args(["60", "sh", "-c"])
        .arg(format!(
            "including() {{ printf %s%s%s \"$BEFORE\" \"$1\" \"$AFTER\"; }}\n{script}"
        ))
        .current_dir(job)
        .env_clear()
        .env("PATH", format!("{}:/usr/bin:/bin", bin.display()))
        .envs([("X", dialect.command), ("BEFORE", before), ("AFTER", after)])
        .stdin(Stdio::null())
        .output()
        .unwrap()
}
