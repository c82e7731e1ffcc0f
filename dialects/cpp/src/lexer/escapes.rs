//! Universal character names: `\u00e9`, `\U000000e9`, `\u{e9}` and `\N{LATIN SMALL LETTER E WITH ACUTE}`.

pub const DELIMITED_ESCAPE_IS_NEW: &str = "an escape with braces is new in C++23";

/// No character's name is longer.
const LONGEST_NAME: usize = 88;

/// Unicode names no control character, but C++ takes these aliases for the first 32, in order.
const CONTROLS: &str = "NULL,START OF HEADING,START OF TEXT,END OF TEXT,END OF TRANSMISSION,\
    ENQUIRY,ACKNOWLEDGE,ALERT,BACKSPACE,CHARACTER TABULATION/HORIZONTAL TABULATION,\
    LINE FEED/NEW LINE/END OF LINE,LINE TABULATION/VERTICAL TABULATION,FORM FEED,CARRIAGE RETURN,\
    SHIFT OUT,SHIFT IN,DATA LINK ESCAPE,DEVICE CONTROL ONE,DEVICE CONTROL TWO,\
    DEVICE CONTROL THREE,DEVICE CONTROL FOUR,NEGATIVE ACKNOWLEDGE,SYNCHRONOUS IDLE,\
    END OF TRANSMISSION BLOCK,CANCEL,END OF MEDIUM,SUBSTITUTE,ESCAPE,FILE SEPARATOR,\
    GROUP SEPARATOR,RECORD SEPARATOR,UNIT SEPARATOR";

/// What stands between the braces that `text` starts with, if that could be digits or a name.
pub fn braced(text: &[u8]) -> Option<&[u8]> {
    let text = text.strip_prefix(b"{")?;
    let is_inside = |byte: &&u8| byte.is_ascii_alphanumeric() || b" -_".contains(byte);
    let (inside, rest) = text.split_at(text.iter().take_while(is_inside).count());
    (!inside.is_empty() && rest.starts_with(b"}")).then_some(inside)
}

/// The value and length of the universal character name that starts `text`.
pub fn universal_character(text: &[u8]) -> Option<(u32, usize)> {
    match text {
        [b'\\', kind @ (b'u' | b'N'), b'{', ..] => {
            let inside = braced(&text[2..])?;
            let code = match kind {
                b'u' => hexadecimal(inside),
                _ => named(str::from_utf8(inside).ok()?),
            };
            Some((code?, inside.len() + 4))
        }
        [b'\\', b'u', ..] => Some((hexadecimal(text.get(2..6)?)?, 6)),
        [b'\\', b'U', ..] => Some((hexadecimal(text.get(2..10)?)?, 10)),
        _ => None,
    }
}

fn hexadecimal(digits: &[u8]) -> Option<u32> {
    digits.iter().try_fold(0_u32, |code, &digit| {
        Some(code.checked_mul(16)? | char::from(digit).to_digit(16)?)
    })
}

/// The character with exactly this name. The table's own search ignores case.
fn named(name: &str) -> Option<u32> {
    if name.len() > LONGEST_NAME || name.bytes().any(|byte| byte.is_ascii_lowercase()) {
        return None;
    }
    let is_named = |aliases: &str| aliases.split('/').any(|alias| alias == name);
    match CONTROLS.split(',').position(is_named) {
        Some(control) => Some(control as u32),
        None if name == "DELETE" => Some(0x7f),
        None => unicode_names2::character(name).map(u32::from),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_form_gives_its_value_and_length() {
        for (text, code) in [
            (r"\u00e9", 0xe9),
            (r"\U0001f600", 0x1f600),
            (r"\u{000000000e9}", 0xe9),
            (r"\N{DIGIT ONE}", 0x31),
            (r"\N{NEW LINE}", 0x0a),
            (r"\N{UNIT SEPARATOR}", 0x1f),
            (r"\N{HANGUL SYLLABLE GA}", 0xac00),
            (r"\N{CJK UNIFIED IDEOGRAPH-4E00}", 0x4e00),
        ] {
            let followed = format!("{text}0}}");
            assert_eq!(
                universal_character(followed.as_bytes()),
                Some((code, text.len())),
                "{text}"
            );
        }
    }

    #[test]
    fn malformed_names_give_nothing() {
        let long = format!(r"\N{{{}}}", "A".repeat(200));
        for text in [
            r"\u{}",
            r"\u{e9",
            r"\u{100000000}",
            r"\u12",
            r"\N{digit one}",
            r"\N{A}",
            r"\N{ }",
            r"\N{HANGUL SYLLABLE }",
            r"\N{CJK UNIFIED IDEOGRAPH-}",
            r"\N{CJK UNIFIED IDEOGRAPH-FFFFFFFFF}",
            &long,
        ] {
            assert_eq!(universal_character(text.as_bytes()), None, "{text}");
        }
    }
}
