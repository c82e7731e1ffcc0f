//! Traced calls as data, which is how the Autoconf programs take them.

use macrobox_kernel::host::Memory;
use macrobox_kernel::options::Shared;
use macrobox_kernel::run::Invocation;
use macrobox_m4::{TracedCall, run_traced};

#[test]
fn traced_calls_come_back_whole_and_are_not_printed() {
    let host = Memory::default().with_file("in.m4", "define(`f', `x')\nf(f, `a,\nb', `')\n");
    let invocation = Invocation {
        program: b"m4",
        arguments: &["--trace=f", "in.m4"].map(Vec::from),
        host: &host,
    };
    let call = |depth, arguments: &[&str]| TracedCall {
        file: "in.m4".into(),
        line: 2,
        depth,
        name: "f".into(),
        arguments: arguments.iter().map(|&text| text.into()).collect(),
    };
    assert_eq!(
        run_traced(invocation, &Shared::default()),
        (0, vec![call(2, &[]), call(1, &["x", "a,\nb", ""])])
    );
    assert_eq!((host.output(), host.errors()), (b"\nx\n".into(), vec![]));
}
