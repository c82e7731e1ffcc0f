use std::cell::RefCell;
use std::io::Cursor;

use macrobox_kernel::host::Memory;
use macrobox_kernel::observer::CallId;
use macrobox_kernel::output::Output;
use macrobox_kernel::place::Place;
use macrobox_kernel::run::Setup;
use macrobox_kernel::symbols::{Symbol, Symbols};
use macrobox_kernel::text::{Expansion, Input};

use crate::{run, text};

/// Explains `line` of what `dialect` writes. Its second parameter makes a chain
/// of calls, of which the n-th is defined on line n.
fn explain(line: u64, dialect: impl FnOnce(&mut Output, &dyn Fn(&str))) -> String {
    let host = Memory::default();
    run(
        &host,
        &format!("--explain={line}"),
        Setup::default(),
        |run, output, files| {
            let (observer, file) = (run.observer().unwrap(), files.record(b"f"));
            let symbols = RefCell::new(Symbols::<()>::default());
            dialect(output, &|names| {
                observer.focus(CallId::default());
                for (name, line) in names.split(' ').zip(1..) {
                    observer.enter(
                        symbols.borrow_mut().intern(name.as_bytes()),
                        name.as_bytes(),
                        Place { file, line: 99 },
                        Place { file, line },
                    );
                }
            });
            0
        },
    );
    text(host.errors())
}

#[test]
fn pieces_of_a_line_share_their_outer_calls() {
    let answer = explain(2, |output, call| {
        call("outer left");
        output.write(b"first\none ");
        call("outer right");
        output.write(b"two\nthird\n");
    });
    let expected = "\
output line 2: one two
  \"one \" was written
    in left, called at f:99, defined at f:2
    in outer, called at f:99, defined at f:1
  \"two\" was written
    in right, called at f:99, defined at f:2
    in outer, as above
";
    assert_eq!(answer, expected);
}

#[test]
fn text_is_followed_through_diversions_and_the_disk() {
    let answer = explain(300_002, |output, call| {
        output.divert(1);
        call("filler");
        output.write(&b"filler\n".repeat(300_000));
        call("wanted");
        output.write(b"here\n");
        call("mover");
        output.divert(-1);
        output.write(b"lost\n");
        output.divert(2);
        output.undivert(1);
        output.divert(0);
        output.write(b"top\n");
        output.undivert(2);
    });
    let expected = "\
output line 300002: here
  \"here\" was written to diversion 1
    in wanted, called at f:99, defined at f:1
";
    assert_eq!(answer, expected);
}

#[test]
fn a_long_chain_fits_a_screen_and_keeps_its_ends() {
    let names: Vec<_> = (1..=100).map(|number| format!("m{number}")).collect();
    let answer = explain(1, |output, call| {
        call(&names.join(" "));
        output.write(b"x");
    });
    assert_eq!(answer.lines().count(), 20);
    for part in ["in m100,", "... 83 more calls", "in m1,"] {
        assert!(answer.contains(part), "{answer}");
    }
}

#[test]
fn one_pass_over_the_input_tells_expansions_from_the_file() {
    let host = Memory::default();
    run(
        &host,
        "--explain=2",
        Setup::default(),
        |run, output, files| {
            let mut input = Input::default();
            input.push_file(files.record(b"f"), Box::new(Cursor::new("a\nM c\nd\n")));
            input.widen().unwrap();
            input.pass(2, output);
            input.advance(1);
            let (place, mut expansion) = (input.place(), Expansion::default());
            input.set_origin(run.observer().unwrap().enter(
                Symbol::at(0),
                b"M",
                place,
                Place::default(),
            ));
            expansion.push(b"b");
            input.push_expansion(&mut expansion, place);
            input.pass(input.window().len(), output);
            0
        },
    );
    assert_eq!(text(host.output()), "a\nb c\nd\n");
    let expected = "\
output line 2: b c
  \"b\" was written
    in M, called at f:2
  \" c\" was copied from f:2
";
    assert_eq!(text(host.errors()), expected);
}
