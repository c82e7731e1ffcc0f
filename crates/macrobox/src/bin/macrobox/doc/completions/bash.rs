//! Completions for bash, with or without the bash-completion package.
//!
//! bash splits `--depfile=a` into three words, so the script reads the line for itself. Each
//! command is then one `case` over the previous word and the current one.

use super::{Spelling, Value, function, quote, spellings};
use crate::doc::{Interface, Kind};

const PRELUDE: &str = r#"# The word at the cursor is $word, and the words before it are ${before[@]}.
_macrobox_read_line() {
    local line=${COMP_LINE:0:COMP_POINT}
    word=${line##*[[:space:]]}
    read -ra before <<<"${line%"$word"}"
}

_macrobox_offer() {
    mapfile -t COMPREPLY < <(compgen -W "$1" -- "$word")
    if [[ ${COMPREPLY[0]-} == *[=,] ]]; then compopt -o nospace; fi
}
"#;

pub(super) fn script(subject: &Interface) -> String {
    let functions = subject.members().iter().chain([subject]).map(definition);
    format!(
        "{PRELUDE}{}\ncomplete -F {} {}\n",
        String::from_iter(functions),
        function(subject),
        subject.name
    )
}

fn definition(subject: &Interface) -> String {
    let spellings = spellings(subject);
    let options = Vec::from_iter(spellings.iter().map(offered)).join(" ");
    let mut text = format!(
        "\n{}() {{\n    local word before\n    _macrobox_read_line\n    COMPREPLY=()\n",
        function(subject)
    );
    for member in subject.members() {
        let (name, function) = (&member.name, function(member));
        text += &format!("    if [[ ${{before[1]-}} == {name} ]]; then {function}; return; fi\n");
    }
    text += "    case \"${before[-1]} $word\" in\n";
    for (value, action) in [
        (Value::File, "compopt -o default"),
        (Value::Folder, "compopt -o dirnames"),
        (Value::Text, ":"),
    ] {
        text += &values(&spellings, value, action);
    }
    text += &format!(
        "        *\" \"[-+]*) _macrobox_offer {} ;;\n",
        quote(&options)
    );
    text + &format!("        *) {} ;;\n    esac\n}}\n", operands(subject))
}

fn offered(spelling: &Spelling) -> String {
    match spelling.is_long() && spelling.takes_next_word() {
        true => format!("{}=", spelling.text),
        false => spelling.text.clone(),
    }
}

/// The arm for the options whose argument is a `value`.
fn values(spellings: &[Spelling], value: Value, action: &str) -> String {
    let mut patterns = Vec::new();
    for spelling in spellings {
        if Value::of(spelling.argument) != Some(value) {
            continue;
        }
        if spelling.takes_next_word() {
            patterns.push(format!("{}*", quote(&format!("{} ", spelling.text))));
        }
        if spelling.is_long() {
            patterns.push(format!("*{}*", quote(&format!(" {}=", spelling.text))));
        }
    }
    match patterns.join(" | ") {
        patterns if patterns.is_empty() => patterns,
        patterns => format!("        {patterns}) {action} ;;\n"),
    }
}

fn operands(subject: &Interface) -> String {
    let words: Vec<&str> = match &subject.kind {
        Kind::Applet => Vec::new(),
        Kind::Group(members) => members.iter().map(|member| &*member.name).collect(),
        Kind::Command(operands) => (operands.iter().flat_map(|operand| &operand.choices))
            .map(String::as_str)
            .collect(),
    };
    match words.is_empty() {
        true => "compopt -o default".into(),
        false => format!("_macrobox_offer {}", quote(&words.join(" "))),
    }
}
