use macrobox_kernel::host::Memory;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::table::TABLE;
use super::*;
use crate::config::language::Family;
use crate::platform::Operator;

const X86: &str = "--target-profile=x86_64-linux-gnu";

fn words(line: &str) -> Vec<Vec<u8>> {
    line.split(' ').map(Vec::from).collect()
}

fn config(parsed: Parsed) -> Option<Box<Config>> {
    match parsed.request {
        Request::Run(config) => Some(config),
        _ => None,
    }
}

fn compile(program: &str, line: &str) -> Option<Box<Config>> {
    let command = CompilerCommand {
        program: program.as_bytes(),
        arguments: &words(line),
        target: None,
        source: None,
    };
    config(parse_compiler(
        command,
        Caller::Database,
        &Memory::default(),
    ))
}

fn text(bytes: Option<Vec<u8>>) -> String {
    String::from_utf8(bytes.unwrap_or_default()).unwrap()
}

#[test]
fn a_compilers_output_is_what_it_would_write() {
    for (line, output) in [
        ("-c src/a.c", "a.o"),
        ("-c src/a.c -o x.o -o obj/b.o", "obj/b.o"),
        ("-c -S a.b.c", "a.b.s"),
        ("main.o a.c libx.a -lm", "a.out"),
        ("-E a.c", ""),
        ("-c -M a.c", ""),
    ] {
        assert_eq!(text(compile("cc", line).unwrap().output), output, "{line}");
    }
}

#[test]
fn a_compilers_language_follows_its_name_and_the_suffix() {
    for (program, line, family) in [
        ("gcc", "a.c", Family::C),
        ("/opt/c++/gcc", "a.h", Family::C),
        ("gcc", "a.hpp", Family::Cxx),
        ("x86_64-linux-gnu-g++-12", "a.c", Family::Cxx),
        ("c++", "-x c a.cc", Family::C),
        ("g++", "a.S", Family::Assembler),
    ] {
        assert_eq!(
            compile(program, line).unwrap().language.family,
            family,
            "{program} {line}"
        );
    }
}

#[test]
fn a_compiler_needs_exactly_one_source() {
    assert!(compile("cc", "a.o b.o").is_none());
    assert!(compile("cc", "-c a.c b.c").is_none());
}

#[test]
fn a_compilers_rule_is_for_its_object() {
    for (line, file, rule) in [
        (
            "-MD -c src/a.c -o obj/$b.o",
            "obj/$b.d",
            "obj/$$b.o: src/a.c\n",
        ),
        ("-MMD -c src/a.c", "a.d", "a.o: src/a.c\n"),
        ("-MD -MT t -MF d -c src/a.c -o b.o", "d", "t: src/a.c\n"),
    ] {
        let request = compile("cc", line).unwrap().dependencies.unwrap();
        assert_eq!(
            text(Some(request.rule(&words("src/a.c"), &Default::default()))),
            rule
        );
        assert_eq!(text(request.file), file);
    }
}

#[test]
fn native_has_the_instruction_sets_of_the_processor() {
    let listing = "processor\t: 0\nflags\t\t: fpu mmx fxsr sse sse2 pni ssse3 sse4_1 sse4_2 popcnt cx16 lahf_lm sha_ni\n";
    let host = Memory::default().with_file("/proc/cpuinfo", listing);
    let macros = |flags| {
        text(
            config(parse(b"cpp", &words(&format!("{X86} {flags}")), &host))
                .map(|config| config.predefined),
        )
    };
    let native = macros("-march=native");
    for name in [
        "__SSE3__ ",
        "__SSE4_2__ ",
        "__CRC32__ ",
        "__SHA__ ",
        "__nehalem ",
    ] {
        assert!(native.contains(name), "{name}");
    }
    assert!(!native.contains("__AVX__"));
    assert!(!macros("-mno-sha -march=native").contains("__SHA__"));
    assert!(!macros("-march=native -march=core2").contains("__SHA__"));
}

#[test]
fn no_spelling_has_two_rows() {
    let mut names: Vec<_> = TABLE
        .iter()
        .flat_map(|row| [Some(row.name), row.long])
        .flatten()
        .collect();
    names.sort_unstable();
    assert_eq!(names.windows(2).find(|pair| pair[0] == pair[1]), None);
}

fn word() -> impl Strategy<Value = Vec<u8>> {
    let names: Vec<_> = TABLE
        .iter()
        .flat_map(|row| [Some(row.name), row.long])
        .flatten()
        .collect();
    let tails = prop_oneof![
        "(no-|arch=|sanitize=|error=)?(native)?",
        "[-=+,./@a0 \u{e9}]{0,4}"
    ];
    (prop::option::of(prop::sample::select(names)), tails)
        .prop_map(|(name, tail)| [name.unwrap_or_default(), &tail].concat().into())
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_command_line_that_fails_has_an_error_to_report(arguments in prop::collection::vec(word(), 0..4)) {
        if let Request::Fail(rejections) = parse(b"cpp", &arguments, &Memory::default()).request {
            prop_assert!(rejections[0].plain.starts_with(b"cpp: error: "));
        }
    }

    #[test]
    fn a_damaged_profile_is_refused_or_used(at: prop::sample::Index, length in 0..40usize, new in "[\n\t\\[ |:=!if]{0,4}") {
        let mut profile = include_bytes!("../../targets/sample-format-1.profile").to_vec();
        let at = at.index(profile.len());
        profile.splice(at..profile.len().min(at + length), new.bytes());
        let host = Memory::default().with_file("p", profile);
        match parse(b"cpp", &words("--target-profile=p -mwide -O2"), &host).request {
            Request::Run(config) => {
                let answer = |operator, name| config.features.answer(operator, name, b"", &host).unwrap();
                prop_assert_eq!(answer(Operator::Builtin, b"no_such_name"), 0);
                prop_assert_eq!(answer(Operator::Attribute, b""), 0);
            }
            Request::Fail(rejections) => prop_assert!(rejections[0].plain.starts_with(b"cpp: error: ")),
            Request::Print(_) => prop_assert!(false, "nothing was asked"),
        }
    }
}
