//! m4's regular expressions, in Emacs's notation (GNU) and in POSIX's (BSD).
//!
//! The input's three records are the pattern, the text and the replacement. They reach the
//! built-ins through `-D` and `defn`, so no byte of them is taken for m4's own syntax.

#![no_main]

use macrobox_kernel::host::Memory;

/// The quotes are the record separator, which no record holds, and what follows it.
const PROGRAM: &str = "changequote(\x1e<,\x1e>)changecom()\
    regexp(defn(\x1e<T\x1e>),defn(\x1e<P\x1e>))\
    len(regexp(defn(\x1e<T\x1e>),defn(\x1e<P\x1e>),defn(\x1e<R\x1e>)))\
    patsubst(defn(\x1e<T\x1e>),defn(\x1e<P\x1e>),defn(\x1e<R\x1e>))";

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut records = macrobox_fuzz::records(input);
    let [pattern, text, replacement] = [b"-DP=", b"-DT=", b"-DR="]
        .map(|option| [option, records.next().unwrap_or_default()].concat());
    for flavour in [macrobox_m4::run, macrobox_m4::run_bsd] {
        let host = Memory::default().with_stdin(PROGRAM);
        macrobox_fuzz::run(flavour, &[&pattern, &text, &replacement], host);
    }
});
