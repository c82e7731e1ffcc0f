//! `macrobox batch` on what CMake, Meson and Bear write, with a mock compiler.

mod mock;

use mock::Machine;
use serde_json::{Value, json};

fn entry(file: &str, command: &str) -> Value {
    json!({"directory": ".", "file": file, "command": command})
}

fn project(files: &[(&str, &str)], entries: &[Value]) -> Machine {
    let machine = Machine::new(files);
    machine.write("compile_commands.json", &json!(entries).to_string());
    machine
}

#[test]
fn only_a_compiler_on_path_or_a_trusted_one_is_asked() {
    let entries = [
        entry("a.c", "gcc -P -c a.c -o 1.o"),
        entry("a.c", "./bin/gcc -P -c a.c -o 2.o"),
        entry("a.c", "PATH=kit kit/gcc -P -c a.c -o 3.o"),
        entry("a.c", "kit/gcc -P -c a.c -o 4.o"),
        entry("a.c", "tool -P -c a.c -o 5.o"),
    ];
    let machine = project(&[("a.c", "__GNUC__\n")], &entries);
    machine.install("kit/gcc", "11");
    machine.write_script("bin/tool", "echo >started");
    let results = || {
        ["1.i", "2.i", "3.i", "4.i", "5.i"]
            .map(|name| machine.read(name))
            .concat()
    };
    let warnings = "\
macrobox: warning: using cpp's default target, since ~/kit/gcc is asked only with --trust-compiler=~/kit/gcc
macrobox: warning: using cpp's default target, since tool is asked only with --trust-compiler=~/bin/tool\n";
    assert_eq!(
        machine.run("macrobox batch . -j1"),
        (0, "".into(), warnings.into())
    );
    assert_eq!(results(), "13\n".repeat(5));
    assert!(!machine.path("kit/calls").exists() && !machine.path("started").exists());
    assert_eq!(
        machine
            .run("/bin/rm *.i; macrobox batch . --trust-compiler='kit/*'")
            .0,
        0
    );
    assert_eq!(results(), "13\n13\n11\n11\n13\n");
}

#[test]
fn flags_that_could_run_code_do_not_reach_the_compiler() {
    let flags = "-fplugin=x.so -specs=x -Bx --plugin=x.so --config x -novel -fmodule-mapper=x -fdump-tree-all -fkept";
    let entries = [
        entry("a.c", &format!("gcc {flags} -c a.c")),
        entry("a.c", "gcc --compiler=kit/gcc -c a.c -o b.o"),
    ];
    let machine = project(&[("a.c", "")], &entries);
    machine.install("kit/gcc", "11");
    let messages = machine.failure("macrobox batch .");
    assert!(
        messages.contains("is not passed on") && messages.contains("'--compiler' is not an option"),
        "{messages}"
    );
    let calls = machine.take_lines("bin/calls");
    assert!(calls[0].ends_with("argument -fkept"), "{calls:?}");
    assert!(!machine.path("kit/calls").exists());
}

#[test]
fn file_and_output_say_what_an_entry_is_about() {
    let with_output = |file, command, output| json!({"directory": ".", "file": file, "command": command, "output": output});
    let entries = [
        with_output("a.c", "gcc -P -c a.c", "out/a.o"),
        with_output("a.c", "gcc -P -c a.c -o own.o", "sub/own.o"),
        entry("b.c", "gcc -P -c a.c b.c"),
        with_output("a.c", "gcc -P -c -o app a.c", "app"),
        with_output("b.c", "gcc -P -c -o app b.c", "app"),
        entry("a.c", "gcc -cc1 -emit-obj a.c"),
        entry("f.F90", "gfortran -cpp -Jmod -c f.F90"),
        entry("k.cpp", "nvcc -x cu -c k.cpp"),
        entry("m.rs", "rustc --edition 2021 m.rs"),
    ];
    let machine = project(&[("a.c", "a\n"), ("b.c", "b\n")], &entries);
    let listing = machine.output(
        "macrobox batch . && for file in *.i */*.i; do read text <$file; echo $file $text; done",
    );
    assert_eq!(listing, "app-a.i a\napp-b.i b\nb.i b\nown.i a\nout/a.i a\n");
}

