//! Limits, the sandbox, failing writes and encodings work alike in every applet.

mod samples;

use samples::check;

#[test]
fn a_limit_names_the_place_the_macro_and_its_option() {
    check(
        r#"for limit in --max-steps=10 --max-memory=1M; do
               $X $limit runaway >/dev/null 2>errors; echo $?
               grep -c "runaway:[0-9].*again.*${limit%=*}" errors
           done"#,
        "1\n1\n1\n1\n",
    );
}

#[test]
fn a_file_that_includes_itself_meets_the_depth_limit() {
    check(
        "{ including self; echo text; } >self
         $X --max-depth=50 self >/dev/null 2>errors; echo $?
         grep -c 'self:[0-9].*--max-' errors",
        "1\n1\n",
    );
}

#[test]
fn the_time_limit_names_the_place() {
    check(
        "case $X in cpp*) X=\"$X -nostdinc\";; esac
         $X --max-time=0 runaway >/dev/null 2>errors; echo $?; grep -c 'runaway.*--max-time' errors; wc -l <errors",
        "1\n1\n1\n",
    );
}

/// The command would outlast the script's own time.
#[test]
fn the_time_limit_ends_a_command() {
    check(
        "test -s touch || exit 0
         sed 's/touch ran/exec sleep 99/' touch >main
         $X --max-time=0.2 main >/dev/null 2>errors; test $? = 1 && grep -q -e --max-time errors",
        "",
    );
}

#[test]
fn an_include_is_a_step() {
    check(
        "echo >part; for i in $(seq 20); do including part; done >many
         $X --max-steps=10 many >/dev/null 2>errors; echo $?; grep -c 'many:[0-9].*--max-steps' errors",
        "1\n1\n",
    );
}

#[test]
fn files_that_include_each_other_come_to_an_end() {
    check(
        "{ including b; including b; echo text; } >a; { including a; echo text; } >b
         case $X in cpp*) ;; *) X=\"$X --max-depth=50\";; esac
         $X a >/dev/null 2>errors; echo $?",
        "1\n",
    );
}

#[test]
fn messages_stop_at_the_limit_on_output() {
    check(
        r#"case $X in m4) line='errprint(noise)dnl';; pp*) line='@message(noise)';; *) line='#warning noise';; esac
           yes "$line" | head -5000 >main
           for form in plain rich json; do
               $X --diagnostics=$form --max-output=1K main >/dev/null 2>errors; echo $? $(grep -c -e --max-output errors)
               test $(wc -c <errors) -lt 7000 || wc -c errors
           done"#,
        &"1 1\n".repeat(3),
    );
}

#[test]
fn output_stops_at_its_limit() {
    check(
        "$X --max-output=10 main; $X --max-output=6 main 2>errors; echo $?; grep -c -e --max-output errors",
        "first\n<x>\nfirst\n1\n1\n",
    );
}

#[test]
fn the_command_line_overrides_the_environment() {
    check(
        "export MACROBOX_OPTIONS=--max-steps=1; $X main >/dev/null 2>&1; echo $?; $X --max-steps=1K main",
        "1\nfirst\n<x>\n",
    );
}

#[test]
fn the_sandbox_reads_the_folder_of_the_input_and_the_include_path() {
    check(
        "$X --sandbox main; mkdir ../a ../b; mv main ../a; mv lib ../b; $X --sandbox -I ../absent -I ../b ../a/main",
        "first\n<x>\nfirst\n<x>\n",
    );
}

#[test]
fn a_search_in_the_sandbox_passes_what_is_no_file() {
    check(
        "mkdir -p ../a ../b/c/e ../b/d ../d/part ../a/e e; echo found >../b/d/part; including e/../../d/part >../a/main
         search() { $X --sandbox -I ../b/c -I ../b ../a/main >out && grep found out; }
         search; rmdir ../d/part ../d; search",
        "found\nfound\n",
    );
}

#[test]
fn the_sandbox_reads_a_file_that_the_command_line_names() {
    check(
        "mkdir a; echo text >a/main
         case $X in m4) named=lib;; cpp*) named='-include lib';; gpp*) named='--include ../lib';; *) named='-i ./lib';; esac
         $X --sandbox $named a/main",
        "text\n",
    );
}

#[test]
fn the_sandbox_refuses_other_files() {
    check(
        r#"echo hidden >../secret; ln -s ../secret alias; ln -s .. door
           for name in ../secret alias door/secret "$PWD/../secret" ../absent; do
               including "$name" >main
               $X --sandbox main >all 2>&1; echo $? $(grep -c hidden all) $(grep -c sandbox all)
           done"#,
        &"1 0 1\n".repeat(5),
    );
}

