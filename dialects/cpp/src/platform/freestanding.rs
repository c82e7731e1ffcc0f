//! The headers that come with a compiler and not with the C library, for a system that has no compiler.
//!
//! They are part of the binary. In the search path they take the place of the built-in target's
//! own folder, when that is missing.

use std::io;

/// The folder's name in linemarkers and messages.
pub const FOLDER: &[u8] = b"<macrobox>";

macro_rules! headers {
    ($($name:literal)*) => {
        &[$(($name, include_bytes!(concat!("../../targets/freestanding/", $name)))),*]
    };
}

const HEADERS: &[(&str, &[u8])] = headers! {
    "float.h" "iso646.h" "limits.h" "stdalign.h" "stdarg.h" "stdatomic.h" "stdbool.h"
    "stdckdint.h" "stddef.h" "stdint.h" "stdnoreturn.h"
};

/// The other headers of ISO C, and the most common ones of POSIX and C++.
const HOSTED: &str = "assert.h complex.h ctype.h errno.h fenv.h inttypes.h locale.h math.h setjmp.h signal.h \
    stdbit.h stdio.h stdlib.h string.h tgmath.h threads.h time.h uchar.h wchar.h wctype.h \
    fcntl.h pthread.h sys/stat.h sys/types.h unistd.h \
    algorithm array atomic bits/stdc++.h cassert chrono cmath cstddef cstdint cstdio cstdlib cstring fstream \
    functional iostream limits map memory new optional set sstream stdexcept string string_view thread tuple \
    type_traits unordered_map utility vector version";

/// The contents of the header at `path`; `None` if the path is not in [`FOLDER`].
pub fn header(path: &[u8]) -> Option<io::Result<&'static [u8]>> {
    let name = path.strip_prefix(FOLDER)?.strip_prefix(b"/")?;
    let found = HEADERS.iter().find(|(own, _)| own.as_bytes() == name);
    Some(
        found
            .map(|&(_, text)| text)
            .ok_or(io::ErrorKind::NotFound.into()),
    )
}

/// Whether a working compiler and its libraries would have a header of this name.
pub(super) fn is_standard(name: &[u8]) -> bool {
    let mut names = HEADERS.iter().map(|(own, _)| *own).chain(HOSTED.split(' '));
    names.any(|standard| standard.as_bytes() == name)
}
