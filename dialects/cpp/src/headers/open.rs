//! Opening a candidate for a header: on the host, or among the freestanding headers in the binary.

use std::io::{self, ErrorKind};

use macrobox_kernel::host::{Host, Status};
use macrobox_kernel::message;
use macrobox_kernel::run::Run;

use crate::config::Config;
use crate::platform::freestanding;
use crate::token::HeaderKind;

/// Puts the header at `path` in place of `buffer`'s contents.
pub fn read(
    path: &[u8],
    kind: HeaderKind,
    buffer: &mut Vec<u8>,
    config: &Config,
    run: &Run,
) -> io::Result<Status> {
    if let Some(own) = freestanding::header(path) {
        let text = own?;
        buffer.clear();
        buffer.extend_from_slice(text);
        return Ok(Status::default());
    }
    // GCC would name the precompiled header in place of the text, if it can use it. Only GCC can tell.
    if config.seeks_precompiled && run.host().status(&message!(path, ".gch")).is_ok() {
        return Err(io::Error::other(
            "it is precompiled, and -fpch-preprocess and -fpch-deps are not supported",
        ));
    }
    match kind {
        HeaderKind::User => run.read(path, buffer),
        HeaderKind::System | HeaderKind::SystemC => run.read_system_header(path, buffer),
    }
}

/// The status of the header at `path`. A folder is no header.
pub fn status(path: &[u8], host: &dyn Host) -> io::Result<Status> {
    if let Some(own) = freestanding::header(path) {
        return own.map(|_| Status::default());
    }
    match host.status(path)? {
        status if status.is_directory => Err(ErrorKind::IsADirectory.into()),
        status => Ok(status),
    }
}
