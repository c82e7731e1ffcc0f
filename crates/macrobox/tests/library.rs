//! The library, through its public interface alone.

use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, thread};

use macrobox::{Dialect, Error, Expansion, Processor, Severity};
use tempfile::TempDir;

const DIALECTS: [Dialect; 4] = [Dialect::M4, Dialect::Cpp, Dialect::Gpp, Dialect::Pp];

fn processor(dialect: Dialect) -> Processor {
    Processor::new(dialect).options((dialect == Dialect::Cpp).then_some("-P"))
}

fn include(dialect: Dialect, name: impl AsRef<Path>) -> String {
    let name = name.as_ref().display();
    match dialect {
        Dialect::M4 => format!("include(`{name}')"),
        Dialect::Pp => format!("@include({name})\n"),
        _ => format!("#include \"{name}\"\n"),
    }
}

fn call(dialect: Dialect, name: &str) -> String {
    format!("{}{name}\n", if dialect == Dialect::Pp { "@" } else { "" })
}

#[track_caller]
fn words(outcome: Result<Expansion, Error>) -> String {
    let text = outcome.unwrap().text().into_owned();
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_fails(outcome: Result<Expansion, Error>, reason: &str) {
    let error = outcome.unwrap_err().to_string();
    assert!(error.contains(reason), "{error}");
}

fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, contents) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }
    folder
}

