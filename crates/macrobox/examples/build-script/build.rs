// build.rs: expands `units.rs.m4`, which the crate then takes in with
// `include!(concat!(env!("OUT_DIR"), "/units.rs"))`.

use std::{env, error::Error, fs, path::Path};

use macrobox::{Dialect, Processor};

fn main() -> Result<(), Box<dyn Error>> {
    let expansion = Processor::new(Dialect::M4)
        .define("VERSION", env::var("CARGO_PKG_VERSION")?)
        .function("upper", |words| Ok(words.concat().to_ascii_uppercase()))
        .expand_file("units.rs.m4")?;
    for file in expansion.dependencies() {
        println!("cargo::rerun-if-changed={}", file.display());
    }
    for diagnostic in expansion.diagnostics() {
        println!("cargo::warning={diagnostic}");
    }
    let generated = Path::new(&env::var("OUT_DIR")?).join("units.rs");
    Ok(fs::write(generated, expansion.output())?)
}
