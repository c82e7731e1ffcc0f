//! Rust closures as functions.

use macrobox_kernel::host::Memory;
use macrobox_kernel::native::Native;

/// Status, output and messages.
fn run(input: &str) -> (u8, String, String) {
    let natives = [
        Native::new("join", |arguments| Ok(arguments.join(&b'@'))),
        Native::new("refuse", |_| Err("not today".into())),
    ];
    let mut host = Memory::default().with_stdin(input);
    let status = macrobox_pp::run_with(b"pp", &[], &mut host, &natives);
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (status, text(host.output()), text(host.errors()))
}

#[test]
fn a_closure_gets_expanded_arguments_and_its_result_stays_text() {
    let input = "@function(f,...)@join(@sum(1,2), @*)@endfun@f(a,b) @?join";
    assert_eq!(run(input), (0, "3@a@b 1".into(), String::new()));
}

#[test]
fn a_closure_can_be_redefined() {
    assert_eq!(run("@define(join,x)@join(1)").1, "x(1)");
}

#[test]
fn a_failing_closure_is_an_error_with_a_place() {
    let message = "pp:stdin:2: error: @refuse: not today\n";
    assert_eq!(run("a\n@refuse()b"), (1, "a\n".into(), message.into()));
}
