//! However a program reaches the machine, it gives the same result.

use macrobox_kernel::host::Memory;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

/// One line, so that what follows it starts on the same line in every run.
const PRELUDE: &str = "@define(a,1)@define(b,x y)@define(e,)@define(n,-07)\
    @function(f,a,b)[@a|@b]@endfun@function(g,...)@0@for(a,@*)<@a>@endfor@endfun\
    @function(h)@define(e,@(e)!)@endfun@\n";

/// The size of the first read from a file.
const FIRST_READ: usize = 12 << 10;

#[rustfmt::skip]
const ATOMS: &[&str] = &[
    "a", "é", "12", " ", "\n", "\r\n", "(x, y)", "@@", "@\n", "@\r\n", "@# c,)\n", "@# c\r\n", "@; \n ",
    "@<@,)\n>>@", "@(#)", "@(a)", "@b ", "@(e)", "@(n)", "@?(u)", "@+(u)", "@(a) (1, 2)", "@h()",
    "@(ppLine)", "\n@  (a)", "\n@ h()\n",
];

#[rustfmt::skip]
const FRAGMENTS: &[&str] = &[
    "@", "(", ")", ",", "\"", "@<", ">@", "@(", "@.", "@*", "@1", "@0", "@u", "@a", "@f", "@f(", "@g(",
    "@if(", "@if(1)", "@if(0)", "@ifdef(", "@elseif(", "@else ", "@endif ", "@define(", "@define(a)",
    "@enddef ", "@function(", "@function(f,...)", "@endfun ", "@for(", "@for(a,1,2)", "@splitfor(",
    "@endfor ", "@sum(", "@tr(", "@substr(", "@index(", "@shift(", "@local(", "@undef(", "@include(",
    "...", "&&", "||", "==", "<", "!", "-", "*", "\r", "9223372036854775807",
];

#[rustfmt::skip]
const CONDITIONS: &[&str] = &[
    "0", "1", "@a", "!@a", "@n < 0", "@n == \"-07\"", "@a != @b", "@?u && @u", "(@a ||\n@u) == 1", "@a<1x",
];

/// A program whose constructs all balance. Each `%` of a form is a smaller one.
fn program() -> impl Strategy<Value = String> {
    #[rustfmt::skip]
    const FORMS: &[&str] = &[
        "%%%", "%%", "@f(%,%)", "@g (%,%,%)", "@if(?,%,%)", "@if(?,%)", "@ifndef(u,%,%)",
        "@if(?)%@(endif)", "@if(?)%@elseif(?)%@(else)%@(endif)", "@if(?)\n%\n@else\n%\n@endif\n",
        "@define(b,%)", "@define(b)%@(enddef)", "@for(i,%,%)@(i)%@(endfor)", "@length(%)",
        "@sum(%,%)", "@tr(a-z1,A-Z,%)", "@substr(1,-0,%)", "@function(k,b)%@endfun@k(%)",
    ];
    let atom = select(ATOMS).prop_map(String::from);
    atom.prop_recursive(4, 40, 3, |inner| {
        let parts = prop::array::uniform3(inner);
        let conditions = prop::array::uniform2(select(CONDITIONS));
        (select(FORMS), parts, conditions).prop_map(|(form, parts, conditions)| {
            let (mut parts, mut conditions) = (parts.into_iter(), conditions.into_iter());
            let fill = |character| match character {
                '%' => parts.next().unwrap(),
                '?' => conditions.next().unwrap().into(),
                _ => String::from(character),
            };
            form.chars().map(fill).collect()
        })
    })
}

/// Anything at all.
fn jumble() -> impl Strategy<Value = String> {
    let piece = prop_oneof![select(ATOMS), select(FRAGMENTS), select(FRAGMENTS)];
    prop::collection::vec(piece, 0..14).prop_map(|pieces| pieces.concat())
}

/// Status, output and messages.
fn run(shared_options: &[&str], before: &str, input: &str) -> (u8, String, String) {
    let mut host = Memory::default()
        .with_stdin([before, PRELUDE, input].concat())
        .with_variable("MACROBOX_OPTIONS", shared_options.join(" "));
    let arguments = [b"--max-steps=2000".to_vec()];
    let status = macrobox_pp::run(b"pp", &arguments, &mut host);
    let text = |bytes: Vec<u8>| bytes.escape_ascii().to_string();
    (status, text(host.output()), text(host.errors()))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn short_cuts_agree_with_the_general_way(input in prop_oneof![program(), jumble()]) {
        let general = run(&["--explain=1G"], "", &input);
        prop_assert_eq!(&run(&[], "", &input), &general);
        prop_assert_eq!(run(&["--macro-profile=profile"], "", &input), general);
    }

    #[test]
    fn a_read_may_end_anywhere(input in prop_oneof![program(), jumble()], cut: prop::sample::Index) {
        let before_cut = PRELUDE.len() + cut.index(input.len() + 1);
        let filler = format!("@#{}\n", " ".repeat(FIRST_READ.saturating_sub(before_cut + 3)));
        prop_assert_eq!(run(&[], &filler, &input), run(&[], "@#\n", &input));
    }

    #[test]
    fn streaming_agrees_with_compiling_whole(input in program()) {
        let streamed = run(&[], "", &format!("@\n{input}"));
        prop_assert_eq!(streamed.0, 0, "{}", streamed.2);
        let whole = run(&[], "", &format!("@for(once,1)@\n{input}@endfor"));
        prop_assert_eq!(streamed, whole);
    }

    #[test]
    fn a_dumped_function_does_the_same(body in program(), indent in select(&["", " "][..])) {
        // The dump is on other lines.
        let definition = format!("{indent}@function(d,i){}@endfun", body.replace("ppLine", "a"));
        let mut host = Memory::default().with_stdin(definition.clone());
        macrobox_pp::run(b"pp", &["-n".into(), "-Spp,fun".into()], &mut host);
        let dump = String::from_utf8(host.output()).unwrap();
        prop_assert_eq!(
            run(&[], "", &format!("{indent}{dump}@d(1)")),
            run(&[], "", &format!("{definition}@\n@d(1)"))
        );
    }
}
