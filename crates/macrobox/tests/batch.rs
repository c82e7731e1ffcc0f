//! `macrobox batch`, against single runs of the same binary's cpp.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

struct Project(TempDir);

impl Project {
    fn new(files: &[(&str, &str)]) -> Self {
        let project = Self(TempDir::new().unwrap());
        for (name, contents) in files {
            project.write(name, contents);
        }
        project
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    #[track_caller]
    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn macrobox(&self, folder: &str, arguments: &[&str]) -> (Option<i32>, String, String) {
        let folder: PathBuf = self.path(folder).components().collect();
        let output = Command::new(env!("CARGO_BIN_EXE_macrobox"))
            .args(arguments)
            .current_dir(&folder)
            .env_clear()
            .env("PWD", folder)
            .env("MACROBOX_COMPILER", "none")
            .env("XDG_CONFIG_HOME", self.path("config"))
            .output()
            .unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        (
            output.status.code(),
            text(output.stdout),
            text(output.stderr),
        )
    }

    /// The status and the messages.
    fn batch(&self, database: impl AsRef<[u8]>, options: &[&str]) -> (Option<i32>, String) {
        self.write("compile_commands.json", database);
        let arguments = [&["batch", "compile_commands.json"], options].concat();
        let (status, output, messages) = self.macrobox(".", &arguments);
        assert_eq!(output, "");
        (status, messages)
    }

    #[track_caller]
    fn succeeds(&self, entries: &[Value], options: &[&str]) {
        let outcome = self.batch(json!(entries).to_string(), options);
        assert_eq!(outcome, (Some(0), String::new()));
    }

    #[track_caller]
    fn assert_like_cpp(&self, result: &str, folder: &str, arguments: &[&str]) {
        let single = self.macrobox(folder, &[&["cpp"], arguments].concat());
        assert_eq!(single, (Some(0), self.read(result), String::new()));
    }
}

fn entry(command: &str) -> Value {
    json!({"directory": ".", "file": command.rsplit(' ').next(), "command": command})
}

#[test]
fn both_forms_of_command_give_what_a_single_run_does() {
    let project = Project::new(&[
        ("a b.c", "#include \"h.h\"\nA\n"),
        ("h.h", "#define A N M\n"),
    ]);
    let command = r#"/usr/bin/cc -DN=\"x\" '-DM=y z' -O2 -c "a b.c" -o obj/new/one.c.o"#;
    let arguments = ["cc", "-DN=\"it's\"", "-c", "a b.c"];
    let second = json!({"directory": project.path(""), "file": "a b.c", "arguments": arguments});
    project.succeeds(&[entry(command), second], &[]);
    assert!(project.read("obj/new/one.c.i").ends_with("\"x\" y z\n"));
    project.assert_like_cpp(
        "obj/new/one.c.i",
        ".",
        &["-DN=\"x\"", "-DM=y z", "-O2", "a b.c"],
    );
    project.assert_like_cpp("a b.i", ".", &["-DN=\"it's\"", "a b.c"]);
}

#[test]
fn entries_share_no_meaning_of_a_name_and_no_macro() {
    let project = Project::new(&[("guarded.h", "#ifndef G\n#define G\nonce N\n#endif\n")]);
    let source = "#include <own.h>\n#include \"../guarded.h\"\n#include \"../guarded.h\"\n";
    let mut entries = Vec::new();
    for number in 0..12 {
        let folder = format!("d{}", number % 3);
        project.write(&format!("{folder}/a.c"), source);
        project.write(&format!("{folder}/i{}/own.h", number % 3), &folder);
        let command = format!("cc -g -Ii0 -Ii1 -Ii2 -DN={number} -c a.c -o {number}.o");
        entries.push(json!({"directory": folder, "file": "a.c", "command": command}));
    }
    for jobs in ["-j1", "-j5"] {
        project.succeeds(&entries, &[jobs]);
        for number in 0..12 {
            let (folder, definition) = (format!("d{}", number % 3), format!("-DN={number}"));
            let result = format!("{folder}/{number}.i");
            let arguments = ["-g", "-Ii0", "-Ii1", "-Ii2", &definition, "a.c"];
            project.assert_like_cpp(&result, &folder, &arguments);
            fs::remove_file(project.path(&result)).unwrap();
        }
    }
}

#[test]
fn the_compiler_is_found_behind_launchers_and_variables() {
    let project = Project::new(&[("a.c", "#include <h.h>\n"), ("inc/h.h", "__cplusplus\n")]);
    let entries = [
        entry("/usr/bin/ccache distcc g++ -P -std=c++11 -Iinc -o 1.o -c a.c"),
        entry("env CPATH=inc sccache cc -P -o 2.o -c a.c"),
        entry("distcc -P -Iinc -o 3.o -c a.c"),
    ];
    project.succeeds(&entries, &[]);
    let results = ["1.i", "2.i", "3.i"].map(|name| project.read(name));
    assert_eq!(results, ["201103L\n", "__cplusplus\n", "__cplusplus\n"]);
}

#[test]
fn the_compilers_name_chooses_the_target() {
    let profile = include_str!("../../../dialects/cpp/targets/sample-format-1.profile");
    let project = Project::new(&[
        ("a.c", "__aarch64__ __x86_64__\n"),
        ("config/macrobox/toy-cc.profile", profile),
    ]);
    let entries = json!([
        entry("/opt/aarch64-linux-gnu-gcc-12 -P -o 1.o -c a.c"),
        entry("aarch64-linux-gnu-g++ --target-profile=x86_64-linux-gnu -P -o 2.o -c a.c"),
        entry("toy-cc -P -o 3.o -c a.c"),
        entry("arm-none-eabi-gcc -o 4.o -c a.c"),
        entry("arm-none-eabi-gcc -o 5.o -c a.c"),
    ]);
    let (status, messages) = project.batch(entries.to_string(), &[]);
    assert_eq!(
        (status, messages.lines().count()),
        (Some(0), 1),
        "{messages}"
    );
    assert!(messages.contains("default target, since arm-none-eabi-gcc "));
    assert_eq!(
        ["1.i", "2.i", "3.i"].map(|name| project.read(name)),
        [
            "1 __x86_64__\n",
            "__aarch64__ 1\n",
            "__aarch64__ __x86_64__\n"
        ]
    );
    project.assert_like_cpp("5.i", ".", &["a.c"]);
}

#[test]
fn a_rule_is_for_the_object_file_and_follows_the_commands_own_options() {
    let source = "#include <s.h>\n#include \"h.h\"\n#warning unheard\n";
    let project = Project::new(&[("a.c", source), ("h.h", ""), ("sys/s.h", "")]);
    let entries = [
        entry("cc -isystem sys -g3 -o obj/1.o -c a.c"),
        entry("cc -isystem sys -MMD -MP -MT all -MF own.d -o 2.o -c a.c"),
    ];
    project.succeeds(&entries, &["--deps-only"]);
    project.assert_like_cpp(
        "obj/1.d",
        ".",
        &["-isystem", "sys", "-M", "-MQ", "obj/1.o", "a.c"],
    );
    assert_eq!(project.read("2.d"), "all: a.c h.h\nh.h:\n");
    assert!(!project.path("own.d").exists() && !project.path("2.i").exists());
}

#[test]
fn the_files_of_the_build_are_left_alone() {
    let project = Project::new(&[
        ("a.c", "a\n"),
        ("b.c", "b\n"),
        ("c.s", ""),
        ("a.o", "object"),
    ]);
    let entries = [
        entry("cc -P -Wp,-MMD,.a.o.d -o a.o -c a.c"),
        entry("cc -P -MD b.c"),
        entry("cc -c c.s"),
    ];
    project.succeeds(&entries, &[]);
    let files = fs::read_dir(project.path("")).unwrap();
    let mut names: Vec<_> = files.map(|file| file.unwrap().file_name()).collect();
    names.sort();
    assert_eq!(
        names,
        [
            "a.c",
            "a.i",
            "a.o",
            "b.c",
            "b.i",
            "c.s",
            "compile_commands.json"
        ]
    );
    assert_eq!(project.read("a.o"), "object");

    let (status, messages) = project.batch(json!([entry("cc -x c -c a.i")]).to_string(), &[]);
    assert!(messages.contains("would replace the source"), "{messages}");
    assert_eq!((status, &*project.read("a.i")), (Some(1), "a\n"));
}

#[test]
fn two_entries_for_one_result_are_not_passed_over_in_silence() {
    let project = Project::new(&[("a.c", "N\n")]);
    let entries = json!([
        entry("cc -P -DN=1 -c a.c"),
        entry("cc -P -DN=2 -o ./a.lo -c a.c")
    ]);
    let (status, messages) = project.batch(entries.to_string(), &["-j1"]);
    let path = fs::canonicalize(project.path("a.i")).unwrap();
    let warning = format!(
        "macrobox: warning: more than one entry writes {}\n",
        path.display()
    );
    assert_eq!((status, messages), (Some(0), warning));
    assert_eq!(project.read("a.i"), "2\n");
}

#[test]
fn a_failure_stops_no_other_file_and_its_messages_stay_together() {
    let project = Project::new(&[("good.c", "good\n")]);
    let mut entries = vec![
        entry("cc -c absent.c"),
        json!({"directory": "nowhere", "file": "good.c", "command": "cc -c good.c"}),
    ];
    for number in 0..6 {
        project.write(&format!("{number}.c"), "#error bad\n".repeat(200));
        entries.push(entry(&format!("cc -c {number}.c")));
    }
    entries.push(entry("cc -P -c good.c"));
    let (status, messages) = project.batch(json!(entries).to_string(), &["-j", "4"]);
    assert_eq!((status, &*project.read("good.i")), (Some(1), "good\n"));
    let folder = fs::canonicalize(project.path("")).unwrap();
    for name in (0..6).map(|number| format!("{number}.c")) {
        let (_, _, single) = project.macrobox(".", &["cpp", &name]);
        let path = folder.join(&name);
        let block = format!("{single}macrobox: {}: not preprocessed\n", path.display());
        assert!(messages.contains(&block), "{messages}");
        assert!(!path.with_extension("i").exists());
    }
    assert!(messages.contains("nowhere/good.c: cannot enter its directory: No such file"));
    assert!(messages.ends_with("macrobox: 8 of 9 files failed\n"));
    assert!(!project.path("nowhere").exists());
}

#[test]
fn a_malformed_database_is_refused_whole_with_its_place() {
    let project = Project::new(&[("a.c", "")]);
    let check = |database: &[u8], complaint: &str| {
        let expected = format!("macrobox: compile_commands.json:{complaint}\n");
        assert_eq!(project.batch(database, &[]), (Some(1), expected));
    };
    check(b"", "1: the file ends before its JSON does");
    check(
        b"\n{}",
        "2: a compilation database is an array of entries, in [ ]",
    );
    check(b"[\n{} {}]", "2: column 4: expected `,` or `]`");
    check(b"[\n\n\"\xe9\"]", "3: this is not UTF-8, as JSON must be");
    let with = |key: &str, value: Value| {
        let mut entry = json!({"directory": ".", "file": "a.c"});
        entry[key] = value;
        entry
    };
    for (faulty, complaint) in [
        (json!(7), "it must be an object, in { }"),
        (json!({}), "it has no \"directory\""),
        (with("file", json!(1)), "its \"file\" must be a string"),
        (
            with("output", json!("a.o")),
            "it has neither \"command\" nor \"arguments\"",
        ),
        (
            with("arguments", json!(["cc", 1])),
            "its \"arguments\" must be an array of strings",
        ),
        (
            with("arguments", json!([])),
            "its command names no compiler",
        ),
        (
            entry("cc 'a.c"),
            "its \"command\" ends inside quotes, or with a backslash",
        ),
    ] {
        let database = format!("[\n{},\n{faulty}\n]", entry("cc -c a.c"));
        check(database.as_bytes(), &format!("3: entry 2: {complaint}"));
    }
    assert!(!project.path("a.i").exists());
}

#[test]
fn a_database_may_be_empty_or_marked_or_named_by_its_folder() {
    let project = Project::new(&[("build/a.c", "a\n")]);
    project.succeeds(&[], &[]);
    let marked = format!("\u{feff}{}", json!([entry("cc -P -c a.c")]));
    let utf16 = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for database in [utf16, marked.into_bytes()] {
        project.write("build/compile_commands.json", database);
        assert_eq!(project.macrobox(".", &["batch", "build"]).0, Some(0));
        fs::remove_file(project.path("build/a.i")).unwrap();
    }
}
