//! cpp following a compiler, or none. The compiler is a mock; `tools/compilers` compares with real ones.

mod mock;

use std::fs;

use macrobox::{Dialect, Processor};
use macrobox_kernel::host::Memory;
use mock::Machine;

const CALLS: &str = "bin/calls";

#[test]
fn the_systems_compiler_is_asked_once_for_each_set_of_flags() {
    let machine = Machine::new(&[
        ("a.c", "#include <own.h>\n__GNUC__ FLAG_x\n"),
        ("bin/include/own.h", "own\n"),
    ]);
    for (options, text, calls) in [
        ("", "own\n13 FLAG_x\n", 2),
        (
            "-DA -Isrc -frandom-seed=1 -fdebug-prefix-map=/a=/b",
            "own\n13 FLAG_x\n",
            0,
        ),
        ("-fx", "own\n13 1\n", 2),
        ("--compiler=gcc -fx", "own\n13 1\n", 0),
    ] {
        assert_eq!(machine.output(&format!("cpp -P {options} a.c")), text);
        assert_eq!(machine.take_lines(CALLS).len(), calls, "{options}");
    }
    assert_eq!(
        machine.output("cpp -dumpmachine -fx"),
        "compiler got -dumpmachine -fx\n"
    );
}

#[test]
fn an_upgrade_and_a_new_folder_are_noticed_at_once() {
    let machine = Machine::new(&[
        ("a.c", "__GNUC__\n#if __has_include(<new.h>)\nnew\n#endif\n"),
        ("bin/include/x", ""),
    ]);
    assert_eq!(machine.output("cpp -P a.c"), "13\n");
    machine.write("bin/version", "14");
    assert_eq!(machine.output("cpp -P a.c"), "14\n");
    machine.write("bin/later/new.h", "");
    assert_eq!(machine.output("cpp -P a.c"), "14\nnew\n");
}

#[test]
fn the_first_target_that_applies_is_taken() {
    let machine = Machine::new(&[("a.c", "__GNUC__\n")]);
    machine.install("other/gcc", "11");
    assert_eq!(
        machine.output("MACROBOX_COMPILER=other/gcc cpp -P a.c"),
        "11\n"
    );
    assert_eq!(machine.output("MACROBOX_COMPILER=none cpp -P a.c"), "12\n");
    assert_eq!(
        machine.output("cpp -P --compiler=gcc --target-profile=aarch64-linux-gnu a.c"),
        "12\n"
    );
    machine.write(
        ".config/macrobox/cpp.profile",
        include_str!("../../../dialects/cpp/targets/sample-format-1.profile"),
    );
    assert_eq!(machine.output("cpp -P a.c"), "__GNUC__\n");
    assert_eq!(machine.output("cpp -P --compiler other/gcc a.c"), "11\n");
    assert_eq!(machine.take_lines(CALLS), [""; 0]);
    assert_eq!(
        machine.failure("cpp --compiler=nocc a.c"),
        "cpp: error: cannot find the compiler 'nocc'\n"
    );
}

#[test]
fn links_to_macrobox_and_to_launchers_are_passed_over() {
    let machine = Machine::new(&[("a.c", "__GNUC__\n")]);
    machine.output("macrobox --install links --compilers");
    machine.write_script("cached/ccache", "exit 1");
    std::os::unix::fs::symlink("ccache", machine.path("cached/gcc")).unwrap();
    for options in ["", "--compiler=links/gcc", "--compiler=cached/gcc"] {
        assert_eq!(
            machine.output(&format!(
                "PATH=$HOME/links:$HOME/cached:$PATH cpp -P {options} a.c"
            )),
            "13\n"
        );
    }
}

#[test]
fn a_program_that_is_no_compiler_is_an_error_only_if_it_is_named() {
    let machine = Machine::without_compiler(&[("a.c", "__GNUC__\n")]);
    machine.write_script("bin/cc", "echo hello");
    assert_eq!(machine.output("cpp -P a.c"), "12\n");
    assert_eq!(
        machine.failure("cpp --compiler=cc a.c"),
        "cpp: error: ~/bin/cc does not preprocess as GCC and Clang do\n"
    );
}

#[test]
fn the_compiler_judges_the_flags_and_its_warnings_are_repeated() {
    let machine = Machine::new(&[("a.c", "")]);
    assert_eq!(
        machine.failure("cpp -fbad a.c"),
        "cpp: error: ~/bin/gcc: no such flag as '-fbad'\n"
    );
    assert_eq!(machine.output("cpp -P -novel --novel=1 -std=c30 a.c"), "");
    for _ in 0..2 {
        assert_eq!(
            machine.run("cpp -P -fodd a.c"),
            (0, "".into(), "cpp: warning: '-fodd' is odd\n".into())
        );
    }
}

