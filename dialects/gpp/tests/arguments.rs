//! Arguments that no command line can hold.

use macrobox_kernel::host::Memory;

#[test]
fn a_nul_is_no_quote_character() {
    let words = [
        "-U",
        "",
        "",
        "(",
        ",",
        ")",
        "(",
        ")",
        "#",
        "\0",
        "-Df(x)=[x]",
    ];
    let mut host = Memory::default().with_stdin("f(a) f(b");
    let status = macrobox_gpp::run(b"gpp", &words.map(Vec::from), &mut host);
    assert_eq!((status, &host.output()[..]), (0, &b"[a] [](b"[..]));
}
