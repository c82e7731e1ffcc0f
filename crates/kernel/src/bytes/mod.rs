//! Byte strings: scanning by blocks, paths, and here copying and comparing short
//! strings without a call into the C library.
//!
//! Most pieces of macro text are a few bytes long. For those, choosing a way to
//! copy by length costs more than copying a whole block and keeping part of it.

pub mod scan;
pub mod simd;
mod window;

pub use window::Window;

/// The number of bytes that are copied or classified at once.
pub const BLOCK: usize = 32;

/// Beside a text, this lets every piece of it be copied as a block.
pub const PADDING: [u8; BLOCK] = [0; BLOCK];

/// Says that the path which calls this is seldom taken, so that its code is laid out apart from
/// the hot loops. It stands in for `std::hint::cold_path`, which needs Rust 1.95.
#[cold]
#[inline]
pub fn cold_path() {}

/// Appends the first `length` bytes of `source`.
#[inline(always)]
pub fn append_prefix(out: &mut Vec<u8>, source: &[u8], length: usize) {
    match source.first_chunk::<BLOCK>() {
        Some(block) if append_in_place(out, block, length) => {}
        _ => append_long(out, source, length),
    }
}

/// Like [`append_prefix`], for a few bytes that were just worked out and need never be in memory.
#[inline(always)]
pub(crate) fn append_few(out: &mut Vec<u8>, source: [u8; 8], length: usize) {
    if !append_in_place(out, &source, length) {
        append_long(out, &{ source }, length);
    }
}

/// Appends the first `length` bytes of `source`, if `out` has room for all of it.
#[inline(always)]
fn append_in_place<const N: usize>(out: &mut Vec<u8>, source: &[u8; N], length: usize) -> bool {
    let fits = length <= N && out.capacity() - out.len() >= N;
    if fits {
        // SAFETY: there is room for `source`, and `length` bytes of it are then
        // initialised. `extend_from_slice` is not always inlined, and checks again.
        unsafe {
            let end = out.as_mut_ptr().add(out.len());
            end.cast::<[u8; N]>().write(*source);
            out.set_len(out.len() + length);
        }
    }
    fits
}

/// Kept out of line so that the hot loops fit the instruction cache.
#[cold]
#[inline(never)]
fn append_long(out: &mut Vec<u8>, source: &[u8], length: usize) {
    out.reserve(length + BLOCK);
    out.extend_from_slice(&source[..length]);
}

/// Appends a block that means nothing, so that what comes before it can be read by blocks.
#[inline(always)]
pub fn pad(out: &mut Vec<u8>) {
    append_prefix(out, &PADDING, BLOCK);
}

/// Appends `text`, which is often one byte or none.
#[inline(always)]
pub(crate) fn append(out: &mut Vec<u8>, text: &[u8]) {
    match text {
        [] => {}
        &[byte] => out.push(byte),
        _ => out.extend_from_slice(text),
    }
}

/// `target.copy_from_slice(text)`, by words that may overlap.
#[inline(always)]
pub(crate) fn copy(target: &mut [u8], text: &[u8]) {
    fn copy_ends<const N: usize>(target: &mut [u8], text: &[u8]) {
        let last = text.len() - N;
        target[..N].copy_from_slice(&text[..N]);
        target[last..last + N].copy_from_slice(&text[last..]);
    }
    match text.len() {
        1 => target[0] = text[0],
        4..=8 => copy_ends::<4>(target, text),
        9..=16 => copy_ends::<8>(target, text),
        17..=32 => copy_ends::<16>(target, text),
        _ => target.copy_from_slice(text),
    }
}

/// `a == b`, by words that may overlap.
#[inline(always)]
pub fn equal(a: &[u8], b: &[u8]) -> bool {
    fn same_ends<const N: usize>(a: &[u8], b: &[u8]) -> bool {
        (a.first_chunk::<N>() == b.first_chunk()) & (a.last_chunk::<N>() == b.last_chunk())
    }
    a.len() == b.len()
        && match a.len() {
            0..4 => a.iter().zip(b).all(|(a, b)| a == b),
            4..=8 => same_ends::<4>(a, b),
            9..=16 => same_ends::<8>(a, b),
            17..=32 => same_ends::<16>(a, b),
            _ => a == b,
        }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_length_copies_and_compares_like_a_slice() {
        let source: Vec<u8> = (0..70).collect();
        for length in 0..=source.len() {
            let text = &source[..length];
            let mut target = vec![99; length];
            copy(&mut target, text);
            assert_eq!(target, text);
            for available in length..=source.len() {
                let mut out = Vec::with_capacity(available);
                out.push(99);
                append_prefix(&mut out, &source[..available], length);
                assert_eq!(out, [&[99], text].concat());
                assert_eq!(equal(text, &source[..available]), available == length);
            }
            for changed in 0..length {
                let mut other = text.to_vec();
                other[changed] = 99;
                assert!(!equal(text, &other), "byte {changed} of {length}");
            }
        }
    }
}
