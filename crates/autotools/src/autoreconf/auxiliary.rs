//! The files of `AC_REQUIRE_AUX_FILE`. Autoconf has copies of `config.guess`, `config.sub` and
//! `install-sh`, for a package that does not get them from automake or libtoolize.

use macrobox_kernel::message;

use super::package::Needs;
use crate::job::{Job, Message, Result};
use crate::options::{Flag, Options};
use crate::workspace::{Backup, joined};

/// The mode that Autoconf 2.71 and 2.72 give their copies, whatever the umask.
const MODE: u32 = 0o700;

/// The tools that install files expect their folder to be there.
pub(super) fn create_folder(job: &Job, options: &Options, input: &[u8], needs: &Needs) {
    if let Some(folder) = &needs.auxiliary_folder
        && options.has(Flag::Install)
        && !job.workspace.is_folder(folder)
    {
        job.narrate(|| message!(input, ": creating directory ", folder));
        if let Err(error) = job.workspace.create_folder(folder) {
            job.cannot("create", folder, &error);
        }
    }
}

/// Installs the files that Autoconf has, if that was asked for, and reports those still missing.
pub(super) fn provide(job: &Job, options: &Options, input: &[u8], needs: &Needs) -> Result {
    let workspace = &job.workspace;
    let originals = workspace
        .installation
        .autoconf_folder()
        .map_err(|text| job.fatal(text))?;
    let (installs, forces) = (options.has(Flag::Install), options.has(Flag::Force));
    for name in &needs.auxiliary_files {
        let path = joined(needs.auxiliary_folder.as_deref().unwrap_or(b"."), name);
        let original = message!(originals, "/build-aux/", name);
        let (exists, has_original) = (workspace.exists(&path), workspace.is_file(&original));
        if installs && has_original && (forces || !exists) {
            install(job, &original, &path, options.has(Flag::Symlink))?;
        } else if !exists {
            let advice = if has_original {
                "\n  try running autoreconf --install"
            } else {
                ""
            };
            job.error(Message::at(
                input,
                0,
                message!("required file '", name, "' not found", advice),
            ));
        }
    }
    Ok(())
}

fn install(job: &Job, original: &[u8], path: &[u8], links: bool) -> Result {
    let text = job.read(original)?;
    if job.workspace.holds(path, &text) {
        return Ok(());
    }
    let written = if links {
        job.narrate(|| message!("linking ", path, " to ", original));
        job.workspace.replace_with_link(path, original)
    } else {
        job.narrate(|| message!("installing '", path, "'"));
        job.workspace.replace(path, &text, MODE, Backup::Keep)
    };
    written.map_err(|error| job.cannot("create", path, &error))
}
