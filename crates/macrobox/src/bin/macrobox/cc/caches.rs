//! Keeping compilers apart in ccache and sccache, when those take one of our links for the compiler.
//!
//! A cache tells compilers apart by the file that it is told to run. A link is macrobox whatever
//! compiler stands behind it, before and after an upgrade. But both caches also hash the
//! preprocessed text, so the text that goes to them ends with a linemarker that identifies the real
//! compiler. The marker names no file, which also stops them from keeping a result under the
//! headers' contents alone, to be used later without preprocessing.

use std::io::Write;

use macrobox_cpp::find_compiler;
use macrobox_kernel::host::path::base_name;
use macrobox_kernel::host::{Host, System, os};
use macrobox_kernel::message;
use macrobox_kernel::message::reason;

use super::{Call, NOT_STARTED, fail};

pub(super) fn is_preprocessing_for_cache(call: &Call) -> bool {
    call.arguments.iter().any(|word| word == b"-E")
        && os::parent_program()
            .is_some_and(|path| matches!(base_name(&path), b"ccache" | b"sccache" | b"buildcache"))
}

/// Preprocesses, here or by the compiler, and adds the marker. Returns the exit status.
pub(super) fn preprocess_with_mark(call: &Call) -> u8 {
    let status = call
        .preprocess()
        .unwrap_or_else(|why| match call.hand_over(&why).status() {
            Ok(status) => status.code().map_or(1, |code| code as u8),
            Err(error) => fail(&call.compiler.path, &reason(&error), NOT_STARTED),
        });
    if status != 0 {
        return status;
    }
    let output = call
        .arguments
        .windows(2)
        .rfind(|pair| pair[0] == b"-o" && pair[1] != b"-");
    let sink = output.map_or_else(|| System.stdout(), |pair| System.append(&pair[1]));
    (sink.and_then(|mut sink| sink.write_all(&marker(call))))
        .map_or_else(|error| fail(b"write error", &reason(&error), 1), |()| 0)
}

fn marker(call: &Call) -> Vec<u8> {
    // The next program may be another launcher.
    let compiler =
        find_compiler(&call.compiler.path, &System).unwrap_or_else(|| call.compiler.clone());
    let (path, status) = (compiler.real_path.escape_ascii(), compiler.status);
    let stamp = format!(
        "{}-{}.{}",
        status.size, status.modified, status.modified_nanoseconds
    );
    message!(format!("# 1 \"/dev/null/macrobox{path}/{stamp}\"\n"))
}
