//! The values of `__has_builtin` and its kin, asked many at a time.
//!
//! No compiler can list what it has. So it is first asked about the names that well-known headers
//! test, which `foreseen.txt` lists. A name that is not among them is asked when it is met, along
//! with the tests that the rest of its file seems to make. The answers are kept as lines:
//!
//! ```text
//! __has_builtin(__builtin_trap) 1
//! ```

use std::collections::HashSet;
use std::io;

use macrobox_kernel::host::Host;
use macrobox_kernel::message;
use memchr::memmem;

use super::InstalledCompiler;
use crate::platform::Operator;
use crate::platform::profile::{Section, lines, words};

const QUESTION: &str = "feature tests";

/// A line of operators, then indented lines of the operands to try with each of them.
const FORESEEN: &[u8] = include_bytes!("../../../targets/foreseen.txt");

/// No compiler knows a longer name.
const LONGEST_OPERAND: usize = 128;
/// The most tests to take from one file.
const MOST_GUESSES: usize = 2000;

type Test = (Operator, Vec<u8>);

impl InstalledCompiler {
    /// The value of `operator(operand)`, for an operand in its canonical spelling.
    pub fn test(
        &self,
        operator: Operator,
        operand: &[u8],
        rest_of_file: &[u8],
        host: &dyn Host,
    ) -> io::Result<u32> {
        if !is_safe(operator, operand) {
            return Ok((operator == Operator::IsIdentifier).into());
        }
        let (wanted, mut known) = ((operator, operand.to_vec()), self.tests.borrow_mut());
        if let Some(value) = value(&known, &wanted) {
            return Ok(value);
        }
        // Another run may have asked meanwhile, and what it has learnt must not be lost.
        if let Some(kept) = self
            .kept(QUESTION, host)
            .filter(|kept| kept.len() > known.len())
        {
            *known = kept;
        }
        if value(&known, &wanted).is_none() {
            let mut seen = HashSet::new();
            let tests = ([wanted.clone()]
                .into_iter()
                .chain(guesses(rest_of_file))
                .chain(foreseen()))
            .filter(|test| value(&known, test).is_none() && seen.insert(spelling(test)));
            let (learnt, _) = self.ask(&tests.collect::<Vec<_>>(), b"", host)?;
            known.extend(learnt);
            self.keep(QUESTION, &known, host);
        }
        Ok(value(&known, &wanted).unwrap_or(0))
    }

    /// Asks and keeps the foreseen tests. The same run finds the lines of a profile that `-dD` does
    /// not show: GCC's assertions, and `__FLT_EVAL_METHOD__`, which is a built-in macro from Clang 15 on.
    pub(super) fn first_tests(
        &self,
        machine: &[u8],
        host: &dyn Host,
    ) -> io::Result<Vec<(Section, Vec<u8>)>> {
        let more = match self.is_clang {
            true => {
                b"#ifdef __FLT_EVAL_METHOD__\nevaluation __FLT_EVAL_METHOD__\n#endif\n".to_vec()
            }
            false => assertion_tests(machine),
        };
        let (learnt, printed) = self.ask(&foreseen().collect::<Vec<_>>(), &more, host)?;
        self.keep(QUESTION, &learnt, host);
        self.tests.replace(learnt);
        let entry = |line: &[u8]| match line {
            [b'"', b'#', assertion @ .., b'"'] => Some((Section::Assertions, assertion.to_vec())),
            _ => Some((
                Section::Macros,
                message!("__FLT_EVAL_METHOD__", line.strip_prefix(b"evaluation")?),
            )),
        };
        Ok(lines(&printed).filter_map(entry).collect())
    }

    /// The lines to keep for `tests`, and all that the compiler printed for them and for `more`.
    /// A test that the compiler finds faulty, or whose operator it lacks, has the value 0.
    fn ask(&self, tests: &[Test], more: &[u8], host: &dyn Host) -> io::Result<(Vec<u8>, Vec<u8>)> {
        let mut input = more.to_vec();
        for (number, test) in tests.iter().enumerate() {
            // GCC expands the operand, and crashes on one such as `__has_include`.
            let guard = match !self.is_clang && is_name(&test.1) && test.1.starts_with(b"_") {
                true => message!(" && !defined ", test.1),
                false => Vec::new(),
            };
            let condition = message!("#if defined ", test.0.name(), guard);
            input.extend(message!(
                condition,
                format!("\n@ {number} "),
                spelling(test),
                "\n#endif\n"
            ));
        }
        let printed = self
            .preprocess(&[b"-P", b"-undef", b"-nostdinc"], &input, host)?
            .stdout;
        let mut values = vec![0; tests.len()];
        for (number, value) in printed
            .split(|&byte| byte == b'@')
            .filter_map(numbered_value)
        {
            if let Some(slot) = values.get_mut(number as usize) {
                *slot = value;
            }
        }
        let line = |(test, value)| message!("\n", spelling(test), format!(" {value}"));
        Ok((tests.iter().zip(values).flat_map(line).collect(), printed))
    }
}

/// The two numbers at the start of `text`. Clang writes an `L` after a date.
fn numbered_value(text: &[u8]) -> Option<(u32, u32)> {
    let mut numbers = str::from_utf8(text)
        .ok()?
        .split_ascii_whitespace()
        .map(|word| word.trim_end_matches('L').parse().ok());
    Some((numbers.next()??, numbers.next()??))
}

fn spelling((operator, operand): &Test) -> Vec<u8> {
    let quote = if *operator == Operator::Warning {
        "\""
    } else {
        ""
    };
    message!(operator.name(), "(", quote, operand, quote, ")")
}

