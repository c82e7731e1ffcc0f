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

#[test]
fn the_steps_of_a_source_line_show_arguments_definitions_and_the_result() {
    check(
        "$X --explain=./main:3 main 2>steps
         tr -d @ <steps | grep -o -e '^./main:3: outer(x)' -e '  outer(x).*lib:2' -e 'result: .*'
         grep -c 'inner(x).*lib:1' steps",
        "first\n<x>\n./main:3: outer(x)\n  outer(x)  [defined at lib:2\nresult: <x>\n1\n",
    );
}

#[test]
fn a_line_without_steps_says_why() {
    check(
        "for line in main:2 main:9 other:1; do $X --explain=$line main 2>&1 >/dev/null | tail -n 1; done
         MACROBOX_OPTIONS=--explain=other:1 $X main 2>&1 >/dev/null",
        "  no macro was called on this line\n  the file ends before this line\n  the run did not read this file\n",
    );
}

#[test]
fn a_long_expansion_is_folded_to_a_screen_and_a_depth_opens_it() {
    check(
        r#"call=$(tail -n 1 main); for i in $(seq 50); do printf '%s ' "$call"; done >>main
           $X --explain=main:4 main 2>folded >/dev/null; test $(wc -l <folded) -le 30 || cat folded
           grep -c -e '44 more steps' -e --explain-depth=1 folded
           $X --explain=main:4 --explain-depth=1 main 2>&1 >/dev/null | grep -c 'outer(x) → <x>'"#,
        "2\n50\n",
    );
}

#[test]
fn both_explanations_are_data_in_json() {
    check(
        r#"$X --diagnostics=json --explain=main:3 main 2>&1 >/dev/null | tr -d @ | sed 's/{"arguments"/\n&/g' |
               grep -c '^{"arguments":\["x"\],.*"macro":"inner","parent":0,.*"result":"<x>"'
           $X --diagnostics=json --explain=2 main 2>&1 >/dev/null |
               grep -c '"explanation":{"kind":"output","line":2,"pieces":\[.*"macro":"outer".*"text":"<x>"}'"#,
        "1\n1\n",
    );
}

#[test]
fn colour_marks_what_changed_and_the_input_sends_no_control_character() {
    check(
        r#"$X --color --explain=main:3 main 2>&1 >/dev/null | grep -c "$(printf '\033')\[1;33m.*inner"
           sed -i "s/(x)/($(printf '\033')x)/" main
           ! $X --color=never --explain=main:3 main 2>&1 >/dev/null | grep -c "$(printf '\033')""#,
        "1\n0\n",
    );
}

#[test]
fn a_page_keeps_markup_as_text() {
    check(
        "echo '</script>' >>main; $X --explain-page=page main >/dev/null; grep -c '</script>' page",
        "2\n",
    );
}

#[test]
fn the_lint_is_silent_about_sound_input() {
    check("$X --lint main 2>&1", "first\n<x>\n");
}

#[test]
fn a_profile_can_go_to_standard_error() {
    check(
        "$X --macro-profile=- main 2>table; grep -c -e ' inner$' -e ' outer$' table",
        "first\n<x>\n2\n",
    );
}

#[test]
fn a_missing_include_names_the_folders_searched_and_a_near_file() {
    check(
        "mkdir dir; touch dir/settings; including setings >main
         $X -I dir --diagnostics=rich main 2>&1 | grep -c \"searched in .*dir.*; did you mean 'settings'\"",
        "1\n",
    );
}

#[test]
fn the_short_help_is_the_help() {
    check(r#"test "$($X -h)" = "$($X --help)""#, "");
}
