//! The binary from outside: how it picks an applet, `--install`, man pages and completions.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::tempdir;

const BINARY: &str = env!("CARGO_BIN_EXE_macrobox");
const APPLETS: [&str; 5] = ["m4", "bsdm4", "cpp", "gpp", "pp"];

/// Exit status, standard output and standard error.
fn run(program: impl AsRef<Path>, arguments: &[&str]) -> (i32, String, String) {
    let output = Command::new(program.as_ref())
        .args(arguments)
        .env_remove("MACROBOX_OPTIONS")
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code().unwrap(),
        text(output.stdout),
        text(output.stderr),
    )
}

fn output(arguments: &[&str]) -> String {
    let (status, output, errors) = run(BINARY, arguments);
    assert_eq!((status, &*errors), (0, ""), "{arguments:?}");
    output
}

fn install(directory: &Path) -> (i32, String, String) {
    run(BINARY, &["--install", directory.to_str().unwrap()])
}

fn assert_installs(directory: &Path) {
    assert_eq!(install(directory), (0, String::new(), String::new()));
    assert_eq!(
        fs::read_link(directory.join("m4")).unwrap(),
        fs::canonicalize(BINARY).unwrap()
    );
    assert_eq!(fs::read_dir(directory).unwrap().count(), APPLETS.len());
}

fn assert_refuses(directory: &Path) {
    let message = format!(
        "macrobox: {}: exists and is not a link to macrobox; nothing was installed\n",
        directory.join("m4").display()
    );
    assert_eq!(install(directory), (1, String::new(), message));
    assert_eq!(fs::read_dir(directory).unwrap().count(), 1);
}

fn link(directory: &Path, name: &str, target: impl AsRef<Path>) -> PathBuf {
    let path = directory.join(name);
    symlink(target, &path).unwrap();
    path
}

#[test]
fn the_first_argument_picks_the_applet() {
    let message = "m4: invalid option -- 'x'\nTry `m4 --help' for more information.\n";
    assert_eq!(
        run(BINARY, &["m4", "-x"]),
        (1, String::new(), message.into())
    );
}

#[test]
fn the_file_name_picks_the_applet_and_begins_its_messages() {
    let directory = tempdir().unwrap();
    let m4 = link(directory.path(), "m4", BINARY);
    let (status, _, errors) = run(&m4, &["--install"]);
    let expected = format!("{}: unrecognized option '--install'", m4.display());
    assert_eq!((status, errors.lines().next()), (1, Some(&*expected)));
}

#[test]
fn a_similar_file_name_is_no_applet() {
    let directory = tempdir().unwrap();
    let version = format!("macrobox {}\n", env!("CARGO_PKG_VERSION"));
    for name in ["gm4", "m4.old", "M4"] {
        let program = link(directory.path(), name, BINARY);
        assert_eq!(
            run(program, &["--version"]),
            (0, version.clone(), String::new())
        );
    }
}

#[test]
fn the_help_lists_the_applets() {
    let (status, help, _) = run(BINARY, &["--help"]);
    assert_eq!(status, 0);
    assert!(help.contains("Applets and commands:\n  m4 "), "{help}");
    assert_eq!(run(BINARY, &[]), (2, String::new(), help));
}

#[test]
fn an_unknown_applet_is_a_usage_error() {
    let (status, _, errors) = run(BINARY, &["m5"]);
    assert_eq!(status, 2);
    assert!(errors.contains("'m5'"), "{errors}");
}

#[test]
fn install_creates_the_directory_and_can_be_repeated() {
    let root = tempdir().unwrap();
    let directory = root.path().join("new/bin");
    assert_installs(&directory);
    assert_installs(&directory);
}

#[test]
fn install_replaces_a_link_to_another_macrobox() {
    let elsewhere = tempdir().unwrap();
    fs::write(elsewhere.path().join("macrobox"), "older").unwrap();
    for target in ["macrobox", "removed/macrobox"] {
        let directory = tempdir().unwrap();
        link(directory.path(), "m4", elsewhere.path().join(target));
        assert_installs(directory.path());
    }
}

#[test]
fn install_keeps_a_file() {
    let directory = tempdir().unwrap();
    let m4 = directory.path().join("m4");
    fs::write(&m4, "precious").unwrap();
    assert_refuses(directory.path());
    assert_eq!(fs::read(m4).unwrap(), b"precious");
}

