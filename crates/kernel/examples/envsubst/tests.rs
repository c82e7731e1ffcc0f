//! The dialect's own rules, and then what it gets from the kernel.

use macrobox_kernel::host::Memory;

/// Runs on `main` with the words of `options`, and tells the status and the host.
fn expand(options: &str, main: &str) -> (u8, Memory) {
    let host = (Memory::default().with_variable("PRICE", "$5 or ${free}"))
        .with_file("job/main", main)
        .with_file("job/part", "${greet=Hello, $${who}!}")
        .with_file("secret", "hidden");
    let words = options.split_whitespace().chain(["-Ijob", "job/main"]);
    (
        super::run(&Vec::from_iter(words.map(Vec::from)), &host),
        host,
    )
}

fn text(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap()
}

#[test]
fn references_are_replaced() {
    for (input, expected) in [
        ("${a=1}${a} $${a} {$} $", "1 ${a} {$} $"),
        ("${a=b}${b1=nested}${${a}1}", "nested"),
        ("${<part}${who=you}${greet}", "Hello, you!"),
        ("${PRICE}", "$5 or ${free}"),
    ] {
        let (status, host) = expand("", input);
        assert_eq!((status, &*text(host.output())), (0, expected));
    }
}

#[test]
fn faults_limits_and_refusals_have_a_place() {
    for (options, input, expected) in [
        ("", "\n${open", "2: a reference is never closed"),
        ("--sandbox", "${PRICE}", "1: 'PRICE' is not defined"),
        (
            "--sandbox",
            "${!id}",
            "1: cannot run 'id': the sandbox runs no commands",
        ),
        (
            "--sandbox",
            "${<secret}",
            "1: cannot open 'secret': the sandbox reads only",
        ),
        ("--max-steps=99", "${a=$${a}}${a}", "1: step limit exceeded"),
        ("--max-depth=9", "${<main}.", "1: nesting limit exceeded"),
        (
            "--max-memory=9K",
            "${a=$${a}.}${a}",
            "1: memory limit exceeded",
        ),
        (
            "--max-output=9",
            "${a=.$${a}}${a}",
            "1: output limit exceeded",
        ),
    ] {
        let (status, host) = expand(options, input);
        let errors = text(host.errors());
        assert!(
            errors.starts_with(&format!("envsubst:job/main:{expected}")),
            "{errors}"
        );
        assert_eq!((status, errors.lines().count()), (1, 1), "{errors}");
    }
}

#[test]
fn the_depfile_lists_the_includes() {
    let (_, host) = expand("-o out --depfile=out.d", "${<part}done");
    assert_eq!(text(host.file("out").unwrap()), "done");
    let rule = "out: \\\n  job/main \\\n  job/part\n\njob/part:\n";
    assert_eq!(text(host.file("out.d").unwrap()), rule);
}

#[test]
fn a_line_of_output_is_explained() {
    let (_, host) = expand("--explain=2", "${<part}${who=you}\n${greet}\n");
    let explanation = text(host.errors());
    let chain = "in who, called at job/main:2, defined at job/main:1";
    assert!(explanation.contains(chain), "{explanation}");
    assert!(
        explanation.contains("defined at job/part:1"),
        "{explanation}"
    );
}

#[test]
fn a_line_of_source_is_explained() {
    let (_, host) = expand("--explain=job/main:2", "${who=you}\n${who}\n");
    let steps = text(host.errors());
    assert!(
        steps.contains("who → you  [defined at job/main:1]"),
        "{steps}"
    );
}