#[test]
fn a_precompiled_header_is_read_from_its_source() {
    let entries = [
        entry(
            "a.c",
            "gcc -P -Iapp.p -fpch-preprocess -include all.h -o app.p/a.o -c a.c",
        ),
        entry(
            "a.c",
            "gcc -P -include-pch app.p/all.h.pch -o app.p/b.o -c a.c",
        ),
        entry("pch/all.h", "gcc -o app.p/all.h.gch -c pch/all.h"),
        entry("pch/all.h", "gcc -o app.p/all.h.pch -c pch/all.h"),
    ];
    let machine = project(
        &[
            ("a.c", "P\n"),
            ("pch/all.h", "#define P 1\n"),
            ("pch/all.h.gch", ""),
        ],
        &entries,
    );
    assert_eq!(machine.run("macrobox batch .").0, 0);
    assert_eq!(
        [machine.read("app.p/a.i"), machine.read("app.p/b.i")],
        ["1\n", "1\n"]
    );
}

#[test]
fn only_an_earlier_result_is_replaced() {
    let (swig, dtrace) = (
        "%module probes\n",
        "/* probes.c: its probes */\nprovider probes {};\n",
    );
    let files = [
        ("probes.c", "one\n"),
        ("probes.i", swig),
        ("probes.d", dtrace),
    ];
    let machine = project(&files, &[entry("probes.c", "gcc -c probes.c")]);
    for options in ["", "--deps-only"] {
        let message = machine.failure(&format!("macrobox batch . {options}"));
        assert!(
            message.contains("is not a preprocessor's result, and is kept; use --output-dir"),
            "{message}"
        );
    }
    assert_eq!(
        [machine.read("probes.i"), machine.read("probes.d")],
        [swig, dtrace]
    );
    for text in ["two\n", "three\n"] {
        machine.write("probes.c", text);
        machine.output(
            "macrobox batch . --output-dir out && macrobox batch . --output-dir out --deps-only",
        );
        assert!(machine.read("out/probes.i").ends_with(text));
        assert_eq!(machine.read("out/probes.d"), "probes.o: probes.c\n");
    }
}

#[test]
fn no_result_leaves_the_output_folder() {
    let machine = Machine::new(&[("a.c", "a\n")]);
    machine.write(
        "build/compile_commands.json",
        &json!([entry("../a.c", "gcc -P -c ../a.c -o ../a.o")]).to_string(),
    );
    assert_eq!(
        machine.output(
            "macrobox batch build --output-dir out && read text <out$HOME/a.i && echo $text"
        ),
        "a\n"
    );
    assert!(!machine.path("a.i").exists());
}

#[test]
fn every_line_is_json_when_json_is_asked_for() {
    let entries = [
        entry("a.c", "gcc -fodd -fdiagnostics-color=always -c a.c"),
        entry("a.c", "absent-gcc -c a.c -o a.lo"),
        entry("a.c", "gcc -fbad -c a.c -o b.o"),
    ];
    let machine = project(&[("a.c", "#warning careful\n")], &entries);
    for (command, count) in [
        ("MACROBOX_OPTIONS=--diagnostics=json macrobox batch .", 8),
        ("macrobox batch . --diagnostics=json", 8),
        ("macrobox batch absent --diagnostics=json", 1),
    ] {
        let messages = machine.failure(command);
        let objects = messages
            .lines()
            .filter(|line| serde_json::from_str::<Value>(line).is_ok());
        assert_eq!(
            (objects.count(), messages.lines().count()),
            (count, count),
            "{messages}"
        );
    }
}

#[test]
fn a_scan_gives_one_file_for_the_whole_project() {
    let entries = [
        entry("m.cc", "gcc -std=c++20 -fmodules-ts -c m.cc -o obj/m.o"),
        entry("a b.c", "gcc -MMD -c 'a b.c'"),
    ];
    let files = [
        ("m.cc", "export module m;\nimport n;\n"),
        ("a b.c", "#include \"$h.h\"\n"),
        ("$h.h", ""),
    ];
    let machine = project(&files, &entries);
    let parse = |text: String| serde_json::from_str::<Value>(&text).unwrap();
    assert_eq!(
        parse(machine.output("macrobox batch . --deps-only --format=json")),
        json!([
            {"directory": "~", "file": "m.cc", "output": "obj/m.o", "dependencies": ["m.cc"], "provides": ["m"], "requires": ["n"]},
            {"directory": "~", "file": "a b.c", "output": "a b.o", "dependencies": ["a b.c", "$h.h"], "provides": [], "requires": []},
        ])
    );
    assert_eq!(
        machine.output("macrobox batch . --deps-only --format=p1689 -o all.ddi"),
        ""
    );
    let scan = parse(machine.read("all.ddi"));
    assert_eq!(
        scan["rules"][0]["provides"],
        json!([{"logical-name": "m", "is-interface": true, "source-path": "m.cc"}])
    );
    assert_eq!(
        (&scan["version"], &scan["rules"][1]["primary-output"]),
        (&json!(1), &json!("a b.o"))
    );
    assert!(!machine.path("obj").exists() && !machine.path("a b.d").exists());
}
