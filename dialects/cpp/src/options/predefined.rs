//! The predefined macros: the target's, less what `-undef` drops, with the
//! values that the command line spells out.

use super::command_line::CommandLine;
use crate::config::Action;
use crate::platform::Target;

/// Lines of `NAME BODY`.
pub(super) struct Predefined(Vec<u8>);

impl Predefined {
    pub fn of(target: &Target) -> Self {
        let mut text = Vec::with_capacity(20 << 10);
        for definition in target.macros() {
            text.extend_from_slice(definition);
            text.push(b'\n');
        }
        Predefined(text)
    }

    pub fn body(&self, name: &str) -> Option<&[u8]> {
        self.find(name).map(|range| &self.0[range])
    }

    fn find(&self, name: &str) -> Option<std::ops::Range<usize>> {
        let key = ["\n", name, " "].concat();
        let start = memchr::memmem::find(&self.0, key.as_bytes())? + key.len();
        Some(start..start + memchr::memchr(b'\n', &self.0[start..])?)
    }

    fn replace(&mut self, name: &str, body: Option<Vec<u8>>) {
        if let Some((body, range)) = body.and_then(|body| Some((body, self.find(name)?))) {
            self.0
                .splice(range, body.into_iter().filter(|&byte| byte != b'\n'));
        }
    }

    /// The macros `is_exact` if a compiler gave them for this very command line.
    pub fn into_text(mut self, line: &CommandLine, is_exact: bool) -> Vec<u8> {
        if line.undef {
            let is_clang = self.body("__clang__").is_some();
            let lines = self.0.split_inclusive(|&byte| byte == b'\n');
            return lines
                .filter(|line| is_standard(line) || is_clang && line.starts_with(b"__STDCPP_"))
                .flatten()
                .copied()
                .collect();
        }
        if is_exact {
            return self.0;
        }
        // These repeat a value from the command line, which a profile has no way to say.
        let string =
            |name: &Option<Vec<u8>>| name.as_ref().map(|name| [b"\"", &name[..], b"\""].concat());
        let value = |option: &str, default: &str| {
            let value = line
                .flags
                .iter()
                .rev()
                .find_map(|flag| flag.strip_prefix(option.as_bytes()));
            value
                .filter(|value| *value != default.as_bytes())
                .map(<[u8]>::to_vec)
        };
        self.replace("__GNUC_EXECUTION_CHARSET_NAME", string(&line.exec_charset));
        self.replace(
            "__GNUC_WIDE_EXECUTION_CHARSET_NAME",
            string(&line.wide_exec_charset),
        );
        self.replace(
            "__STDCPP_DEFAULT_NEW_ALIGNMENT__",
            value("-faligned-new=", "1"),
        );
        self.replace(
            "__ARM_FEATURE_SVE_BITS",
            value("-msve-vector-bits=", "scalable"),
        );
        self.0
    }
}

fn is_standard(definition: &[u8]) -> bool {
    let prefixes = ["__STDC_", "__cplusplus ", "__ASSEMBLER__ ", "__OBJC__ "];
    prefixes
        .iter()
        .any(|prefix| definition.starts_with(prefix.as_bytes()))
}

/// What GCC's driver puts in front of the user's `-D` options.
pub(super) fn driver_actions(target: &Target) -> impl Iterator<Item = Action> {
    target.driver_macros().map(|definition| {
        let mut text = definition.to_vec();
        if let Some(space) = memchr::memchr(b' ', &text) {
            text[space] = b'=';
        }
        Action::Define(text)
    })
}
