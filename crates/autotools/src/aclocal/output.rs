//! What aclocal writes: `aclocal.m4`, and the copies of `--install`.

use macrobox_kernel::host::path::base_name;
use macrobox_kernel::message;

use super::library::{FileId, Library, MacroFile};
use super::search_path::{Owner, SearchPath};
use crate::job::{Job, Result};
use crate::options::{Flag, Options};
use crate::source::whole_lines;
use crate::workspace::{Backup, command_line, joined};

fn is_dry_run(options: &Options) -> bool {
    options.has(Flag::DryRun) || options.has(Flag::Diff)
}

/// Copies the third-party ones of `files` into the package, and tells whether that changed anything.
pub(super) fn install(
    job: &Job,
    options: &Options,
    library: &Library,
    files: &[FileId],
    search_path: &SearchPath,
) -> Result<bool> {
    let folder = search_path.package_folders.first().ok_or_else(|| {
        job.fatal("installation of third-party macros impossible without -I options nor AC_CONFIG_MACRO_DIRS")
    })?;
    let mut has_changed = false;
    for file in files.iter().map(|&id| &library[id]) {
        let copy = joined(folder, base_name(&file.path));
        if file.owner != Owner::ThirdParty || job.workspace.holds(&copy, &file.text) {
            continue;
        }
        let exists = job.workspace.exists(&copy);
        job.announce(match exists {
            true => message!("overwriting '", copy, "' with '", file.path, "'"),
            false => message!("installing '", copy, "' from '", file.path, "'"),
        });
        if let Some(command) = options.last(Flag::Diff) {
            let command = if command.is_empty() {
                b"diff -u"
            } else {
                command
            };
            let old = if exists { copy } else { "/dev/null".into() };
            // The status only says that the files differ.
            job.workspace
                .run(&command_line(command, &[old, file.path.clone()]), None);
        } else if !is_dry_run(options) {
            let workspace = &job.workspace;
            (workspace.create_folder(folder))
                .and_then(|()| workspace.mode(&file.path))
                .and_then(|mode| workspace.replace(&copy, &file.text, mode, Backup::Discard))
                .map_err(|error| job.cannot("create", &copy, &error))?;
            has_changed = true;
        }
    }
    Ok(has_changed)
}

/// Writes the output for `files`. If there are none, an old output stays as it is.
pub(super) fn write(
    job: &Job,
    options: &Options,
    library: &Library,
    files: &[FileId],
    autoconf_version: Option<&[u8]>,
) -> Result {
    if files.is_empty() {
        return Ok(());
    }
    let (workspace, path) = (
        &job.workspace,
        options.last(Flag::Output).unwrap_or(b"aclocal.m4"),
    );
    let notice = workspace
        .installation
        .aclocal_notice(path, autoconf_version);
    let mut text = notice.map_err(|text| job.fatal(text))?;
    for &file in files {
        append(&library[file], &mut text);
    }
    let direct = files.iter().copied().chain([Library::INPUT]);
    let sources = direct.flat_map(|file| library.included_by(file).into_iter().chain([file]));
    if !options.has(Flag::Force)
        && workspace.holds(path, &text)
        && workspace.is_up_to_date(path, sources.map(|file| library[file].path.as_slice()))
    {
        job.narrate(|| message!(path, " unchanged"));
        return Ok(());
    }
    job.narrate(|| message!("writing ", path));
    if is_dry_run(options) {
        return Ok(());
    }
    (workspace.replace(path, &text, 0o666, Backup::Discard))
        .map_err(|error| job.cannot("create", path, &error))
}

/// A file of the package is distributed with it. Any other is copied, less its `##` comments.
fn append(file: &MacroFile, text: &mut Vec<u8>) {
    if file.owner == Owner::Package && !file.path.starts_with(b"/") {
        text.extend(message!("m4_include([", file.path, "])"));
    } else {
        let lines = whole_lines(&file.text).filter(|line| !line.starts_with(b"##"));
        lines.for_each(|line| text.extend_from_slice(line));
    }
    text.push(b'\n');
}