/// `path` with its links resolved, and without the mark that Windows then puts in front of it.
fn resolved(path: &Path) -> PathBuf {
    let real = path.canonicalize().unwrap();
    real.to_str().unwrap().trim_start_matches(r"\\?\").into()
}

/// Runs one test again in a process of its own, whose streams and environment are the test's.
/// `None` in that process.
fn rerun(test: &str, prepare: impl FnOnce(&mut Command)) -> Option<String> {
    if env::var_os("IS_RERUN").is_some() {
        return None;
    }
    let mut command = Command::new(env::current_exe().unwrap());
    prepare(
        command
            .args([test, "--exact", "--nocapture"])
            .env("IS_RERUN", "1"),
    );
    let output = command.output().unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert!(printed.contains("ok. 1 passed"), "{printed}");
    Some(printed)
}

#[test]
fn every_dialect_takes_definitions_and_files_in_memory() {
    for dialect in DIALECTS {
        for is_sandboxed in [true, false] {
            let processor = processor(dialect)
                .sandbox(is_sandboxed)
                .define("NAME", "a=b c")
                .file("lib/inner", call(dialect, "NAME"));
            let expansion = processor.expand(include(dialect, "lib/inner"));
            assert!(!is_sandboxed || expansion.as_ref().unwrap().dependencies().is_empty());
            assert_eq!(words(expansion), "a=b c", "{dialect:?}");
        }
    }
}

#[test]
fn cpp_finds_files_in_memory_by_either_form_and_beside_their_includer() {
    for is_sandboxed in [true, false] {
        let cpp = processor(Dialect::Cpp)
            .sandbox(is_sandboxed)
            .file(
                "sys/a.h",
                "#pragma once\n#include \"b.h\"\n#include \"../c.h\"\n",
            )
            .file("sys/b.h", "b\n")
            .file("c.h", "c\n");
        let input = "#include <sys/a.h>\n#include \"sys/a.h\"\n";
        assert_eq!(words(cpp.expand(input)), "b c");
    }
}

#[test]
fn memory_comes_before_an_include_folder() {
    let folder = folder_with(&[("both", "disk\n"), ("sub/only", "deep\n")]);
    let only = resolved(&folder.path().join("sub/only"));
    for dialect in DIALECTS {
        let processor = processor(dialect).include_folder(folder.path());
        let input = include(dialect, "both") + &include(dialect, "sub/only");
        assert_eq!(words(processor.expand(&input)), "disk deep");
        let expansion = processor.file("both", "memory\n").expand(&input);
        assert_eq!(expansion.as_ref().unwrap().dependencies(), [&*only]);
        assert_eq!(words(expansion), "memory deep");
    }
}

#[test]
fn a_file_on_disk_includes_its_neighbours_and_files_in_memory() {
    for dialect in DIALECTS {
        let input = include(dialect, "near") + &include(dialect, "virtual");
        let folder = folder_with(&[("main", &input), ("near", "near\n")]);
        let processor = processor(dialect).file("virtual", "virtual\n");
        let expansion = processor.expand_file(folder.path().join("main"));
        assert_eq!(expansion.as_ref().unwrap().dependencies().len(), 2);
        assert_eq!(words(expansion), "near virtual");
        assert_fails(
            processor.expand_file(folder.path().join("absent")),
            "absent",
        );
    }
}

#[test]
fn the_sandbox_reads_only_what_it_was_given() {
    let folder = folder_with(&[("open/a", ""), ("private", "private\n")]);
    let (open, private) = (folder.path().join("open"), folder.path().join("private"));
    // On Windows, most users may not make a symbolic link.
    #[cfg(unix)]
    std::os::unix::fs::symlink(&private, open.join("link")).unwrap();
    for dialect in DIALECTS {
        let plain = processor(dialect);
        assert_fails(plain.expand(include(dialect, &private)), "sandbox");
        let confined = plain.clone().include_folder(&open).file("b", "");
        #[cfg(unix)]
        assert_fails(confined.expand(include(dialect, "link")), "sandbox");
        assert!(confined.expand(include(dialect, "../private")).is_err());
        let trusting = plain.sandbox(false);
        assert_eq!(
            words(trusting.expand(include(dialect, &private))),
            "private"
        );
    }
}

#[test]
fn the_sandbox_hides_the_current_directory_and_the_environment() {
    let folder = folder_with(&[("here", "here\n"), ("path/there", "there\n")]);
    let test = "the_sandbox_hides_the_current_directory_and_the_environment";
    let path = folder.path().join("path");
    let prepare = |command: &mut Command| {
        command
            .current_dir(&folder)
            .env("MACROBOX_OPTIONS", "--no-such-option");
        command.env("M4PATH", &path).env("CPATH", &path);
    };
    if rerun(test, prepare).is_some() {
        return;
    }
    let here = DIALECTS.map(|dialect| (dialect, "here"));
    for (dialect, name) in here
        .into_iter()
        .chain([(Dialect::M4, "there"), (Dialect::Cpp, "there")])
    {
        let (processor, input) = (processor(dialect), include(dialect, name));
        assert!(processor.expand(&input).is_err(), "{dialect:?}");
        assert_eq!(words(processor.sandbox(false).expand(&input)), name);
    }
}

#[test]
fn commands_run_only_outside_the_sandbox() {
    let folder = TempDir::new().unwrap();
    let mark = folder.path().join("mark");
    let command = format!("echo >{}", mark.display()).replace('\\', "/");
    for (processor, input) in [
        (processor(Dialect::M4), format!("syscmd(`{command}')")),
        (
            processor(Dialect::Gpp).options(["-x"]),
            format!("#exec {command}\n"),
        ),
        (processor(Dialect::Pp), format!("@syscmd({command})")),
    ] {
        assert_fails(processor.expand(&input), "sandbox");
        assert!(!mark.exists());
        processor.sandbox(false).expand(&input).unwrap();
        fs::remove_file(&mark).unwrap();
    }
}

#[test]
fn nothing_is_printed_and_nothing_exits() {
    if let Some(printed) = rerun("nothing_is_printed_and_nothing_exits", |_| {}) {
        return assert!(!printed.contains("leak"), "{printed}");
    }
    let input = "leak1 syscmd(`echo leak2&& >&2 echo leak3')esyscmd(`echo leak4&& exit 5')sysval`'\
                 errprint(`leak5')m4exit(3)";
    let m4 = processor(Dialect::M4).sandbox(false);
    let error = m4.expand(input).unwrap_err();
    assert_eq!(error.status(), 3);
    let end = if cfg!(windows) { "\r\n" } else { "\n" };
    assert_eq!(
        error.expansion().text(),
        format!("leak1 leak2{end}leak4{end}5")
    );
    assert_eq!(
        error.expansion().log(),
        format!("leak3{end}leak5").as_bytes()
    );
    assert_eq!(error.to_string(), "error: ended with status 3: leak5");
    for dialect in DIALECTS {
        assert_fails(processor(dialect).options(["--leak"]).expand(""), "leak");
    }
}

#[test]
fn an_error_has_its_place_and_its_chain_of_calls() {
    let m4 = processor(Dialect::M4).file("lib", "\ndefine(`load', `include(`absent')')");
    let error = m4.expand("include(`lib')before\n\nload after").unwrap_err();
    assert_eq!(error.expansion().text(), "\nbefore\n\n after");
    let diagnostic = error.diagnostic();
    assert_eq!(diagnostic.severity, Severity::Error);
    assert_eq!(diagnostic.location.as_ref().unwrap().to_string(), "stdin:3");
    let load = diagnostic.chain.last().unwrap();
    assert_eq!(load.name, "load");
    assert_eq!(load.defined.as_ref().unwrap().to_string(), "lib:2");
}

#[test]
fn a_warning_is_no_failure() {
    let expansion = processor(Dialect::Cpp)
        .expand("#define A 1\n#define A 2\nA")
        .unwrap();
    let [warning] = expansion.diagnostics() else {
        panic!("{expansion:?}");
    };
    assert_eq!(warning.severity, Severity::Warning);
    assert_eq!(warning.notes[0].location.line, 1);
    assert_eq!(expansion.into_output(), b"2\n");
}

#[test]
fn a_flood_of_messages_is_cut_short_but_keeps_the_error() {
    let input = "#warning w\n".repeat(1500) + "#error at last\n#error again\n";
    let error = processor(Dialect::Cpp).expand(input).unwrap_err();
    assert_eq!(error.diagnostic().message, "#error at last");
    let diagnostics = error.expansion().diagnostics();
    assert_eq!(diagnostics.len(), 1002);
    assert_eq!(
        diagnostics[1001].message,
        "501 more diagnostics are left out"
    );

    let m4 = processor(Dialect::M4).function("mebibyte", |_| Ok(vec![b'.'; 1 << 20]));
    let expansion = m4.expand("errprint(mebibyte)".repeat(17)).unwrap();
    assert_eq!(expansion.log().len(), 16 << 20);
}

#[test]
fn each_limit_stops_a_run() {
    let m4 = || processor(Dialect::M4);
    assert_fails(
        m4().max_depth(10).expand("define(`a', `len(a)')a"),
        "--max-depth",
    );
    let doubling = "define(`a', `a(`$1$1')')a(.)";
    assert_fails(m4().max_memory(1 << 16).expand(doubling), "--max-memory");
    for dialect in DIALECTS {
        let processor = processor(dialect).define("A", "text");
        // In pp, a mere reference to a symbol is no step.
        let name = if dialect == Dialect::Pp {
            "sum(1,2)"
        } else {
            "A"
        };
        let input = call(dialect, name).repeat(100);
        assert_fails(
            processor.clone().max_steps(10).expand(&input),
            "--max-steps",
        );
        assert_fails(
            processor.clone().max_output(10).expand(&input),
            "--max-output",
        );
        processor
            .max_steps(1000)
            .max_output(1000)
            .expand(&input)
            .unwrap();
    }
}

#[test]
fn a_reader_may_hold_any_bytes_and_may_fail() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("cable unplugged"))
        }
    }
    for dialect in DIALECTS {
        let processor = processor(dialect);
        let expansion = processor.expand_reader(b"\"caf".chain(&b"\xe9\"\n"[..]));
        assert_eq!(expansion.unwrap().output(), b"\"caf\xe9\"\n");
        assert!(
            processor.expand_reader(b"a\n".chain(Broken)).is_err(),
            "{dialect:?}"
        );
    }
}

