//! Apple's frameworks: folders named `NAME.framework`, whose headers are included as `<NAME/file.h>`.

use macrobox_kernel::host::Host;
use macrobox_kernel::message;

const SUFFIX: &str = ".framework/";

/// The path that `name` would have in a folder of frameworks. A public header hides a private one.
pub(super) fn header(prefix: &[u8], name: &[u8], host: &dyn Host) -> Option<Vec<u8>> {
    let (framework, rest) = name.split_at(memchr::memchr(b'/', name)?);
    let [public, private] =
        ["Headers", "PrivateHeaders"].map(|part| message!(prefix, framework, SUFFIX, part, rest));
    let is_there = |path: &[u8]| !host.passes_over(path) && host.status(path).is_ok();
    Some(if is_there(&public) { public } else { private })
}

/// The folder of the frameworks inside the outermost one that has the file at `path`.
pub(super) fn inner_folder(path: &[u8]) -> Option<Vec<u8>> {
    let end = memchr::memmem::find(path, SUFFIX.as_bytes())?;
    Some(message!(path[..end], SUFFIX, "Frameworks/"))
}
