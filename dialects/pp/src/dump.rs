//! `-S`: the globals, written so that another program reads each value back
//! unchanged and runs none of it.

use macrobox_kernel::message;

use crate::bytecode::Function;
use crate::characters::{is_identifier, is_word_byte};
use crate::error::{Result, error_about};
use crate::number::{integer, looks_like_integer};
use crate::scopes::{Scopes, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Language {
    Pp,
    PpWithFunctions,
    Cpp,
    Tcl,
    Sh,
}

impl Language {
    /// The language that `-S` names. Any name that is not known means pp.
    pub fn named(name: &[u8]) -> Self {
        match name {
            b"pp,fun" => Self::PpWithFunctions,
            b"cpp" => Self::Cpp,
            b"tcl" => Self::Tcl,
            b"sh" => Self::Sh,
            _ => Self::Pp,
        }
    }

    fn allows(self, name: &[u8]) -> bool {
        const RESERVED_IN_CPP: [&[u8]; 3] = [b"defined", b"__has_include", b"__has_include_next"];
        is_identifier(name) && !(self == Self::Cpp && RESERVED_IN_CPP.contains(&name))
    }
}

/// Calls `left_out` with the name of each symbol that cannot be written safely.
pub(crate) fn dump(
    scopes: &Scopes,
    language: Language,
    left_out: impl Fn(&[u8]),
) -> Result<Vec<u8>> {
    let mut out = Vec::new();
    for (name, value) in scopes.globals(Some) {
        match (value, language) {
            _ if !language.allows(name) => {}
            (Value::Text(text), Language::Cpp) => out.extend(for_cpp(name, text)),
            (Value::Text(text), Language::Tcl) => out.extend(for_tcl(name, text)),
            (Value::Text(text), Language::Sh) if is_run_by_shell(name, text) => left_out(name),
            (Value::Text(text), Language::Sh) => out.extend(for_sh(name, text)?),
            (Value::Text(text), _) => {
                out.extend(message!("@define(", name, ",", quote(text), ")\n"))
            }
            (Value::Function(function), Language::PpWithFunctions) => {
                out.extend(definition(name, function, scopes));
            }
            _ => {}
        }
    }
    Ok(out)
}

/// Quotes `text` for pp. A `>@` in it would end the quote, so the quote is closed and opened
/// again between those two bytes.
fn quote(text: &[u8]) -> Vec<u8> {
    if text.iter().copied().all(is_word_byte) {
        return text.to_vec();
    }
    let mut out = b"@<".to_vec();
    for &byte in text {
        if byte == b'@' && out.ends_with(b">") {
            out.extend(b">@@<");
        }
        out.push(byte);
    }
    message!(out, ">@")
}

/// A function as pp source. A line that starts with `@` may lose its newline. So the body's first
/// line must start with `@` just if it did in the original, and its last line must leave no newline
/// in either case.
fn definition(name: &[u8], function: &Function, scopes: &Scopes) -> Vec<u8> {
    let source = function.source;
    let mut head = vec![name.to_vec()];
    head.extend(
        function
            .parameters
            .iter()
            .map(|&each| quote(scopes.name(each))),
    );
    head.extend(function.is_variadic.then(|| b"...".to_vec()));
    message!(
        if source.starts_on_at_line {
            ""
        } else {
            "@;\n "
        },
        "@function(",
        head.join(&b','),
        ")",
        function.code.text(source.body),
        if source.ends_on_at_line {
            "@endfun\n"
        } else {
            "@endfun@\n"
        }
    )
}

fn for_cpp(name: &[u8], text: &[u8]) -> Vec<u8> {
    if text.is_empty() {
        return message!("#define ", name, "\n");
    }
    if is_c_integer(text) {
        return message!("#define ", name, " ", text, "\n");
    }
    let mut string = Vec::new();
    for chunk in text.utf8_chunks() {
        for byte in chunk.valid().bytes() {
            // Two question marks could begin a trigraph.
            let special: &[u8] = if string.ends_with(b"?") {
                b"\"\\?"
            } else {
                b"\"\\"
            };
            escape(byte, special, &mut string);
        }
        string.extend(chunk.invalid().iter().flat_map(|&byte| octal(byte)));
    }
    message!("#define ", name, " \"", string, "\"\n")
}

/// Whether C reads `text` as the integer that pp does. To C, `010` is eight, and a number
/// beyond 64 bits is an error.
fn is_c_integer(text: &[u8]) -> bool {
    let is_octal = matches!(text, [b'0', _, ..] | [b'+' | b'-', b'0', _, ..]);
    looks_like_integer(text)
        && !is_octal
        && integer(text).is_ok_and(|value| value != Some(i64::MIN))
}

fn for_tcl(name: &[u8], text: &[u8]) -> Vec<u8> {
    let mut string = Vec::new();
    for &byte in text {
        escape(byte, b"\"\\$[]{}", &mut string);
    }
    message!("set ", name, " \"", string, "\"\n")
}

/// Appends a byte by the rules that C and Tcl strings share.
fn escape(byte: u8, special: &[u8], out: &mut Vec<u8>) {
    match byte {
        b'\n' => out.extend(b"\\n"),
        b'\t' => out.extend(b"\\t"),
        _ if byte.is_ascii_control() => out.extend(octal(byte)),
        _ if special.contains(&byte) => out.extend([b'\\', byte]),
        _ => out.push(byte),
    }
}

fn octal(byte: u8) -> Vec<u8> {
    format!("\\{byte:03o}").into()
}

/// Whether a shell would run a command in this variable's value, however that is quoted.
/// bash evaluates `OPTIND='a[$(command)]'` as arithmetic at once, and a prompt when it shows one.
fn is_run_by_shell(name: &[u8], text: &[u8]) -> bool {
    match name {
        b"BASHPID" | b"BASH_SUBSHELL" | b"EPOCHSECONDS" | b"HISTCMD" | b"LINENO" | b"MAILCHECK"
        | b"OPTIND" | b"RANDOM" | b"SECONDS" | b"SRANDOM" => {
            !text.is_empty() && !looks_like_integer(text)
        }
        b"BASH_ENV" | b"ENV" | b"MAILPATH" | b"PS0" | b"PS1" | b"PS2" | b"PS4" => {
            text.iter().any(|byte| b"$`\\".contains(byte))
        }
        b"PROMPT_COMMAND" => !text.is_empty(),
        _ => false,
    }
}

fn for_sh(name: &[u8], text: &[u8]) -> Result<Vec<u8>> {
    if text.contains(&0) {
        return Err(error_about(name, " holds a NUL, which no sh variable can"));
    }
    let parts: Vec<_> = text.split(|&byte| byte == b'\'').collect();
    Ok(message!(name, "='", parts.join(&b"'\\''"[..]), "'\n"))
}
