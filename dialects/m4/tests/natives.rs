//! Closures of an embedding program, called as macros.

use macrobox_kernel::host::Memory;
use macrobox_kernel::native::Native;

fn expand(input: &str) -> (String, String, u8) {
    let natives = [
        Native::new("join", |arguments| Ok(arguments.join(&b'+'))),
        Native::new("refuse", |_| Err("not today".into())),
    ];
    let mut host = Memory::default().with_stdin(input);
    let status = macrobox_m4::run_with(b"m4", &[], &mut host, &natives);
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (text(host.output()), text(host.errors()), status)
}

#[test]
fn arguments_are_expanded_and_the_result_is_rescanned() {
    assert_eq!(expand("join(incr(1), `len(abc)') [join]").0, "2+3 []");
}

#[test]
fn a_closure_is_a_built_in_like_any_other() {
    let input = "define(`sum', defn(`join'))undefine(`join')dumpdef(`sum')\
                 sum(a, b) indir(`sum', c, d) builtin(`join', e, f)";
    assert_eq!(
        expand(input),
        ("a+b c+d e+f".into(), "sum:\t<join>\n".into(), 0)
    );
}

#[test]
fn a_failure_is_an_error_at_the_call() {
    let errors = "m4:stdin:2: refuse: not today\n";
    assert_eq!(expand("a\nrefuse b"), ("a\n b".into(), errors.into(), 1));
}
