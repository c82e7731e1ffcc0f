//! The argument of `-D`.

use std::rc::Rc;

use macrobox_kernel::limits::Budget;
use macrobox_kernel::options::split_assignment;

use crate::definition::{Macro, Names, UserMeaning};
use crate::syntax::Mode;
use crate::syntax::charset::is_word;

pub(crate) struct Predefinition {
    name: Vec<u8>,
    parameters: Option<Vec<Vec<u8>>>,
    body: Vec<u8>,
}

impl Predefinition {
    /// `name`, `name=body` or `name(a,b)=body`. In the body, `\n` is a newline.
    pub(crate) fn parse(text: &[u8]) -> Option<Self> {
        let (head, body) = split_assignment(text);
        let (name, list) = head.split_at(memchr::memchr(b'(', head).unwrap_or(head.len()));
        let parameters = match list {
            [] => None,
            [b'(', names @ .., b')'] if names.iter().all(|&byte| is_word(byte) || byte == b',') => {
                let names = names.split(|&byte| byte == b',');
                Some(names.filter(|it| !it.is_empty()).map(Vec::from).collect())
            }
            _ => return None,
        };
        let (mut rest, mut body) = (body.unwrap_or_default(), Vec::new());
        while let Some(at) = memchr::memmem::find(rest, b"\\n") {
            body.extend_from_slice(&rest[..at]);
            body.push(b'\n');
            rest = &rest[at + 2..];
        }
        body.extend_from_slice(rest);
        Some(Self {
            name: name.to_vec(),
            parameters,
            body,
        })
    }

    /// `mode` is the one that the whole command line sets. The body keeps its comments.
    pub(crate) fn define(&self, names: &mut Names, mode: Rc<Mode>, budget: &Budget) {
        let parameters = (self.parameters.as_ref())
            .map(|parameters| parameters.iter().map(|name| names.intern(name)).collect());
        let definition = Macro::new(&self.body, parameters, mode, budget);
        let symbol = names.intern(&self.name);
        names.define(symbol, UserMeaning::Macro(Rc::new(definition)));
    }
}