#[test]
fn the_unforeseen_names_of_a_file_are_asked_together_and_kept() {
    let tests: String = (0..50)
        .map(|number| format!("MY_HAS_BUILTIN(n{number}_yes) __has_attribute(__a{number}__)\n"))
        .collect();
    let source = format!(
        "#define MY_HAS_BUILTIN(x) __has_builtin(x)\n__has_builtin(first_yes)\nsecret(word)\n{tests}"
    );
    let machine = Machine::new(&[("a.c", &source)]);
    for calls in [3, 0] {
        assert_eq!(
            machine.output("cpp -P a.c"),
            format!("1\nsecret(word)\n{}", "1 0\n".repeat(50))
        );
        assert_eq!(machine.take_lines(CALLS).len(), calls);
    }
    for file in fs::read_dir(machine.path(".cache/macrobox")).unwrap() {
        assert!(
            !String::from_utf8_lossy(&fs::read(file.unwrap().path()).unwrap()).contains("secret")
        );
    }
}

#[test]
fn a_cache_that_is_missing_or_damaged_changes_no_result() {
    let machine = Machine::new(&[("a.c", "__GNUC__ __has_builtin(yes)\n"), ("file", "")]);
    for setting in ["HOME=", "XDG_CACHE_HOME=$HOME/file", ""] {
        assert_eq!(machine.output(&format!("{setting} cpp -P a.c")), "13 1\n");
    }
    for file in fs::read_dir(machine.path(".cache/macrobox")).unwrap() {
        let path = file.unwrap().path();
        let bytes = fs::read(&path).unwrap();
        fs::write(path, &bytes[..bytes.len() - 1]).unwrap();
    }
    assert_eq!(
        machine.output("for n in 1 2 3 4 5 6; do cpp -P a.c & done; wait"),
        "13 1\n".repeat(6)
    );
}

#[test]
fn input_in_the_sandbox_starts_no_compiler() {
    let machine = Machine::new(&[
        ("a.c", "__GNUC__ __has_builtin(__builtin_trap)\n"),
        ("b.c", "__has_builtin(yes)\n"),
    ]);
    for calls in [2, 0] {
        assert_eq!(machine.output("cpp -P --sandbox a.c"), "13 0\n");
        assert_eq!(machine.take_lines(CALLS).len(), calls);
    }
    let message = machine.failure("cpp -P --sandbox b.c");
    assert!(
        message.ends_with("__has_builtin(yes): the sandbox runs no commands\n"),
        "{message}"
    );
    assert_eq!(machine.take_lines(CALLS), [""; 0]);
}

#[test]
fn a_missing_standard_header_names_the_target() {
    let machine = Machine::new(&[
        ("a.c", "#include <stdio.h>\n"),
        ("b.c", "#include <mine.h>\n"),
        ("bin/include/x", ""),
    ]);
    let message = machine.failure("cpp a.c");
    assert!(
        message.contains("note: the target is ~/bin/gcc (13.1.0 for mock-linux); install"),
        "{message}"
    );
    assert!(!machine.failure("cpp b.c").contains("the target"));
    let message = machine.failure("cpp --compiler=none --sysroot=nowhere a.c");
    assert!(
        message.contains("the target is the built-in GCC 12.2.0"),
        "{message}"
    );
}

#[test]
fn the_macros_under_a_target_pragma_are_asked_and_kept() {
    let source = "#pragma GCC push_options\n#pragma GCC target(\"x\")\nTARGET_x\n#pragma GCC pop_options\nTARGET_x\n";
    let machine = Machine::without_compiler(&[("a.c", source)]);
    machine.install("bin/gcc", "14");
    for calls in [4, 0] {
        let text = machine.output("cpp -P a.c");
        assert_eq!(
            Vec::from_iter(text.lines().filter(|line| !line.starts_with(['#', ' ']))),
            ["1", "TARGET_x"]
        );
        assert_eq!(machine.take_lines(CALLS).len(), calls);
    }
}

#[test]
fn without_its_compiler_a_built_in_target_has_freestanding_headers() {
    let names =
        "float iso646 limits stdalign stdarg stdatomic stdbool stdckdint stddef stdint stdnoreturn";
    let includes: String = names
        .split(' ')
        .map(|name| format!("#include <{name}.h>\n"))
        .collect();
    let source = format!(
        "{includes}#if UINT_MAX == UINT32_MAX and CHAR_MIN == 0 && true\nCHAR_BIT FLT_DIG NULL\n#endif\n"
    );
    let mut host = Memory::default().with_file("a.c", source);
    let arguments = ["--target-profile=aarch64-linux-gnu", "-P", "-MD", "a.c"].map(Vec::from);
    assert_eq!(macrobox_cpp::run(b"cpp", &arguments, &mut host), 0);
    assert!(host.output().ends_with(b"\n8 6 ((void *)0)\n"));
    assert_eq!(host.file("a.d").unwrap(), b"a.o: a.c\n");
}

#[test]
fn the_library_asks_only_a_compiler_that_it_is_told_to() {
    let machine = Machine::new(&[]);
    let cpp = |options: &[&str]| {
        Processor::new(Dialect::Cpp)
            .options(options)
            .expand("__GNUC__")
    };
    assert_eq!(cpp(&["-P"]).unwrap().text(), "12\n");
    // The compiler refuses the flag, so nothing is kept in the cache of whoever runs the test.
    let refusal = cpp(&[
        "--compiler",
        machine.path("bin/gcc").to_str().unwrap(),
        "-fbad",
    ])
    .unwrap_err();
    assert!(refusal.to_string().contains("no such flag"), "{refusal}");
}
