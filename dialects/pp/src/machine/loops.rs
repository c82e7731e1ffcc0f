//! `@for` and `@splitfor`.

use std::collections::HashSet;
use std::iter;

use macrobox_kernel::bytes::scan::is_space;
use macrobox_kernel::symbols::Symbol;

use super::{BALANCED, Machine};
use crate::builtins::check_count;
use crate::bytecode::{Address, Keyword};
use crate::characters::characters;
use crate::error::Result;
use crate::lists::{List, Lists};

pub(super) struct Loop {
    keyword: Keyword,
    variable: Symbol,
    /// The items still to come.
    items: List,
    lists_top: usize,
}

impl Machine<'_> {
    pub(super) fn begin_loop(&mut self, keyword: Keyword) -> Result {
        let capture = self.end_capture();
        // This many fields exceed the memory limit, which the loop's first turn then reports.
        let most = self.state.run.budget().remaining() / size_of::<usize>() + 1;
        let (scopes, lists) = (&mut self.state.scopes, &mut self.lists);
        self.writer.with_arguments(&capture, |arguments, _| {
            let variable = scopes.definable(arguments.text(0))?;
            let items = if keyword == Keyword::For {
                lists.push(arguments.shifted().texts())
            } else {
                check_count(b"splitfor", arguments.count(), 2..=3)?;
                let separators = (arguments.count() == 3).then(|| arguments.text(2));
                split(arguments.text(1), separators, most, lists)
            };
            self.loops.push(Loop {
                keyword,
                variable,
                lists_top: items.start,
                items,
            });
            Ok(())
        })
    }

    pub(super) fn iterate(&mut self, exit: Address) -> Result {
        let innermost = self.loops.last_mut().expect(BALANCED);
        let (keyword, variable) = (innermost.keyword, innermost.variable);
        let Some(item) = innermost.items.next() else {
            self.lists.truncate(innermost.lists_top);
            self.loops.pop();
            self.next = exit;
            return Ok(());
        };
        self.step(keyword)?;
        let place = self.place();
        (self.state.scopes).define_local(variable, self.lists.item(item), place)
    }
}

/// Makes a list of the fields that are not empty, but of no more than `most`.
fn split(text: &[u8], separators: Option<&[u8]>, most: usize, lists: &mut Lists) -> List {
    let has_text = |field: &&[u8]| !field.is_empty();
    let Some(separators) = separators else {
        return lists.push(
            text.split(|&byte| is_space(byte))
                .filter(has_text)
                .take(most),
        );
    };
    let separators: HashSet<_> = characters(separators).map(|(each, _)| each).collect();
    let mut rest = Some(text);
    let fields = iter::from_fn(|| {
        let text = rest.take()?;
        let mut length = 0;
        for (character, bytes) in characters(text) {
            if separators.contains(&character) {
                rest = Some(&text[length + bytes.len()..]);
                break;
            }
            length += bytes.len();
        }
        Some(&text[..length])
    });
    lists.push(fields.filter(has_text).take(most))
}
