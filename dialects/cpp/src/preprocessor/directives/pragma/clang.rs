//! The pragmas that Clang's preprocessor treats differently from GCC's.

use macrobox_kernel::message;

use super::{Treatment, diagnostic, unparenthesised};
use crate::config::features::Feature;
use crate::config::language::Language;
use crate::config::warnings::Level;
use crate::platform::Operator;
use crate::preprocessor::Preprocessor;
use crate::printer::escaped;

/// `None` where Clang does as GCC does.
pub fn treatment(space: &[u8], name: &[u8], language: &Language) -> Option<Treatment> {
    use Treatment::*;
    Some(match (space, name) {
        (b"", b"message") => Run(|cpp| announce(cpp, None, ["message(", ")"])),
        (b"GCC", b"warning") => {
            Run(|cpp| announce(cpp, Some(Level::WARNING), ["GCC warning ", ""]))
        }
        (b"GCC", b"error") => Run(|cpp| announce(cpp, Some(Level::Error), ["GCC error ", ""])),
        (b"GCC", b"diagnostic") => Run(|cpp| change_diagnostic(cpp, "GCC")),
        (b"clang", b"diagnostic") => Run(|cpp| change_diagnostic(cpp, "clang")),
        (b"", b"omp") => Expand,
        (b"", b"acc" | b"redefine_extname") => Copy,
        // These only steer an editor or Clang's own warnings, and are not printed.
        (b"", b"mark" | b"region" | b"endregion") => Run(|_| {}),
        (b"clang", b"deprecated" | b"final" | b"restrict_expansion" | b"arc_cf_code_audited") => {
            Run(|_| {})
        }
        (b"clang", b"unsafe_buffer_usage") if language.has(Feature::SafeBufferPragma) => {
            Run(|_| {})
        }
        _ => return None,
    })
}

/// Clang drops a `#pragma GCC diagnostic` for a warning that it does not have.
fn change_diagnostic(cpp: &mut Preprocessor, space: &str) {
    let mut operands = Vec::new();
    cpp.expanding(|cpp, expander| cpp.read_operands(expander, false, &mut operands));
    diagnostic::apply(cpp, &operands);
    let Some((&kind, rest)) = operands.split_first() else {
        return;
    };
    let mut line = message!("#pragma ", space, " diagnostic ", cpp.spelling(kind));
    if let Some(option) = cpp.joined_strings(rest).0 {
        let is_group = option.starts_with(b"-W") && option != b"-Weverything";
        if is_group
            && cpp.config.features.can_ask()
            && cpp.ask_compiler(Operator::Warning, &option) == 0
        {
            return;
        }
        line.extend(message!(" \"", escaped(&option), "\""));
    }
    cpp.printer.directive(cpp.directive.line, &line, &cpp.lines);
}

/// Handles a pragma that carries a message. Clang expands and joins its strings, and prints the
/// pragma again with the joined string between the two parts of `frame`.
fn announce(cpp: &mut Preprocessor, level: Option<Level>, frame: [&str; 2]) {
    let mut operands = Vec::new();
    cpp.expanding(|cpp, expander| cpp.read_operands(expander, true, &mut operands));
    let (Some(text), []) = cpp.joined_strings(unparenthesised(&operands)) else {
        return cpp.error("the pragma needs a message in quotes");
    };
    let escape = |&byte: &u8| match byte {
        b' '..=b'~' if !b"\\\"".contains(&byte) => vec![byte],
        _ => format!("\\{byte:03o}").into_bytes(),
    };
    let escaped: Vec<_> = text.iter().flat_map(escape).collect();
    let line = message!("#pragma ", frame[0], "\"", escaped, "\"", frame[1]);
    cpp.printer.directive(cpp.directive.line, &line, &cpp.lines);
    if let Some(level) = level {
        cpp.warn(level, text);
    }
}
