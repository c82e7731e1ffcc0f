//! `#mode` and its commands.

use macrobox_kernel::diagnostics::did_you_mean;

use super::Call;
use crate::engine::{Engine, Result};
use crate::syntax::charset::{Charset, is_white, trim_start};
use crate::syntax::standard::STANDARDS;
use crate::syntax::{CallSyntax, Comment, Mode, Notation, Sequence, Syntax};

/// What follows the keyword: perhaps a bare word, then C strings.
#[derive(Default)]
struct Operands<'a> {
    word: Option<&'a [u8]>,
    strings: Vec<Sequence>,
}

/// Why a command is refused.
struct Refusal {
    message: &'static str,
    /// An unknown word, and the known words to suggest one from.
    misspelt: Option<(Vec<u8>, Vec<&'static str>)>,
}

impl From<&'static str> for Refusal {
    fn from(message: &'static str) -> Self {
        Self {
            message,
            misspelt: None,
        }
    }
}

impl Refusal {
    fn unknown(message: &'static str, word: &[u8], known: Vec<&'static str>) -> Self {
        Self {
            message,
            misspelt: Some((word.to_vec(), known)),
        }
    }
}

type Outcome<T = ()> = std::result::Result<T, Refusal>;

#[derive(Clone, Copy)]
enum Command {
    Save,
    Restore,
    Change(fn(&mut Syntax, Operands) -> Outcome),
}

/// What a well-formed command does to the mode.
enum Effect {
    Save,
    Restore,
    Become(Box<Syntax>),
}

const COMMANDS: &[(&str, Command)] = &[
    ("save", Command::Save),
    ("push", Command::Save),
    ("restore", Command::Restore),
    ("pop", Command::Restore),
    ("standard", Command::Change(standard)),
    ("user", Command::Change(user)),
    ("meta", Command::Change(meta)),
    ("quote", Command::Change(quote)),
    ("comment", Command::Change(comment)),
    ("string", Command::Change(string)),
    ("nocomment", Command::Change(no_comment)),
    ("nostring", Command::Change(no_comment)),
    ("preservelf", Command::Change(preserve_lf)),
    ("charset", Command::Change(charset)),
];

/// `#mode keyword operands`. The operands are evaluated, except for their C strings.
pub(super) fn mode(engine: &mut Engine, call: Call) -> Result {
    let Some(keyword) = engine.identifier(call.first()) else {
        return Err(engine.error("invalid #mode syntax"));
    };
    engine.push_mode(engine.mode.with_c_strings());
    let operands = call.arguments.second.unwrap_or_default();
    engine.evaluate(call.symbol, operands, move |engine, operands| {
        engine.restore_mode()?;
        match interpret(&engine.mode, &keyword, &operands) {
            Ok(Effect::Save) => engine.push_mode(engine.mode.clone()),
            Ok(Effect::Restore) => engine.restore_mode()?,
            Ok(Effect::Become(syntax)) if *syntax == **engine.mode => {}
            Ok(Effect::Become(syntax)) => engine.mode = Mode::new(*syntax, engine.run.budget()),
            Err(Refusal { message, misspelt }) => {
                let (word, known) = misspelt.unwrap_or_default();
                let help = did_you_mean(&word, known.iter().map(|name| name.as_bytes()));
                return Err(engine.error_with(message.as_bytes(), &word, help.as_deref()));
            }
        }
        Ok(())
    })
}

fn interpret(current: &Syntax, keyword: &[u8], operands: &[u8]) -> Outcome<Effect> {
    let operands = split(operands, keyword != b"charset")?;
    let Some(&(_, command)) = COMMANDS.iter().find(|row| row.0.as_bytes() == keyword) else {
        let known = COMMANDS.iter().map(|row| row.0).collect();
        return Err(Refusal::unknown(
            "unrecognized #mode command",
            keyword,
            known,
        ));
    };
    let has_operands = operands.word.is_some() || !operands.strings.is_empty();
    match command {
        Command::Save if has_operands => Err("too many arguments to #mode save".into()),
        Command::Restore if has_operands => Err("too many arguments to #mode restore".into()),
        Command::Save => Ok(Effect::Save),
        Command::Restore => Ok(Effect::Restore),
        Command::Change(change) => {
            let mut syntax = Box::new(current.clone());
            change(&mut syntax, operands)?;
            Ok(Effect::Become(syntax))
        }
    }
}

/// Splits the operands of a command. Strings that are `delimiters` must not begin like a name.
fn split(text: &[u8], delimiters: bool) -> Outcome<Operands<'_>> {
    let mut operands = Operands::default();
    let mut rest = trim_start(text);
    if rest.first().is_some_and(|&byte| byte != b'"') {
        let length = rest.iter().take_while(|&&byte| !is_white(byte)).count();
        operands.word = Some(&rest[..length]);
        rest = trim_start(&rest[length..]);
    }
    while !rest.is_empty() {
        let string = (rest.strip_prefix(b"\""))
            .ok_or("syntax error in #mode command (missing \" or trailing data)")?;
        let length = string_length(string);
        let contents = &string[..length.unwrap_or(string.len())];
        operands.strings.push(if delimiters {
            Sequence::delimiter(contents, Notation::CString)?
        } else {
            Sequence::parse(contents, Notation::CString)?
        });
        // The reference takes the end of the text for a character of an unfinished string.
        let length = length.ok_or("character not allowed in syntax specifier")?;
        rest = trim_start(&string[length + 1..]);
    }
    Ok(operands)
}