fn value(known: &[u8], test: &Test) -> Option<u32> {
    let key = message!("\n", spelling(test), " ");
    let rest = &known[memmem::find(known, &key)? + key.len()..];
    str::from_utf8(lines(rest).next()?).ok()?.parse().ok()
}

fn is_name_byte(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_'
}

fn is_name(text: &[u8]) -> bool {
    text.first().is_some_and(|first| !first.is_ascii_digit()) && text.iter().all(is_name_byte)
}

/// Whether `operand` may be put to a compiler. Any other names nothing that a compiler has.
fn is_safe(operator: Operator, operand: &[u8]) -> bool {
    operand.len() <= LONGEST_OPERAND
        && match (operator, memmem::find(operand, b"::")) {
            (Operator::Warning, _) => operand
                .iter()
                .all(|byte| is_name_byte(byte) || b"-+=#".contains(byte)),
            (_, Some(at)) => is_name(&operand[..at]) && is_name(&operand[at + 2..]),
            (_, None) => is_name(operand),
        }
}

/// The tests that well-known headers make.
pub fn foreseen() -> impl Iterator<Item = Test> {
    let mut operators = Vec::new();
    lines(FORESEEN)
        .filter(|line| line[0] != b'#')
        .flat_map(move |line| {
            if line[0] != b' ' {
                operators = words(line).filter_map(Operator::named).collect();
                return Vec::new();
            }
            let tests = operators
                .iter()
                .flat_map(|&operator| words(line).map(move |operand| (operator, operand.to_vec())));
            tests.collect()
        })
}

/// The tests that `text` seems to make, directly or through a macro such as `MY_HAS_BUILTIN`.
fn guesses(text: &[u8]) -> impl Iterator<Item = Test> {
    let tests = memchr::memchr_iter(b'(', text).filter_map(|open| {
        let before = text[..open].trim_ascii_end();
        let length = before
            .iter()
            .rev()
            .take(LONGEST_OPERAND)
            .take_while(|byte| is_name_byte(byte))
            .count();
        let operator = resembled(&before[before.len() - length..])?;
        let after = &text[open + 1..text.len().min(open + 2 * LONGEST_OPERAND)];
        let operand = operator.canonical(after[..memchr::memchr(b')', after)?].trim_ascii());
        is_safe(operator, &operand).then_some((operator, operand))
    });
    // Clang is also asked about each warning that a `#pragma GCC diagnostic` names.
    let warnings = memmem::find_iter(text, b"\"-W").filter_map(|quote| {
        let option = text[quote + 1..text.len().min(quote + 2 * LONGEST_OPERAND)]
            .split(|&byte| byte == b'"')
            .next()?;
        is_safe(Operator::Warning, option).then(|| (Operator::Warning, option.to_vec()))
    });
    (tests
        .filter(|(operator, _)| *operator != Operator::Warning)
        .chain(warnings))
    .take(MOST_GUESSES)
}

/// The operator that a macro of this name is likely to stand for.
fn resembled(name: &[u8]) -> Option<Operator> {
    let name = name.to_ascii_lowercase();
    let has = |part: &str| memmem::find(&name, part.as_bytes()).is_some();
    let is_test = ["has_", "have_", "use_", "is_"].into_iter().any(has);
    let fitting = Operator::ALL.into_iter().filter(|operator| {
        let subject = operator
            .name()
            .trim_start_matches("__has")
            .trim_start_matches("__is");
        is_test && has(subject)
    });
    fitting.max_by_key(|operator| operator.name().len())
}

/// A file that prints `"#predicate(answer)"` for each assertion that holds.
/// Assertions cannot be listed, so the likely ones are tried.
pub fn assertion_tests(machine: &[u8]) -> Vec<u8> {
    let mut answers: Vec<_> = words(b"linux unix posix bsd i386 x86_64").collect();
    answers.extend(
        machine
            .split(|&byte| byte == b'-')
            .filter(|part| is_name(part)),
    );
    answers.sort_unstable();
    answers.dedup();
    let assertions = ["system", "cpu", "machine"].iter().flat_map(|predicate| {
        answers
            .iter()
            .map(move |answer| message!("#", predicate, "(", answer, ")"))
    });
    assertions
        .flat_map(|assertion| message!("#if ", assertion, "\n\"", assertion, "\"\n#endif\n"))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_foreseen_tests_are_safe_canonical_and_distinct() {
        let mut seen = HashSet::new();
        for test @ (operator, operand) in &foreseen().collect::<Vec<_>>() {
            let text = spelling(test).escape_ascii().to_string();
            assert!(
                is_safe(*operator, operand) && operator.canonical(operand) == *operand,
                "{text}"
            );
            assert!(seen.insert(text.clone()), "{text}");
        }
    }

    #[test]
    fn guesses_see_through_wrappers_and_take_only_names() {
        let text = br#"__has_feature (__a__) MY_HAVE_CPP_ATTRIBUTE( gnu::b ) LIB_USE_BUILTIN_TRAIT(__c)
            __has_warning("-Wd") __is_target_os(e) secret(f) __has_builtin(g h) __has_warning("-W\n") __has_builtin("#;
        let found: Vec<_> = guesses(text).map(|test| spelling(&test)).collect();
        let expected = r#"__has_feature(a) __has_cpp_attribute(gnu::b) __has_builtin(__c) __is_target_os(e) __has_warning("-Wd")"#;
        assert_eq!(String::from_utf8(found.join(&b' ')).unwrap(), expected);
    }
}
