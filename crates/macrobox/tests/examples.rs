//! Runs each command in `examples/README.md`, and compares its output with `examples/expected`.

use std::fs;
use std::path::Path;
use std::process::Command;

#[test]
fn each_example_writes_what_is_expected() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let read = |name: &str| fs::read_to_string(root.join("examples").join(name)).unwrap();
    let table = read("README.md");
    let commands = table
        .split('`')
        .filter_map(|code| code.strip_prefix("macrobox "));
    let mut applets = Vec::new();
    for command in commands {
        let output = Command::new(env!("CARGO_BIN_EXE_macrobox"))
            .args(command.split(' '))
            .current_dir(&root)
            .env_clear()
            .output()
            .unwrap();
        let (_, file) = command.rsplit_once('/').unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        assert_eq!(
            (
                output.status.code(),
                text(output.stdout),
                text(output.stderr)
            ),
            (
                Some(0),
                read(&format!("expected/{file}.txt")),
                String::new()
            ),
            "{command}"
        );
        applets.extend(command.split(' ').next());
    }
    assert_eq!(applets, ["m4", "cpp", "gpp", "pp"]);
}
