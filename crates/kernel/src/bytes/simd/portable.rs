//! The block operations, a byte at a time: for the end of a text, and for
//! processors without a vector version. In a mask, bit `n` is about byte `n`.

/// C's `isspace`, which has the vertical tab that Rust's lacks.
pub const fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

fn mask(block: &[u8], test: impl Fn(u8) -> bool) -> u32 {
    block
        .iter()
        .rev()
        .fold(0, |mask, &byte| mask << 1 | u32::from(test(byte)))
}

pub(crate) fn any_of<const N: usize>(block: &[u8], wanted: [u8; N]) -> u32 {
    mask(block, |byte| wanted.contains(&byte))
}

#[cfg(any(test, not(target_arch = "x86_64")))]
pub(crate) fn unprintable(block: &(impl AsRef<[u8]> + ?Sized)) -> u32 {
    mask(block.as_ref(), |byte| !(b' '..0x80).contains(&byte))
}

#[inline(never)]
pub(crate) fn words(block: &(impl AsRef<[u8]> + ?Sized)) -> u32 {
    mask(block.as_ref(), |byte| {
        byte.is_ascii_alphanumeric() || byte == b'_'
    })
}

#[inline(never)]
pub(crate) fn spaces(block: &(impl AsRef<[u8]> + ?Sized)) -> u32 {
    mask(block.as_ref(), is_space)
}

/// The index of the `close` that brings `depth` to zero, if any, and the depth there or at the end.
#[inline(never)]
pub(crate) fn follow(
    block: &[u8],
    open: u8,
    close: u8,
    mut depth: usize,
) -> (Option<usize>, usize) {
    let found = block.iter().position(|&byte| {
        if byte == close {
            depth -= 1;
        } else if byte == open {
            depth += 1;
        }
        depth == 0
    });
    (found, depth)
}
