use macrobox_kernel::diagnostics::{Diagnostic, Severity};
use macrobox_kernel::host::Memory;
use macrobox_kernel::options::{Parser, Request, Row, Shared};
use macrobox_kernel::place::Place;
use macrobox_kernel::run::{Invocation, Setup};
use macrobox_kernel::symbols::Symbol;

use crate::{run, text};

fn host() -> Memory {
    Memory::default().with_file("main", "open(`\n\trouter outer(\"é\")\r\n")
}

fn report(host: Memory, options: &str) -> Memory {
    run(&host, options, Setup::default(), |run, _, files| {
        run.host().open(b"main").unwrap();
        let file = files.record(b"main");
        let [first, second] = [1, 2].map(|line| Place { file, line });
        if let Some(observer) = run.observer() {
            observer.enter(Symbol::at(0), b"outer", second, first);
            observer.enter(Symbol::at(1), b"eval", second, Place::default());
        }
        let diagnostic = Diagnostic::new(Severity::Error, second, b"bad \"\xff\"")
            .help(b"mend it")
            .related(first, "opened here");
        run.report(&diagnostic, b"plain\n");
        1
    });
    host
}

#[test]
fn plain_is_the_default_off_a_terminal() {
    assert_eq!(text(report(host(), "").errors()), "plain\n");
}

#[test]
fn rich_shows_both_lines_and_the_chain() {
    let expected = "\
error: bad \"\u{fffd}\"
 --> main:2:9
  |
2 |     router outer(\"é\")
  |            ^^^^^
  |
  = in eval, called at main:2
  = in outer, called at main:2, defined at main:1
  = help: mend it
note: opened here
 --> main:1:1
  |
1 | open(`
  | ------
";
    assert_eq!(
        text(report(host(), "--diagnostics=rich").errors()),
        expected
    );
}

#[test]
fn json_is_one_line_with_every_key() {
    let expected = concat!(
        r#"{"chain":[{"defined":null,"file":"main","line":2,"macro":"eval"},"#,
        r#"{"defined":{"file":"main","line":1},"file":"main","line":2,"macro":"outer"}],"#,
        r#""column":null,"culprit":{"file":"main","line":1,"message":"opened here"},"#,
        r#""file":"main","help":"mend it","line":2,"message":"bad \"�\"","severity":"error"}"#,
        "\n",
    );
    assert_eq!(
        text(report(host(), "--diagnostics=json").errors()),
        expected
    );
}

#[test]
fn a_listener_gets_values_and_nothing_is_printed() {
    let host = report(host().collecting_reports(), "");
    let chain: Vec<_> = host
        .reports()
        .remove(0)
        .chain
        .into_iter()
        .map(|call| call.name)
        .collect();
    assert_eq!(chain, ["eval", "outer"]);
    assert_eq!(host.errors(), b"");
}

#[test]
fn a_long_run_has_chains_only_if_they_are_asked_for() {
    for (options, length) in [("", 0), ("--diagnostics=rich", 1)] {
        let host = Memory::default().collecting_reports();
        run(&host, options, Setup::default(), |run, _, _| {
            let (observer, nowhere) = (run.observer().unwrap(), Place::default());
            for _ in 0..100_000 {
                observer.enter(Symbol::at(0), b"again", nowhere, nowhere);
            }
            run.report(&Diagnostic::new(Severity::Error, nowhere, b"bad"), b"");
            1
        });
        let report = host.reports().remove(0);
        assert_eq!(
            (report.chain.len(), report.help.is_some()),
            (length, length == 0)
        );
    }
}

#[test]
fn a_file_that_was_only_named_is_not_shown() {
    let host = host();
    run(
        &host,
        "--diagnostics=rich",
        Setup::default(),
        |run, _, files| {
            let place = Place {
                file: files.record(b"main"),
                line: 1,
            };
            run.report(&Diagnostic::new(Severity::Warning, place, b"odd"), b"");
            0
        },
    );
    assert_eq!(text(host.errors()), "warning: odd\n--> main:1\n");
}

#[test]
fn any_column_of_any_line_can_be_shown() {
    let long = "é😀\t".repeat(200);
    for line in [&b""[..], b"\xff\0\x1b[1m\r", long.as_bytes()] {
        for column in [0, 1, 2, 4, 700, 701, 702, 703, u32::MAX] {
            let host = Memory::default().with_file("main", [line, b"\n"].concat());
            run(
                &host,
                "--diagnostics=rich",
                Setup::default(),
                |run, _, files| {
                    run.host().open(b"main").unwrap();
                    let place = Place {
                        file: files.record(b"main"),
                        line: 1,
                    };
                    let diagnostic = Diagnostic::new(Severity::Note, place, b"here");
                    run.report(&diagnostic.column(column), b"");
                    0
                },
            );
            let shown = text(host.errors());
            assert!(
                shown.contains('^') && !shown.contains('\x1b') && shown.len() < 1000,
                "{shown}"
            );
        }
    }
}

#[test]
fn a_misspelled_option_gets_help_in_the_format_asked_for_after_it() {
    let table = [Row::new((), "").long("quiet")];
    for (word, name) in [("--qiuet", "--quiet"), ("--max-step=3", "--max-steps")] {
        let arguments = [word, "--diagnostics=rich"].map(Vec::from);
        let error = Parser::new(&table, &arguments, b"")
            .unwrap()
            .next()
            .unwrap()
            .unwrap_err();
        let host = Memory::default();
        let invocation = Invocation {
            program: b"x",
            arguments: &arguments,
            host: &host,
        };
        let request = Request::<()>::fail(error, |_| b"plain\n".into());
        assert_eq!(invocation.obey(request, |_| 0), 1);
        let expected =
            format!("error: unrecognized option '{word}'\n |\n = help: did you mean '{name}'?\n");
        assert_eq!(text(host.errors()), expected);
    }
}

#[test]
fn malformed_shared_options_are_refused() {
    for options in [
        "--explain=0",
        "--diagnostics=xml",
        "--input-encoding=x",
        "--depfile=",
        "--sandbox=1",
        "--depfile",
    ] {
        let error = Shared::from_environment(options.as_bytes()).unwrap_err();
        assert!(text(error.message).contains(options.split('=').next().unwrap()));
    }
}