#[test]
fn the_sandbox_writes_the_files_that_the_command_line_names() {
    check(
        r#"mkdir ../a ../b ../c ../d; ln -s ../d/target ../a/link
           case $X in m4) own='-F ../a/link --debugfile=../b/own';; cpp*) own='-o ../a/link -MD -MF ../b/own';; *) own='-o ../a/link'; : >../b/own;; esac
           for round in new again; do
               $X --sandbox $own --depfile=../c/rule --macro-profile=/dev/null main >/dev/null || exit
           done
           ls ../b ../c ../d | tr -d '\n'"#,
        "../b:own../c:rule../d:target",
    );
}

/// The run waits at the pipe, which the command line names, until it has been looked at.
#[cfg(target_os = "linux")]
#[test]
fn the_sandbox_asks_linux_to_confine_the_process() {
    check(
        "mkfifo pipe; $X --sandbox pipe & exec 3>pipe
         until grep -q 'NoNewPrivs:.*1' /proc/$!/status; do sleep 0.05; done
         echo text >&3; exec 3>&-; wait $!",
        "text\n",
    );
}

#[test]
fn the_sandbox_runs_no_command() {
    check(
        "$X --sandbox touch 2>errors >/dev/null; status=$?; test -e ran && echo ran
         test -s touch || exit 0
         test $status = 1 || echo status $status
         grep -q sandbox errors || echo no message
         $X touch >/dev/null; test -e ran || echo the sample runs nothing",
        "",
    );
}

#[test]
fn a_failed_write_is_an_error() {
    check(
        "$X main >/dev/full 2>errors; echo $?; grep -c 'No space left' errors",
        "1\n1\n",
    );
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    check(
        "seq 200000 >main; $X main 2>errors | head -1; cat errors",
        "1\n",
    );
}

/// m4's `-o` is GNU's, and names the file for traces.
#[test]
fn only_success_replaces_the_output_file() {
    check(
        r#"test "$X" = m4 && exit
           echo old >target; ln -s target out; including absent >bad; before=$(ls -A)
           $X -o out bad 2>/dev/null; test "$(cat target)" = old || echo replaced by a failure
           $X -o out main; $X -o /dev/stdout main | cmp - target
           test -L out && test "$(ls -A)" = "$before" || ls -lA"#,
        "",
    );
}

#[test]
fn the_output_file_keeps_its_permissions_and_its_other_names() {
    check(
        r#"test "$X" = m4 && exit
           seq 100 >out; chmod 640 out; $X main >expected
           $X -o out main; test $(stat -c %a out) = 640 || ls -l out
           seq 100 >out; ln out other; $X -o out main; cmp other expected"#,
        "",
    );
}

#[test]
fn a_depfile_refuses_a_name_that_make_would_misread() {
    check(
        r"mv lib '[id]'; including '[id]' >main
          $X --depfile=out.d main >/dev/null 2>errors; echo $?; grep -c -F '[id]' errors; test ! -e out.d",
        "1\n1\n",
    );
}

#[test]
fn no_control_character_of_the_input_reaches_a_terminal() {
    check(
        r#"name=$(printf 'a\033[2J\302\233b'); mv runaway "$name"
           for options in --diagnostics=rich --diagnostics=json; do
               $X $options --max-steps=10 "$name" 2>&1 >/dev/null | tr -cd '\033\302' | wc -c
           done"#,
        "0\n0\n",
    );
}

#[test]
fn a_killed_run_leaves_no_file() {
    check(
        r#"mkfifo pipe; including pipe >main; before=$(ls -A)
           test "$X" = m4 || X="$X -o out"
           $X --depfile=out.d main & exec 3>pipe; kill -KILL $!; wait
           test "$(ls -A)" = "$before" || ls -A"#,
        "",
    );
}

#[test]
fn utf16_is_decoded_in_files_includes_and_standard_input() {
    check(
        r"{ printf '\377\376'; iconv -t UTF-16LE main; } >little
          { printf '\376\377'; iconv -t UTF-16BE lib; } >big; mv big lib
          $X little; $X <little",
        "first\n<x>\nfirst\n<x>\n",
    );
}

#[test]
fn a_utf8_mark_hides_no_directive() {
    check(
        r"for file in main lib; do { printf '\357\273\277'; cat $file; } >marked; mv marked $file; done
          $X main | tr -d '\357\273\277'",
        "first\n<x>\n",
    );
}

#[test]
fn the_input_encoding_is_decoded_and_bad_bytes_are_named() {
    check(
        r#"printf '"caf\351"\n' >main; $X --input-encoding=latin1 main
           $X --input-encoding=euc-jp main >/dev/null 2>errors; echo $?; grep -c 'not valid EUC-JP' errors"#,
        "\"café\"\n1\n1\n",
    );
}

#[test]
fn a_path_need_not_be_utf8() {
    check(
        r#"name=$(printf 'caf\351'); mkdir "$name"; mv main lib "$name"; $X --sandbox -I "$name" "$name/main""#,
        "first\n<x>\n",
    );
}
