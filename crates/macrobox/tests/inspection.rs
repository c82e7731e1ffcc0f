//! Explanations, profiles, dependency files and diagnostics work alike in every applet.

mod samples;

use samples::check;

#[test]
fn watching_leaves_the_output_unchanged() {
    check(
        "$X --explain=1 --macro-profile=profile --depfile=d --diagnostics=json main",
        "first\n<x>\n",
    );
}

#[test]
fn an_explanation_leads_from_the_innermost_call_to_the_input() {
    check(
        "$X --explain=2 main 2>&1 >/dev/null | grep -e ^output -e 'in inner, c' -e 'in outer, c' | sed 's/inner, called at [^,]*/inner/'",
        "output line 2: <x>\n    in inner, defined at lib:1\n    in outer, called at main:3, defined at lib:2\n",
    );
}

#[test]
fn plain_text_is_explained_by_its_line() {
    check(
        "$X --explain=1 main 2>&1 >/dev/null",
        "output line 1: first\n  \"first\" was copied from main:2\n",
    );
}

/// autoconf starts many helper runs, which all inherit the environment.
#[test]
fn only_a_run_that_is_asked_directly_says_that_it_has_no_such_line() {
    check(
        "export MACROBOX_OPTIONS=--explain=8; $X main 2>&1 >/dev/null; $X --explain=9 main 2>&1 >/dev/null",
        "output line 9: the output ends before it\n",
    );
    check(
        "MACROBOX_OPTIONS=--explain=1 $X ./main 2>&1 >/dev/null | head -n 1",
        "output line 1 of main: first\n",
    );
}

#[test]
fn a_profile_takes_the_form_of_its_suffix() {
    check(
        "for suffix in txt folded svg; do MACROBOX_OPTIONS=--macro-profile=%p.$suffix $X main >/dev/null; done
         awk '/inner|outer/ { print $6, $1 }' [0-9]*.txt | sort
         grep -c '^outer;inner [0-9]*$' [0-9]*.folded
         grep -c '<title>inner: ' [0-9]*.svg",
        "inner 1\nouter 1\n1\n1\n",
    );
}

#[test]
fn a_runaway_has_a_short_chain_and_profile() {
    check(
        "$X --max-steps=12 --diagnostics=rich --macro-profile=p.folded runaway >/dev/null 2>errors
         grep -c '= in again,' errors; test $(cat errors p.folded | wc -l) -lt 25 || cat errors p.folded",
        "1\n",
    );
}

/// cpp also reads the system's `stdc-predef.h`.
#[test]
fn a_dependency_file_lists_what_was_read() {
    check(
        "mkdir 'a #1$'; mv lib 'a #1$'
         $X -I 'a #1$' --depfile=d --dep-target=out main >/dev/null; grep -v -e stdc-predef -e '^$' d",
        "out: \\\n  main \\\n  a\\ \\#1$$/lib\na\\ \\#1$$/lib:\n",
    );
}

#[test]
fn a_rich_diagnostic_shows_the_line_without_colour() {
    check(
        r#"{ echo; including absent; } >main; $X --diagnostics=rich main 2>errors >/dev/null
           grep -c '^error: .*absent' errors; grep -c -e '--> main:2:' errors
           grep -cxF "2 | $(including absent)" errors; grep -c '|  *^' errors; ! grep -c "$(printf '\033')" errors"#,
        "1\n1\n1\n1\n0\n",
    );
}

#[test]
fn json_diagnostics_are_all_that_standard_error_holds() {
    check(
        r#"{ echo; including absent; } >main; $X --diagnostics=json main 2>errors >/dev/null; echo $?
           grep -c '^{.*"file":"main".*"line":2,"message":".*absent.*"severity":"error"}$' errors; wc -l <errors"#,
        "1\n1\n1\n",
    );
}

#[test]
fn the_help_has_the_shared_options() {
    check(
        "$X --help | grep -c -e --macro-profile=FILE -e --max-steps=N",
        "2\n",
    );
}

#[test]
fn a_misspelled_option_gets_a_suggestion() {
    check(
        "$X --sandbx --diagnostics=rich main 2>errors; echo $?; grep -o 'did you mean.*' errors",
        "1\ndid you mean '--sandbox'?\n",
    );
}