#[test]
fn install_keeps_a_link_to_anything_else() {
    let elsewhere = tempdir().unwrap();
    fs::write(elsewhere.path().join("gm4"), "").unwrap();
    fs::create_dir(elsewhere.path().join("macrobox")).unwrap();
    for name in ["gm4", "missing", "macrobox"] {
        let directory = tempdir().unwrap();
        let target = elsewhere.path().join(name);
        let m4 = link(directory.path(), "m4", &target);
        assert_refuses(directory.path());
        assert_eq!(fs::read_link(m4).unwrap(), target);
    }
}

#[test]
fn a_man_page_has_every_word_of_the_help() {
    for applet in APPLETS {
        let page = output(&["manual", applet]);
        let title = format!(".TH MACROBOX\\-{} 1 ", applet.to_uppercase());
        assert!(page.starts_with(&title), "{page}");
        assert_eq!(page.matches("\\-\\-max\\-depth=N").count(), 1, "{page}");
        let escapes = [("\\-", "-"), ("\\(aq", "'"), ("\\(ga", "`"), ("\\e", "\\")];
        let text = escapes
            .iter()
            .fold(page, |text, (from, to)| text.replace(from, to));
        let help = output(&[applet, "--help"]);
        let lines = help.lines().filter(|line| !line.starts_with("Options"));
        for word in lines.flat_map(str::split_whitespace).skip(1) {
            assert!(text.contains(word), "{applet}: {word}");
        }
    }
}

#[test]
fn the_main_man_page_has_the_applets_and_the_commands() {
    let page = output(&["manual"]);
    for part in [
        r"\fB\-\-install=DIR\fR",
        r".BR macrobox\-gpp (1)",
        r".SS cpp\-profile",
    ] {
        assert!(page.contains(part), "{part} is not in {page}");
    }
}

/// What bash would offer at the end of `line`, with the options that the script sets for it.
fn bash_offers(line: &str) -> String {
    let program = line.split(' ').next().unwrap();
    let script = match program {
        "macrobox" => output(&["completions", "bash"]),
        applet => output(&["completions", "bash", applet]),
    };
    let driver = r#"
        compopt() { printf '[%s] ' "$2"; }
        COMP_LINE=$1 COMP_POINT=${#1}
        read -r _ _ function _ <<<"$(complete -p "$0")"
        "$function"
        echo "${COMPREPLY[*]}""#;
    let (status, offers, errors) = run("bash", &["-c", &(script + driver), program, line]);
    assert_eq!((status, &*errors), (0, ""));
    offers.trim().into()
}

#[test]
fn bash_completes_names_options_and_their_arguments() {
    for (line, offers) in [
        ("macrobox bs", "bsdm4"),
        ("macrobox --install ", "[dirnames]"),
        ("macrobox completions z", "zsh"),
        ("macrobox m4 --rel", "[nospace] --reload-state="),
        ("m4 --include=a", "[dirnames]"),
        ("m4 -R ", "[default]"),
        ("m4 -D ", ""),
        ("m4 -D a b", "[default]"),
        ("cpp -nostd", "-nostdinc -nostdinc++"),
        ("gpp +", "+c +s +n +z"),
        ("pp --sand", "--sandbox"),
    ] {
        assert_eq!(bash_offers(line), offers, "{line}");
    }
}

#[test]
fn zsh_and_fish_are_told_each_form_of_option() {
    for (shell, applet, part) in [
        (
            "zsh",
            "m4",
            "'*-I+[look in DIR for files not found here]:DIR:_files -/'",
        ),
        ("zsh", "m4", "'*--debug=-["),
        (
            "zsh",
            "cpp",
            r"'*-nostdinc+\+[do not search the C++ library'\''s folders]'",
        ),
        ("zsh", "cpp", r"'*-std\=-["),
        ("zsh", "gpp", "]:START: :END: '"),
        ("fish", "m4", "complete -c m4 -l 'reload-state' -rF -d "),
        ("fish", "cpp", "complete -c cpp -o 'MF' -rF -d "),
        ("fish", "cpp", r"the C++ library\'s folders'"),
        ("fish", "gpp", " -a '+c' -d "),
    ] {
        let script = output(&["completions", shell, applet]);
        assert!(script.contains(part), "{part} is not in {script}");
    }
}
