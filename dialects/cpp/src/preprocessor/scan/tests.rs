//! A batch's fast path gives what single runs give.

use macrobox_kernel::host::Memory;
use macrobox_kernel::options::Request;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::HeaderCache;
use crate::config::Config;
use crate::options::parse;
use crate::preprocessor::session::{attempt, preprocess};

/// What well-formed headers are made of. `$` stands for a macro's name and `~` for a digit.
const LINES: &[&str] = &[
    "#define $ ~",
    "#define $ $",
    "#define $",
    "#define $ ($ + ~) /* c\n */",
    "  # define $ \\\n ~",
    "%:define $ ~ // c",
    "#undef $",
    "#define F(x, y) x + y",
    "#define F(x, ...) ~ , ## __VA_ARGS__",
    "#define F(A, B...) A",
    "#define F(x, ...) __VA_OPT__(~ +) x",
    "#define CAT(a, b) a ## b",
    "#define HEADER \"~.leaf\"",
    "#define error ~",
    "#define __STDC__ ~",
    "#define é ~",
    "#define TEXT \"a\"B",
    "#include HEADER",
    "#include STRING(~.leaf)",
    "#include \"~.h\"",
    "#include <~.h>",
    "#import \"~.leaf\"",
    "#pragma once",
    "#pragma push_macro(\"$\")",
    "#pragma pop_macro(\"$\")",
    "#pragma GCC system_header",
    "#line 7",
    "#",
    "",
    "text $(",
    "@0",
    "/*\n#include \"hidden\"\n*/",
    "R\"(\n#undef $\n)\"",
    "don't",
    "#ifdef $\n#include \"~.leaf\"\n#endif",
    "#ifndef $\n#define $ ~\n#else\n#include \"~.leaf\"\n#endif",
    "#if $ + 0 > ~\n#include \"~.leaf\"\n#elif defined $\n#undef $\n#endif",
    "#if (F($ + 0, ~)) > ~\n#include \"~.leaf\"\n#endif",
    "#if CAT(A, ~) + 0\n#include \"~.leaf\"\n#endif",
    "#if error + é + __STDC__ > ~\n#include \"~.leaf\"\n#endif",
    "#if 0\n#define $ ## bad\n#endif",
    "#if __has_include(\"~.leaf\")\n#define $ ~\n#endif",
];

/// What makes the fast path give up, or leaves a header without an outline.
const ODD_LINES: &[&str] = &[
    "#define $(x) #y",
    "#define $ ## x",
    "#define $ x ##",
    "#define $(x, x)",
    "#define $(x,)",
    "#define $(..., x)",
    "#define $(x y)",
    "#define $(x) #",
    "#define defined",
    "#define and",
    "#define $(or)",
    "#define",
    "#define $ \\u0041",
    "#error stop",
    "#endif",
    "#if 1",
    "/* open",
    "#pragma GCC poison $",
    "#include <a/*b>\n#undef $ /* */",
    "#if __LINE__ > ~\n#include \"~.leaf\"\n#endif",
    "??=undef $",
    "#include \"absent\"",
];

pub fn configured(words: &[&str], host: &Memory) -> Box<Config> {
    let arguments: Vec<_> = words.iter().map(|word| word.as_bytes().to_vec()).collect();
    match parse(b"cpp", &arguments, host).request {
        Request::Run(config) => config,
        _ => panic!("the options are refused"),
    }
}

fn line() -> impl Strategy<Value = String> {
    let pattern =
        prop_oneof![60 => prop::sample::select(LINES), 1 => prop::sample::select(ODD_LINES)];
    (pattern, any::<[u8; 8]>()).prop_map(|(pattern, choices)| {
        let mut choices = choices.into_iter().cycle().map(|it| usize::from(it % 4));
        let fill = |character| match character {
            '$' => ["A", "B", "A1", "A2"][choices.next().unwrap()].to_owned(),
            '~' => choices.next().unwrap().to_string(),
            other => other.to_string(),
        };
        pattern.chars().map(fill).chain(["\n".into()]).collect()
    })
}

/// A file's text, which may lie within a guard.
fn file() -> impl Strategy<Value = (bool, String)> {
    (
        any::<bool>(),
        prop::collection::vec(line(), 0..10).prop_map(|lines| lines.concat()),
    )
}

/// The first four files are the headers `N.h`, each of which includes only later ones. The rest are sources.
fn host_with(files: &[(bool, String)]) -> Memory {
    let prelude =
        "#define F(x, y) y\n#define CAT(a, b) b\n#define STRING(x) #x\n#define HEADER <0.leaf>\n";
    let mut host = Memory::default().with_file("prelude.h", prelude);
    for (number, (is_guarded, text)) in files.iter().enumerate() {
        let (mut text, name) = (
            text.clone(),
            format!("{number}.{}", if number < 4 { 'h' } else { 'c' }),
        );
        for earlier in (0..=number).filter(|_| number < 4) {
            text = text.replace(&format!("{earlier}.h"), &format!("{earlier}.leaf"));
        }
        if number >= 4 {
            text = format!(
                "#include \"0.h\"\n{text}#include \"1.h\"\n#include \"2.h\"\n#include <1.h>\n"
            );
        } else if *is_guarded {
            text = format!("#ifndef GUARD{number}\n#define GUARD{number}\n{text}#endif\n");
        }
        host = host
            .with_file(name, text)
            .with_file(format!("{number}.leaf"), format!("// {number}"));
    }
    host
}

fn rule_config(source: &str, standard: &str, host: &Memory) -> Box<Config> {
    let language = if standard.contains("++") {
        "-xc++"
    } else {
        "-xc"
    };
    configured(
        &[
            "-M",
            "-nostdinc",
            "-undef",
            "-I.",
            "-include",
            "prelude.h",
            language,
            standard,
            source,
        ],
        host,
    )
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 100, ..ProptestConfig::default() })]

    #[test]
    fn runs_that_share_a_cache_equal_single_runs(files in prop::collection::vec(file(), 7)) {
        let (cache, shared, single) = (HeaderCache::default(), host_with(&files), host_with(&files));
        for (source, standard) in [("4.c", "-std=gnu17"), ("5.c", "-std=gnu17"), ("6.c", "-std=c++14")] {
            let config = rule_config(source, standard, &single);
            prop_assert_eq!(preprocess(b"cpp", &config, Some(&cache), &shared), preprocess(b"cpp", &config, None, &single));
            for stream in [Memory::output, Memory::errors] {
                prop_assert_eq!(String::from_utf8(stream(&shared)), String::from_utf8(stream(&single)));
            }
        }
    }
}

#[test]
fn the_fast_path_gives_up_only_at_something_odd() {
    let status = |line: &str| {
        let mut files = vec![(false, String::new()); 5];
        files[0].1 = line.replace('$', "A").replace('~', "1") + "\n";
        let host = host_with(&files);
        let config = rule_config("4.c", "-std=gnu17", &host);
        assert!(super::Outlines::suit(&config));
        attempt(b"cpp", &config, Some(&HeaderCache::default()), &host)
    };
    for line in LINES {
        assert_eq!(status(line), Some(0), "{line}");
    }
    for line in &ODD_LINES[..9] {
        assert_eq!(status(line), None, "{line}");
    }
}
