//! The kernel's imports run one way: a module uses only modules of lower layers.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

/// The top-level modules, lowest layer first.
#[rustfmt::skip]
const LAYERS: &[&[&str]] = &[
    &["allocator", "bytes", "expr", "limits", "message", "native", "place", "refusal"],
    &["diagnostics", "symbols"],
    &["calls", "host"],
    &["clock", "installed", "observer", "source"],
    &["options", "output"],
    &["text", "token"],
    &["run"],
];

fn layer(module: &str) -> usize {
    (LAYERS.iter().position(|layer| layer.contains(&module)))
        .unwrap_or_else(|| panic!("the module `{module}` is in no layer"))
}

fn rust_files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(folder) => (folder.flat_map(|entry| rust_files(&entry.unwrap().path()))).collect(),
        Err(_) if path.extension().is_some_and(|it| it == "rs") => vec![path.into()],
        Err(_) => Vec::new(),
    }
}

/// The top-level modules that `code` names, in a file whose module is `depth` below the crate's root.
fn imports(code: &str, depth: usize) -> BTreeSet<String> {
    let (code, tests) = code.split_once("\nmod tests {").unwrap_or((code, ""));
    let mut modules = BTreeSet::new();
    for (text, depth) in [(code, depth), (tests, depth + 1)] {
        let lines = text.lines().filter(|it| !it.trim().starts_with("//"));
        for line in lines {
            for root in ["crate::".into(), "super::".repeat(depth)] {
                let paths = line.split(&root).skip(1);
                modules.extend(paths.map(|path| first_segment(path).to_owned()));
            }
        }
    }
    modules
}

/// A braced group gives `{`, which is in no layer: each module gets a `use` of its own.
fn first_segment(path: &str) -> &str {
    let end = path.find(|c: char| !c.is_alphanumeric() && c != '_');
    &path[..end.unwrap_or(path.len()).max(1)]
}

#[test]
fn modules_import_only_from_lower_layers() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut found, mut faults) = (BTreeSet::new(), Vec::new());
    for file in rust_files(&source) {
        let path = file.strip_prefix(&source).unwrap().with_extension("");
        let parts: Vec<_> = path.iter().map(|part| part.to_str().unwrap()).collect();
        let (module, depth) = match parts[..] {
            ["lib"] => continue,
            [module, .., "mod"] => (module, parts.len() - 1),
            _ => (parts[0], parts.len()),
        };
        found.insert(module.to_owned());
        for import in imports(&fs::read_to_string(&file).unwrap(), depth) {
            if import != module && layer(&import) >= layer(module) {
                faults.push(format!("{} imports `{import}`", path.display()));
            }
        }
    }
    assert_eq!(faults, Vec::<String>::new());
    let listed = LAYERS.concat().into_iter().map(String::from).collect();
    assert_eq!(found, listed);
}

#[test]
fn every_way_to_name_a_module_is_seen() {
    let code =
        "use crate::run::Run;\nfn f() { super::super::text::g(super::sibling) }\n// crate::token\n";
    assert_eq!(Vec::from_iter(imports(code, 2)), ["run", "text"]);
}
