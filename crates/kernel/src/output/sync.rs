//! Line synchronisation: which output lines need a `#line` before them.

use super::Output;

/// Follows the line number that a reader of the output would assume.
#[derive(Default)]
pub struct LineSync {
    inside_line: bool,
    /// The number of the last line begun; `None` when even the file is in doubt.
    line: Option<u32>,
}

impl LineSync {
    /// The next directive must name the file.
    pub fn forget(&mut self) {
        self.line = None;
    }

    #[inline]
    pub fn at_line_start(&self) -> bool {
        !self.inside_line
    }

    /// Begins an output line whose first token is from `line` of `file`.
    pub fn begin_line(&mut self, output: &mut Output<'_>, file: &[u8], line: u32) {
        if self.line.map(|last| last.wrapping_add(1)) != Some(line) {
            output.write(b"#line ");
            let mut digits = [0; 10];
            let count = line.checked_ilog10().unwrap_or(0) as usize + 1;
            digits[..count].iter_mut().rev().fold(line, |rest, digit| {
                *digit = b'0' + (rest % 10) as u8;
                rest / 10
            });
            output.write(&digits[..count]);
            if self.line.is_none() && !file.is_empty() {
                output.write(&[b" \"", file, b"\""].concat());
            }
            output.write(b"\n");
        }
        self.line = Some(line);
        self.inside_line = true;
    }

    /// Counts the lines of a token, which no directive may split.
    #[inline]
    pub fn advance(&mut self, token: &[u8]) {
        if let Some((&last, rest)) = token.split_last() {
            if !rest.is_empty() {
                let begun = memchr::memchr_iter(b'\n', rest).count() as u32;
                self.line = self.line.map(|line| line.wrapping_add(begun));
            }
            self.inside_line = last != b'\n';
        }
    }
}