/// The distance to the quote that ends a C string.
fn string_length(text: &[u8]) -> Option<usize> {
    let mut at = 0;
    loop {
        match text.get(at)? {
            b'"' => return Some(at),
            b'\\' => at += 2,
            _ => at += 1,
        }
    }
}

fn standard(syntax: &mut Syntax, operands: Operands) -> Outcome {
    let (Some(word), []) = (operands.word, &operands.strings[..]) else {
        return Err("syntax error in #mode standard".into());
    };
    let is_named = |names: &[&str]| names.iter().any(|name| name.as_bytes() == word);
    let Some(standard) = STANDARDS.iter().find(|standard| is_named(standard.names)) else {
        let known = STANDARDS.iter().flat_map(|it| it.names).copied().collect();
        return Err(Refusal::unknown("unknown standard mode", word, known));
    };
    *syntax = standard.syntax();
    Ok(())
}

fn user(syntax: &mut Syntax, operands: Operands) -> Outcome {
    let strings = <[Sequence; 9]>::try_from(operands.strings);
    let (None, Ok([specifiers @ .., quote])) = (operands.word, strings) else {
        return Err("#mode user requires 9 arguments".into());
    };
    syntax.set_user(specifiers, quote.first());
    Ok(())
}

fn meta(syntax: &mut Syntax, operands: Operands) -> Outcome {
    syntax.meta = match (operands.word, operands.strings.try_into()) {
        (None, Ok(specifiers)) => CallSyntax::new(specifiers),
        (Some(b"user"), Err(strings)) if Vec::is_empty(&strings) => syntax.user.clone(),
        _ => return Err("#mode meta requires 7 arguments".into()),
    };
    Ok(())
}

fn quote(syntax: &mut Syntax, operands: Operands) -> Outcome {
    let (None, strings @ ([] | [_])) = (operands.word, &operands.strings[..]) else {
        return Err("syntax error in #mode quote command".into());
    };
    syntax.quote = strings.first().and_then(Sequence::first);
    Ok(())
}

fn comment(syntax: &mut Syntax, operands: Operands) -> Outcome {
    add_comment(
        syntax,
        operands,
        b"ccc",
        "syntax error in #mode comment command",
    )
}

fn string(syntax: &mut Syntax, operands: Operands) -> Outcome {
    add_comment(
        syntax,
        operands,
        b"sss",
        "syntax error in #mode string command",
    )
}

fn add_comment(
    syntax: &mut Syntax,
    operands: Operands,
    default_modifiers: &[u8],
    complaint: &'static str,
) -> Outcome {
    let ([start, end, characters @ ..], ..=4) = (&operands.strings[..], operands.strings.len())
    else {
        return Err(complaint.into());
    };
    let modifiers = operands.word.unwrap_or(default_modifiers);
    let character = |index: usize| characters.get(index).and_then(Sequence::first);
    Ok(syntax.add_comment(Comment {
        quote: character(0),
        warning: character(1),
        ..Comment::new(modifiers, start.clone(), end.clone())?
    })?)
}

fn no_comment(syntax: &mut Syntax, operands: Operands) -> Outcome {
    match (operands.word, &operands.strings[..]) {
        (None, []) => syntax.comments.clear(),
        (None, [start]) => syntax.remove_comment(start),
        _ => return Err("syntax error in #mode nocomment/nostring".into()),
    }
    Ok(())
}

fn preserve_lf(syntax: &mut Syntax, operands: Operands) -> Outcome {
    let (Some(word), []) = (operands.word, &operands.strings[..]) else {
        return Err("syntax error in #mode preservelf".into());
    };
    syntax.preserve_lf = match &word.to_ascii_lowercase()[..] {
        b"on" | b"1" => true,
        b"off" | b"0" => false,
        _ => return Err("#mode preservelf requires on/off argument".into()),
    };
    Ok(())
}

fn charset(syntax: &mut Syntax, operands: Operands) -> Outcome {
    let (Some(word), [members]) = (operands.word, &operands.strings[..]) else {
        return Err("syntax error in #mode charset".into());
    };
    let charset = match &word.to_ascii_lowercase()[..] {
        b"id" => &mut syntax.charsets.identifier,
        b"op" => &mut syntax.charsets.operator,
        b"par" => &mut syntax.charsets.parenthesis,
        _ => {
            let message = "unknown charset subset name in #mode charset";
            return Err(Refusal::unknown(message, word, vec!["id", "op", "par"]));
        }
    };
    *charset = Charset::parse(members.codes())?;
    Ok(())
}
