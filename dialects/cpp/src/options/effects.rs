//! What the options do whose effect is too long for a row of the table.

use macrobox_kernel::source::Encoding;

use super::command_line::{Caller, CommandLine, Driver, Goal, Question, StandardOption};
use super::input_output::Kind;
use crate::config::language::Standard;
use crate::config::{Action, Dump};
use crate::platform::choice::TargetName;
use crate::token::Layout;

impl CommandLine {
    pub fn assert(&mut self, text: &[u8]) {
        self.actions.push(match text.strip_prefix(b"-") {
            Some(rest) => Action::Unassert(rest.to_vec()),
            None => Action::Assert(text.to_vec()),
        });
    }

    pub fn map_prefix(&mut self, text: &[u8]) {
        // The new prefix is the user's choice, so an equals sign is more likely in the old.
        match memchr::memrchr(b'=', text) {
            Some(at) => self
                .prefix_map
                .push((text[..at].to_vec(), text[at + 1..].to_vec())),
            None => self
                .log
                .error(&[b"a prefix map needs the form OLD=NEW, not '", text, b"'"]),
        }
    }

    /// Notes an `option` that is an error unless the target is Clang.
    pub fn needing_clang(&mut self, option: &'static str) -> &mut Self {
        self.needs_clang = Some(option);
        self
    }

    /// `-arch` goes to the compiler as two words, so the second must not pass for an option.
    pub fn choose_architecture(&mut self, name: &[u8]) {
        let is_name = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
        match !name.is_empty() && name.iter().all(is_name) {
            true => self.for_compiler.extend(["-arch".into(), name.into()]),
            false => self
                .log
                .error(&[b"'", name, b"' is not the name of an architecture"]),
        }
    }

    pub fn include_folder(&mut self, path: &[u8]) {
        if path != b"-" {
            self.search.angled.push((path.to_vec(), Layout::Plain));
        } else if self
            .search
            .barrier
            .replace(self.search.angled.len())
            .is_some()
        {
            self.log.error(&[b"'-I-' is given twice"]);
        } else {
            self.log
                .remark("note", &[b"'-I-' is obsolete; use '-iquote'"]);
        }
    }

    pub fn choose_language(&mut self, name: &[u8]) {
        self.kind = Kind::named(name);
        if self.kind.is_none() && name != b"none" {
            self.log.error(&[b"language '", name, b"' not recognized"]);
        }
    }

    pub fn choose_standard(&mut self, name: &[u8]) {
        match Standard::named(name) {
            Some(standard) => self
                .standards
                .push(StandardOption::Named(standard, name.to_vec())),
            None => self.unknown.push([b"-std=", name].concat()),
        }
    }

    pub fn choose_ansi(&mut self) {
        self.standards.push(StandardOption::Ansi);
    }

    pub fn enable_trigraphs(&mut self) {
        self.standards.push(StandardOption::Trigraphs);
    }

    pub fn choose_encoding(&mut self, name: &[u8]) {
        // iconv's spellings that the web's list of names lacks.
        let web_name = match &name.to_ascii_lowercase()[..] {
            b"utf16" | b"ucs-2" | b"ucs-2le" | b"utf16le" => b"utf-16le",
            b"ucs-2be" | b"utf16be" => b"utf-16be",
            b"cp932" => &b"shift_jis"[..],
            b"cp936" => b"gbk",
            b"cp949" | b"euckr" => b"euc-kr",
            b"cp950" => b"big5",
            b"eucjp" => b"euc-jp",
            _ => name,
        };
        let encoding = Encoding::named(web_name);
        // GCC converts nothing from UTF-8, and so lets malformed bytes pass.
        self.shared.encoding = encoding.filter(|&it| it != Encoding::UTF8);
        if encoding.is_none() {
            self.log
                .error(&[b"unknown input character set '", name, b"'"]);
        }
    }

    pub fn optimize(&mut self, level: &[u8]) {
        if !matches!(level, b"g" | b"s" | b"z" | b"fast") && !level.iter().all(u8::is_ascii_digit) {
            self.log.error(&[
                b"the level of '-O",
                level,
                b"' must be a number, g, s, z or fast",
            ]);
        }
        self.flags.push([b"-O", level].concat());
    }