#[test]
fn a_closure_is_a_macro_of_m4_and_pp() {
    let join = |dialect| {
        processor(dialect).function("join", |arguments| match arguments {
            [first, second] => Ok([*first, *second].join(&b'+')),
            _ => Err("two, please".into()),
        })
    };
    assert_eq!(words(join(Dialect::M4).expand("join(incr(1), b)")), "2+b");
    assert_eq!(words(join(Dialect::Pp).expand("@join(@sum(1,1),b)")), "2+b");
    assert_fails(
        join(Dialect::M4).expand("\njoin(a)"),
        "stdin:2: error: join: two, please",
    );
    assert_fails(join(Dialect::Pp).expand("@join(a)"), "@join: two, please");
    assert_fails(join(Dialect::Cpp).expand(""), "only m4 and pp");
}

#[test]
fn settings_that_would_be_misread_are_refused() {
    let m4 = || processor(Dialect::M4);
    assert_fails(m4().define("a=b", "c").expand(""), "cannot contain '='");
    assert_fails(m4().file("/a", "").expand(""), "relative path");
    assert_fails(m4().expand_file(""), "empty");
}

#[test]
fn threads_share_a_processor_and_runs_share_nothing() {
    for dialect in DIALECTS {
        let processor = &processor(dialect)
            .define("N", "none")
            .file("n", call(dialect, "N"));
        let count = move |number: usize| {
            let define = match dialect {
                Dialect::M4 => format!("define(`N', {number})"),
                Dialect::Pp => format!("@define(N,{number})\n"),
                _ => format!("#undef N\n#define N {number}\n"),
            };
            let input = [include(dialect, "n"), define, include(dialect, "n")].concat();
            assert_eq!(words(processor.expand(input)), format!("none {number}"));
        };
        thread::scope(|scope| {
            for thread in 0..8 {
                scope.spawn(move || (0..3).for_each(|turn| count(thread * 3 + turn)));
            }
        });
    }
}

mod build_script {
    include!("../examples/build-script/build.rs");

    #[test]
    fn generates_code_and_names_its_sources() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/build-script");
        let (folder, out) = (super::resolved(&folder), tempfile::tempdir().unwrap());
        let test = "build_script::generates_code_and_names_its_sources";
        let Some(printed) = super::rerun(test, |command| {
            command.current_dir(&folder).env("OUT_DIR", out.path());
            command.env("CARGO_PKG_VERSION", "1.2.3");
        }) else {
            return main().unwrap();
        };
        assert_eq!(
            fs::read_to_string(out.path().join("units.rs")).unwrap(),
            "pub const GENERATED_BY: &str = \"1.2.3\";\n\
             pub const KILO: u64 = 1000;\n\
             pub const MEGA: u64 = 1000000;\n"
        );
        for name in ["unit.m4", "units.rs.m4"] {
            let line = format!("cargo::rerun-if-changed={}\n", folder.join(name).display());
            assert!(printed.contains(&line), "{printed}");
        }
    }
}

#[test]
fn the_manuals_example_greets() {
    let m4 = Processor::new(Dialect::M4)
        .define("NAME", "world")
        .file("greet.m4", "define(`greet', `Hello, $1!')dnl\n")
        .function("shout", |words| Ok(words.concat().to_ascii_uppercase()));
    let expansion = m4.expand("include(`greet.m4')greet(shout(NAME))");
    assert_eq!(expansion.unwrap().text(), "Hello, WORLD!");
}
