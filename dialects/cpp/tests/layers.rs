//! The preprocessor is built on the lexer, the printer and the rest, and none of those knows it.

use std::fs;
use std::path::Path;

/// The files beneath `path` whose code names the `preprocessor` module, by their paths below `root`.
fn importers(root: &Path, path: &Path) -> Vec<String> {
    if let Ok(folder) = fs::read_dir(path) {
        return (folder.flat_map(|entry| importers(root, &entry.unwrap().path()))).collect();
    }
    let text = fs::read_to_string(path).unwrap();
    let is_import = |line: &str| {
        !line.trim_start().starts_with("//")
            && (line.contains("::preprocessor") || line.contains("preprocessor::"))
    };
    let name = path.strip_prefix(root).unwrap().to_string_lossy();
    Vec::from_iter(text.lines().any(is_import).then(|| name.into_owned()))
}

#[test]
fn only_the_entry_points_import_the_preprocessor() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut found = importers(&source, &source);
    found.retain(|name| !Path::new(name).starts_with("preprocessor"));
    found.sort();
    assert_eq!(found, ["as_compiler.rs", "lib.rs"]);
}
