//! Every applet, given the same program in its own notation, prints what the model does.
//!
//! The dialects space their output differently, so results are compared word by word within each
//! line, and empty lines are left out. All else must agree, and nothing may be reported.

mod generate;
mod notations;
mod program;
mod render;

use macrobox_kernel::host::Memory;
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestCaseResult};

use notations::{HTML, Hash, M4, Notation, Pp, TEX, XHTML};
use program::{Model, VARIABLES};
use render::{Files, MAIN, render, variable_name};

/// An applet and its options, and the notation that it then reads.
const READERS: &[(&str, &dyn Notation)] = &[
    ("m4", &M4),
    ("bsdm4", &M4),
    ("cpp -P", &Hash),
    ("cpp -P -traditional-cpp", &Hash),
    ("gpp", &Hash),
    ("gpp -C", &Hash),
    ("gpp -P", &Hash),
    ("gpp -T", &TEX),
    ("gpp -H", &HTML),
    ("gpp -X", &XHTML),
    ("pp", &Pp),
];

proptest! {
    #![proptest_config(config())]

    #[test]
    fn every_applet_agrees_with_the_model(program in generate::program()) {
        let model = Model::after(&program);
        for (command, notation) in READERS {
            check(command, &render(&program, *notation), &model.lines)?;
        }
    }

    #[test]
    fn cpp_reads_through_the_synclines_of_m4(program in generate::program()) {
        let output = run("m4 -s", &render(&program, &M4))?;
        check("cpp -P", &main_file(output), &Model::after(&program).lines)?;
    }

    #[test]
    fn cpp_takes_over_the_variables_of_pp(program in generate::program()) {
        let dump = run("pp -n -S cpp", &render(&program, &Pp))?;
        let names: String = (0..VARIABLES).map(|index| variable_name(index) + "\n").collect();
        let values = Model::after(&program).variables.map(|value| value.to_string());
        check("cpp -P", &main_file(dump + &names), &values)?;
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: config().cases.div_ceil(8), ..config() })]

    /// Recording steps takes other paths through each dialect.
    #[test]
    fn recording_every_step_changes_no_output(program in generate::program()) {
        for (command, notation) in READERS {
            let files = render(&program, *notation);
            let recorded = run(&format!("{command} --explain-page=page"), &files)?;
            prop_assert_eq!(recorded, run(command, &files)?, "{}", replay(command, &files));
        }
    }
}

/// A short round with a fixed seed, unless proptest's own variables ask for another.
fn config() -> ProptestConfig {
    let mut config = ProptestConfig::default();
    if std::env::var_os("PROPTEST_CASES").is_none() {
        config.cases = 100;
    }
    if config.rng_seed == RngSeed::Random {
        config.rng_seed = RngSeed::Fixed(1);
    }
    config.failure_persistence = None;
    config
}

fn main_file(contents: String) -> Files {
    vec![(MAIN.to_owned(), contents)]
}

fn check(command: &str, files: &Files, expected: &[String]) -> TestCaseResult {
    let lines: Vec<_> = (run(command, files)?.lines())
        .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
        .filter(|line| !line.is_empty())
        .collect();
    prop_assert_eq!(lines, expected, "{}", replay(command, files));
    Ok(())
}

/// Runs `command` on the main file, and returns its output.
fn run(command: &str, files: &Files) -> Result<String, TestCaseError> {
    let words: Vec<_> = command.split(' ').chain([MAIN]).map(Vec::from).collect();
    let applet = match &words[0][..] {
        b"m4" => macrobox_m4::run,
        b"bsdm4" => macrobox_m4::run_bsd,
        b"cpp" => macrobox_cpp::run,
        b"gpp" => macrobox_gpp::run,
        b"pp" => macrobox_pp::run,
        _ => panic!("no applet for `{command}`"),
    };
    let mut host = (files.iter()).fold(Memory::default(), |host, (name, contents)| {
        host.with_file(name, contents.as_str())
    });
    let status = applet(&words[0], &words[1..], &mut host);
    let errors = String::from_utf8(host.errors())?;
    prop_assert_eq!((status, &*errors), (0, ""), "{}", replay(command, files));
    Ok(String::from_utf8(host.output())?)
}

/// A shell script that makes the same run.
fn replay(command: &str, files: &Files) -> String {
    let create = |(name, contents): &(_, _)| format!("cat > {name} <<'END'\n{contents}END\n");
    let files: String = files.iter().map(create).collect();
    format!("to replay:\n{files}macrobox {command} {MAIN}\n")
}
