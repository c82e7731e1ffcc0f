//! The macros under `#pragma GCC target`, which GCC changes even under `-E` from version 14 on.
//!
//! `<immintrin.h>` has over a hundred such pragmas, each in a file of its own. So the compiler is
//! first made to read its intrinsics, to show which there are, and is then asked about them all
//! at once. The answers are kept as a line with the targets in force, and then the changes:
//!
//! ```text
//! @general-regs-only crc32
//! #undef __SSE__
//! #define __CRC32__ 1
//! ```

use std::collections::{BTreeSet, HashSet};
use std::io;

use macrobox_kernel::host::Host;
use macrobox_kernel::message;
use memchr::memmem;

use super::InstalledCompiler;
use super::Report;
use super::description::change;
use crate::platform::profile::{lines, words};

const QUESTION: &str = "macros under pragmas";
const INTRINSICS_QUESTION: &str = "pragmas of the intrinsics";

const INTRINSICS: &[u8] = b"\
#if __has_include(<x86intrin.h>)
#include <x86intrin.h>
#elif __has_include(<arm_neon.h>)
#include <arm_neon.h>
#include <arm_acle.h>
#endif
";

/// Beyond this size the earlier answers are forgotten, so that the new ones fit in the cache.
const MOST_KEPT: usize = 300 << 10;

impl InstalledCompiler {
    /// The `#define` and `#undef` lines that `pragmas` amount to.
    pub fn macros_under(&self, pragmas: &[Vec<u8>], host: &dyn Host) -> io::Result<Vec<u8>> {
        let targets: Vec<_> = pragmas
            .iter()
            .filter_map(|pragma| target_of(pragma))
            .collect();
        let Some((_, outer)) = targets.split_last() else {
            return Ok(Vec::new());
        };
        let wanted = targets.join(&b' ');
        if changes(&self.pragmas.borrow(), &wanted).is_none() {
            self.learn_pragmas(outer, Some(&wanted), host)?;
        }
        Ok(changes(&self.pragmas.borrow(), &wanted)
            .unwrap_or_default()
            .to_vec())
    }

    /// Makes sure that the `wanted` list of targets is known, or without one the intrinsics' lists.
    /// If the compiler must be asked, it is asked about the intrinsics' lists within the `outer` targets too.
    pub fn learn_pragmas(
        &self,
        outer: &[Vec<u8>],
        wanted: Option<&[u8]>,
        host: &dyn Host,
    ) -> io::Result<()> {
        let mut known = self.pragmas.borrow_mut();
        if let Some(kept) = self.kept(QUESTION, host) {
            *known = kept;
        }
        if wanted.is_some_and(|wanted| changes(&known, wanted).is_some()) {
            return Ok(());
        } else if known.len() > MOST_KEPT {
            known.clear();
        }
        let nested = |inner: &[u8]| [outer, &[inner.to_vec()]].concat().join(&b' ');
        let mut settings: BTreeSet<_> =
            lines(&self.intrinsics_targets(host)?).map(nested).collect();
        settings.extend(wanted.map(Vec::from));
        settings.retain(|setting| changes(&known, setting).is_none());
        if settings.is_empty() {
            return Ok(());
        }
        let (learnt, error) = self.ask_changes(&settings, host)?;
        // An error does not say which list it is about.
        if let Some(wanted) = wanted.filter(|_| error.is_some())
            && let (_, Some(error)) = self.ask_changes(&[wanted.to_vec()].into(), host)?
        {
            return Err(io::Error::other(error));
        }
        known.extend(learnt);
        self.keep(QUESTION, &known, host);
        Ok(())
    }

    /// A line for each list of targets that is in force somewhere in the compiler's intrinsics.
    fn intrinsics_targets(&self, host: &dyn Host) -> io::Result<Vec<u8>> {
        if let Some(kept) = self.kept(INTRINSICS_QUESTION, host) {
            return Ok(kept);
        }
        // Without a C library the intrinsics cannot be read, and each pragma is asked when it is met.
        let text = self
            .preprocess(&[b"-P"], INTRINSICS, host)
            .map(|reply| reply.stdout)
            .unwrap_or_default();
        let (mut in_force, mut pushed, mut settings) = (Vec::new(), Vec::new(), Vec::new());
        for pragma in lines(&text).filter_map(|line| line.strip_prefix(b"#pragma GCC ")) {
            match pragma.trim_ascii() {
                b"push_options" => pushed.push(in_force.len()),
                b"pop_options" => in_force.truncate(pushed.pop().unwrap_or(0)),
                _ => {
                    in_force.extend(target_of(pragma));
                    // Under other pragmas, the headers leave out the outer ones that are met already.
                    settings.extend((0..in_force.len()).map(|first| in_force[first..].join(&b' ')));
                }
            }
        }
        let settings = settings.join(&b'\n');
        self.keep(INTRINSICS_QUESTION, &settings, host);
        Ok(settings)
    }

    /// The lines to keep for `settings`, each of which is a list of targets, and the compiler's first error.
    fn ask_changes(
        &self,
        settings: &BTreeSet<Vec<u8>>,
        host: &dyn Host,
    ) -> io::Result<(Vec<u8>, Option<String>)> {
        const PUSH: &str = "#pragma GCC push_options\n";
        const POP: &str = "#pragma GCC pop_options\n";
        let trial = |setting: &Vec<u8>| {
            let pragmas = words(setting)
                .flat_map(|target| message!("#pragma GCC target(\"", target, "\")\n"));
            message!(PUSH, pragmas.collect::<Vec<_>>(), POP)
        };
        let input: Vec<_> = settings.iter().flat_map(trial).collect();
        let reply = self.preprocess(&[b"-P", b"-dD", b"-nostdinc"], &input, host)?;
        let error = Report(&reply.stderr)
            .messages("error: ")
            .next()
            .map(|line| String::from_utf8_lossy(line).into_owned());
        let printed = reply.stdout;
        let mut trials = memmem::find_iter(&printed, PUSH).zip(memmem::find_iter(&printed, POP));
        let record = |setting| {
            let text = trials
                .next()
                .and_then(|(start, end)| printed.get(start..end));
            message!("@", setting, "\n", outcome(text.unwrap_or_default()))
        };
        Ok((settings.iter().flat_map(record).collect(), error))
    }
}

/// The `avx2,fma` of `target("avx2", "fma")`, if it is only names.
fn target_of(pragma: &[u8]) -> Option<Vec<u8>> {
    let strings = pragma
        .trim_ascii()
        .strip_prefix(b"target")?
        .split(|&byte| byte == b'"');
    let target = strings.skip(1).step_by(2).collect::<Vec<_>>().join(&b',');
    let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || b"+,-.=_".contains(byte);
    (!target.is_empty() && target.iter().all(is_plain)).then_some(target)
}

/// The last `#define` or `#undef` of each macro in `text`.
fn outcome(text: &[u8]) -> Vec<u8> {
    let all: Vec<_> = lines(text)
        .filter_map(|line| Some((change(line)?.0, line)))
        .collect();
    let mut seen = HashSet::new();
    let last: Vec<_> = all
        .iter()
        .rev()
        .filter(|(name, _)| seen.insert(name))
        .collect();
    last.iter()
        .rev()
        .flat_map(|(_, line)| message!(line, "\n"))
        .collect()
}

fn changes<'k>(known: &'k [u8], setting: &[u8]) -> Option<&'k [u8]> {
    let heading = message!("@", setting, "\n");
    let rest = &known[memmem::find(known, &heading)? + heading.len()..];
    Some(&rest[..memchr::memchr(b'@', rest).unwrap_or(rest.len())])
}
