//! `macrobox-cc` and the links named as compilers, in front of a mock compiler.

mod mock;

use std::fs;
use std::os::unix::fs::symlink;

use mock::Machine;

const FILES: &[(&str, &str)] = &[
    ("a.c", "#include \"a.h\"\n__GNUC__ A\n"),
    ("a.h", "#define A one\n"),
    ("warns.c", "text\n#warning careful\n"),
    ("fails.c", "text\n#include \"missing.h\"\n"),
];

#[test]
fn a_job_that_only_preprocesses_is_done_without_the_compiler() {
    let machine = Machine::new(FILES);
    assert_eq!(machine.output("macrobox-cc gcc -E -P a.c"), "13 one\n");
    machine.take_lines("bin/calls");
    assert_eq!(machine.output("macrobox cc gcc -MM a.c"), "a.o: a.c a.h\n");
    assert_eq!(
        machine.output("macrobox-cc bin/gcc -c -E -P -MMD -MT t a.c -o x.i -lm"),
        ""
    );
    assert_eq!(
        [machine.read("x.i"), machine.read("x.d")],
        ["13 one\n", "t: a.c a.h\n"]
    );
    assert_eq!(machine.take_lines("log"), [""; 0]);
    assert!(
        machine
            .take_lines("bin/calls")
            .iter()
            .all(|call| !call.contains("a.c"))
    );
}

#[test]
fn any_other_job_goes_to_the_compiler_unchanged_and_the_log_says_why() {
    let machine = Machine::new(FILES);
    machine.write("words", "-c a.c");
    for (arguments, reason) in [
        ("-c a.c", "it does not only preprocess"),
        ("@words", "it compiles or links"),
        ("-E -novel a.c", "only the compiler knows '-novel'"),
        (
            "-E -fplugin=x.so a.c",
            "only the compiler knows '-fplugin=x.so'",
        ),
        ("-E -fdebug-cpp a.c", "'-fdebug-cpp' is not supported"),
        ("-E -x f95 a.c", "language 'f95' not recognized"),
        ("-E a.c a.c", "more than one input file"),
        ("-E -fpch-preprocess a.c", "it may use a precompiled header"),
        ("-E /dev/stdin -xc", "no source file"),
        ("-E -xc /dev/stdin", "the input can be read only once"),
        ("-E a.c -o /dev/stdout", "the output cannot be taken back"),
        ("-E -dM a.c", "it prints the compiler's macros"),
        ("-E -fodd a.c", "the compiler has something to say"),
        ("-E --version", "there is nothing to preprocess"),
        ("-E warns.c", "the compiler is to give its own messages"),
        ("-E fails.c", "the compiler is to give its own messages"),
    ] {
        assert_eq!(
            machine.output(&format!("macrobox-cc gcc {arguments}")),
            format!("compiler got {arguments}\n")
        );
        let log = machine.take_lines("log").concat();
        assert!(
            log.starts_with(&format!("handed over: {reason}")) && log.ends_with(arguments),
            "{log}"
        );
    }
    assert_eq!(
        machine.run("macrobox-cc gcc -E -fbad a.c"),
        (3, "".into(), "gcc: error: no such flag as '-fbad'\n".into())
    );
}

#[test]
fn an_untested_version_and_a_script_get_every_job() {
    let machine = Machine::new(FILES);
    machine.install("new/gcc", "99");
    machine.write_script("wrapped/gcc", "exec gcc \"$@\"");
    for compiler in ["new/gcc", "wrapped/gcc"] {
        assert_eq!(
            machine.output(&format!("macrobox-cc {compiler} -E a.c")),
            "compiler got -E a.c\n"
        );
    }
}

#[test]
fn without_a_cache_the_compiler_is_not_asked_in_vain() {
    let machine = Machine::new(FILES);
    machine.output("XDG_CACHE_HOME=$HOME/a.h macrobox-cc gcc -E a.c");
    assert_eq!(machine.take_lines("bin/calls"), ["-E a.c"]);
}

#[test]
fn a_missing_compiler_has_the_shells_status() {
    let machine = Machine::without_compiler(FILES);
    assert_eq!(
        machine.run("macrobox-cc gcc -c a.c"),
        (
            127,
            "".into(),
            "macrobox-cc: gcc: no such compiler\n".into()
        )
    );
    assert_eq!(machine.run("macrobox-cc").0, 2);
    assert!(
        machine
            .output("macrobox-cc --help")
            .contains("MACROBOX_LOG")
    );
}

#[test]
fn each_link_stands_for_the_next_compiler_of_its_name() {
    let machine = Machine::new(FILES);
    machine.install("old/arm-none-eabi-g++-11", "11");
    machine.install("old/gcc-ar", "11");
    machine.output("PATH=$PATH:old; macrobox --install links --compilers; PATH=links:$PATH macrobox --install links --compilers");
    let mut names: Vec<_> = fs::read_dir(machine.path("links"))
        .unwrap()
        .map(|link| link.unwrap().file_name())
        .collect();
    names.sort();
    assert_eq!(
        names,
        [
            "arm-none-eabi-g++-11",
            "bsdm4",
            "cpp",
            "gcc",
            "gpp",
            "m4",
            "macrobox-cc",
            "pp"
        ]
    );
    let script = "PATH=links:$PATH:old; gcc -E -P a.c; arm-none-eabi-g++-11 -E -P -xc a.c; gcc -c a.c; macrobox-cc gcc -E -P a.c";
    assert_eq!(
        machine.output(script),
        "13 one\n11 one\ncompiler got -c a.c\n13 one\n"
    );
    assert_eq!(machine.run("PATH=links gcc -c a.c").0, 127);
}

#[test]
fn a_launcher_beside_the_links_makes_no_loop() {
    let machine = Machine::new(FILES);
    machine.output("macrobox --install links --compilers");
    // As ccache does, it starts the first `gcc` on `PATH` that is not itself.
    let launcher = r#"echo launcher; IFS=:; for folder in $PATH; do
        [ $folder != cached ] && [ -x $folder/gcc ] && exec $folder/gcc "$@"; done"#;
    machine.write_script("cached/ccache", launcher);
    symlink("ccache", machine.path("cached/gcc")).unwrap();
    for order in ["links:cached", "cached:links"] {
        assert_eq!(
            machine.output(&format!("PATH={order}:$PATH gcc -c a.c")),
            "launcher\ncompiler got -c a.c\n"
        );
    }
}

#[test]
fn a_cache_that_takes_a_link_for_the_compiler_is_told_which_one_it_is() {
    let machine = Machine::new(FILES);
    machine.output("macrobox --install links --compilers");
    // Any shell can stand for the cache: only the name of the parent's program counts.
    machine.output("/bin/cp /bin/sh sccache");
    machine.install("other/gcc", "13");
    let last_line = |path: &str, arguments: &str| {
        let text = machine.output(&format!(
            "PATH=links:{path}:$PATH ./sccache -c 'gcc -E {arguments}; :'"
        ));
        text.lines().last().unwrap().to_owned()
    };
    let marker = last_line("bin", "a.c");
    assert!(
        marker.starts_with("# 1 \"/dev/null/macrobox~/bin/gcc/"),
        "{marker}"
    );
    assert_eq!(last_line("bin", "warns.c"), marker);
    assert_ne!(last_line("other", "a.c"), marker);
    machine.output("/bin/rm bin/gcc; /bin/cp other/gcc bin/gcc");
    assert_ne!(last_line("bin", "a.c"), marker);
}