    /// Other letters are the compiler's.
    pub fn dump(&mut self, letters: &[u8]) {
        for letter in letters {
            match letter {
                b'M' => self.dump = Some(Dump::Only),
                b'D' => self.dump = Some(Dump::Definitions),
                b'N' => self.dump = Some(Dump::Names),
                b'U' => self.dump = Some(Dump::Used),
                b'I' => self.dump_includes = true,
                _ => {}
            }
        }
    }

    /// A format without a level means at least 2. Other `-g` options change no level.
    pub fn debug(&mut self, text: &[u8]) {
        let formats = ["gdb", "stabs+", "stabs", "xcoff+", "xcoff", "vms"];
        let level = formats
            .iter()
            .find_map(|format| text.strip_prefix(format.as_bytes()));
        self.debug_level = match level.unwrap_or(text) {
            [digit @ b'0'..=b'3'] => digit - b'0',
            [b'0'..=b'9', ..] => {
                return self
                    .log
                    .error(&[b"the level of '-g", text, b"' must be 0 to 3"]);
            }
            b"" | b"dwarf" | [b'd', b'w', b'a', b'r', b'f', b'-', ..] => self.debug_level.max(2),
            _ => self.debug_level,
        };
    }

    pub fn warn(&mut self, text: &[u8]) {
        let text = if text.is_empty() { b"extra" } else { text };
        if !self.warnings.apply(text) {
            self.other_warnings.push(text.to_vec());
        }
    }

    pub fn demand_standard(&mut self) {
        self.warn(b"pedantic");
        self.warnings.pedantic_errors = true;
    }

    pub fn maybe_reset_errors(&mut self) {
        if self.forgives_warnings {
            self.warn(b"no-error");
        }
    }

    /// A compiler's command line must not choose which program is started.
    pub fn name_compiler(&mut self, name: &[u8]) {
        match self.caller {
            Caller::User => self.target = Some(TargetName::Compiler(name.into())),
            _ => self
                .log
                .error(&[b"'--compiler' is not an option of a compiler"]),
        }
    }

    pub fn ask_compiler(&mut self, option: &str, text: &[u8]) {
        self.question = Some(Question::Compiler([option.as_bytes(), text].concat()));
    }

    pub fn refuse_precompiled(&mut self, path: &[u8]) {
        self.log.error(&[
            b"cannot read the precompiled header '",
            path,
            b"'; name its source with '-include'",
        ]);
    }

    pub fn choose_diagnostics_format(&mut self, name: &[u8]) {
        self.prints_json = matches!(name, b"json" | b"json-stderr");
        if !self.prints_json && !matches!(name, b"text" | b"clang") {
            self.log.error(&[
                b"'-fdiagnostics-format=",
                name,
                b"' is not supported; use text or json",
            ]);
        }
    }

    pub fn choose_colours(&mut self, when: &[u8]) {
        match when {
            b"always" | b"never" => self.colours = Some(when == b"always"),
            b"auto" => self.colours = None,
            _ => self.log.error(&[
                b"'-fdiagnostics-color=",
                when,
                b"' must be always, never or auto",
            ]),
        }
    }

    pub fn choose_scan_format(&mut self, name: &[u8]) {
        self.rule.scans_modules = name == b"p1689r5";
        if !self.rule.scans_modules {
            self.log
                .error(&[b"'-fdeps-format=", name, b"' must be p1689r5"]);
        }
    }

    pub fn stop_at(&mut self, goal: Goal) {
        if self.driver == Driver::Preprocessor && goal != Goal::Text {
            self.log
                .error(&[b"'-c' and '-S' are not options of the preprocessor"]);
        }
        self.goal = self.goal.min(goal);
    }

    pub fn number(&mut self, text: &[u8]) -> Option<u32> {
        let digits = str::from_utf8(text)
            .ok()
            .filter(|_| text.iter().all(u8::is_ascii_digit));
        let number = digits.and_then(|digits| digits.parse().ok());
        if number.is_none() {
            self.log
                .error(&[b"'", text, b"' is not a number from 0 to 4294967295"]);
        }
        number
    }
}
