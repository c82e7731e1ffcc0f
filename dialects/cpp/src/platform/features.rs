//! The answers to `__has_attribute`, `__has_builtin` and their kin.

use super::Target;
use super::profile::{Section, words};

/// What the target's compiler supports under the run's language and flags.
pub struct Features(pub(super) Target);

impl Features {
    /// `__has_attribute(scope::name)`
    pub fn attribute(&self, scope: Option<&[u8]>, name: &[u8]) -> u32 {
        self.answer(scope, name, 0).unwrap_or(0)
    }

    /// `__has_c_attribute(scope::name)`
    pub fn c_attribute(&self, scope: Option<&[u8]>, name: &[u8]) -> u32 {
        self.answer(scope, name, 1).unwrap_or(0)
    }

    /// `__has_cpp_attribute(scope::name)`
    pub fn cpp_attribute(&self, scope: Option<&[u8]>, name: &[u8]) -> u32 {
        self.answer(scope, name, 2).unwrap_or(0)
    }

    /// `__has_builtin(name)`
    pub fn builtin(&self, name: &[u8]) -> bool {
        let Target { profile, facts } = &self.0;
        let is_listed = |name: &[u8]| profile.look_up(Section::Builtins, name, facts).is_some();
        // The flag removes a library function's own name, and leaves its `__builtin_` twin.
        is_listed(name)
            && !(facts.has(&[b"-fno-builtin-", name].concat())
                && is_listed(&[b"__builtin_", name].concat()))
    }

    fn answer(&self, scope: Option<&[u8]>, name: &[u8], column: usize) -> Option<u32> {
        let Target { profile, facts } = &self.0;
        let key = match scope {
            Some(scope) => [bare(scope), b"::", bare(name)].concat(),
            None => bare(name).to_vec(),
        };
        let answers = profile.look_up(Section::Attributes, &key, facts)?;
        str::from_utf8(words(answers).nth(column)?)
            .ok()?
            .parse()
            .ok()
    }
}

/// `__name__` means `name`.
fn bare(name: &[u8]) -> &[u8] {
    match name {
        [b'_', b'_', inner @ .., b'_', b'_'] if !inner.is_empty() => inner,
        _ => name,
    }
}
