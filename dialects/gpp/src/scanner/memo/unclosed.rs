//! Giving up early on an argument list that is never closed.
//!
//! In a mode where `[` opens no nesting, each call in `f[f[f[` is searched to the end of the text,
//! and then turns out not to be a call. Once that has happened in a buffer, its later searches come
//! here. A search that fails leaves a note in each block of [`SHORTEST`] bytes. A later search that
//! reaches a noted position, outside any nesting, must fail too, and stops there.

use super::{End, SHORTEST, Start};
use crate::scanner::arguments::{Search, Searched};
use crate::scanner::cursor::{Cursor, Scanned};
use crate::syntax::charset::is_word;

/// Every byte that is in no word. Searches that stop at all of these soon reach the same
/// positions, wherever they began, and so find each other's notes.
const ALL_STOPS: [bool; 256] = {
    let (mut stops, mut byte) = ([false; 256], 0);
    while byte < stops.len() {
        stops[byte] = !is_word(byte as u8);
        byte += 1;
    }
    stops
};

impl Cursor<'_> {
    #[cold]
    #[inline(never)]
    pub(in crate::scanner) fn memoized_argument_list(
        &mut self,
        at: usize,
        searched: Searched,
    ) -> Scanned<End> {
        let search = Search {
            stops: &ALL_STOPS,
            ..Search::of_user_call(self.mode, searched)
        };
        let (mut block, mut trail) = (at / SHORTEST, Vec::new());
        let list = self.argument_list(at, search, |cursor, at| {
            if at / SHORTEST == block {
                return None;
            }
            block = at / SHORTEST;
            trail.push((Start::List(at), cursor.findings.suspects.len()));
            match cursor.recall(Start::List(at), search)? {
                End::Missing(end) => Some(end),
                End::Closed(_) => None,
            }
        })?;
        if let End::Missing(_) = list {
            for (start, suspects) in trail {
                self.note(start, suspects, list, search);
            }
        }
        Ok(list)
    }
}
