//! Running the installed program in place of ours: for a version that macrobox has not been
//! compared with, and when a variable asks for another m4 or autom4te. `MACROBOX_LOG` is told.

use macrobox_kernel::host::path::base_name;
use macrobox_kernel::installed::{is_macrobox, log_handover, programs_named};
use macrobox_kernel::message;
use macrobox_kernel::options::{ENVIRONMENT_VARIABLE, Shared};

use crate::installation::Answer;
use crate::job::Job;
use crate::options::Options;
use crate::program::Program;
use crate::source::fields;
use crate::workspace::{Workspace, command_line, quoted};

const AUTOCONF_VERSIONS: &[&str] = &["2.71", "2.72"];
/// Each stands for its patch releases too.
const AUTOMAKE_VERSIONS: &[&str] = &["1.16", "1.17"];

/// Why `program` must not do its job itself. A missing installation is not
/// a reason: that is reported when something is needed of it.
pub(crate) fn reason(program: &Program, workspace: &Workspace) -> Option<Vec<u8>> {
    let untested = |package, version| message!(package, " ", version, " has not been tested");
    if let Some(version) = untested_autoconf(workspace) {
        return Some(untested("Autoconf", version));
    }
    if program.name == "aclocal"
        && let Ok(version) = workspace.installation.automake_version()
        && !AUTOMAKE_VERSIONS
            .iter()
            .any(|it| is_release_of(&version, it))
    {
        return Some(untested("Automake", version));
    }
    if m4_command(workspace).is_none() {
        return Some("M4 names another program".into());
    }
    (program.name != "autom4te" && other_program(workspace, "AUTOM4TE").is_some())
        .then(|| "AUTOM4TE names another program".into())
}

fn untested_autoconf(workspace: &Workspace) -> Option<Vec<u8>> {
    let version = workspace.installation.autoconf_version().ok()?;
    (!AUTOCONF_VERSIONS.iter().any(|it| it.as_bytes() == version)).then_some(version)
}

/// 1.16.5 is a release of 1.16, but 1.16.90 is a preview of 1.17.
fn is_release_of(version: &[u8], series: &str) -> bool {
    matches!(
        version.strip_prefix(series.as_bytes()),
        Some([] | [b'.', b'0'..=b'9'])
    )
}

/// The words of `M4`, if our m4 can stand in for it: if it names macrobox or the system's GNU m4.
pub(crate) fn m4_command(workspace: &Workspace) -> Option<Vec<Vec<u8>>> {
    let command = workspace.variable("M4").unwrap_or("m4".into());
    let words = shlex::bytes::split(&command)?;
    if let Some(words) = as_applet(workspace, &words, b"m4") {
        return Some(words.to_vec());
    }
    let path = words.first()?;
    let name = base_name(path);
    let find = |name| programs_named(name, workspace.host).map(|program| program.real_path);
    let is_on_path = name == path || find(path).any(|named| find(name).any(|it| it == named));
    (matches!(name, b"m4" | b"gm4" | b"gnum4") && is_on_path).then_some(words)
}

/// The command in `variable`, unless that is unset or just macrobox's applet of the same name.
pub(crate) fn other_program(workspace: &Workspace, variable: &str) -> Option<Vec<u8>> {
    let command = workspace.variable(variable)?;
    let name = variable.to_ascii_lowercase();
    let is_ours =
        |words: &[Vec<u8>]| matches!(as_applet(workspace, words, name.as_bytes()), Some([_]));
    // The variable is a path to some programs, and shell text to others.
    let words = shlex::bytes::split(&command).unwrap_or_default();
    (!is_ours(std::slice::from_ref(&command)) && !is_ours(&words)).then_some(command)
}

/// The command `words` from the applet's name on, if it starts macrobox's applet `name`.
fn as_applet<'w>(
    workspace: &Workspace,
    words: &'w [Vec<u8>],
    name: &[u8],
) -> Option<&'w [Vec<u8>]> {
    let program = programs_named(words.first()?, workspace.host).next()?;
    let start = (words.iter().take(2)).position(|word| base_name(word) == name)?;
    is_macrobox(&program, workspace.host).then(|| &words[start..])
}

/// `workspace` with the variables by which installed programs call back to ours.
/// Another program that the user has named in them stays.
pub(crate) fn with_callbacks<'h>(workspace: &Workspace<'h>) -> Answer<Workspace<'h>> {
    let link = |name| workspace.installation.link(name);
    let (mut inner, m4) = (workspace.clone(), m4_command(workspace));
    if m4.as_ref().is_some_and(|words| words.len() == 1) {
        inner = inner.exporting("M4", link("m4")?);
    }
    // Ours would only hand the job over again.
    if untested_autoconf(workspace).is_some() || m4.is_none() {
        return Ok(inner);
    }
    if other_program(workspace, "AUTOM4TE").is_none() {
        inner = inner.exporting("AUTOM4TE", link("autom4te")?);
    }
    if other_program(workspace, "AUTOCONF").is_none() {
        inner = inner.exporting("AUTOCONF", quoted(&link("autoconf")?));
    }
    Ok(inner)
}

/// Runs the installed program of the same name, and returns its exit status.
pub(crate) fn run(
    program: &Program,
    workspace: &Workspace,
    arguments: &[Vec<u8>],
    reason: &[u8],
) -> u8 {
    let run = || {
        let installed = workspace.installation.program(program.name)?;
        let mut inner = with_callbacks(workspace)?;
        let (own, shared) = without_shared_options(arguments);
        if !shared.is_empty() {
            let inherited = workspace.variable(ENVIRONMENT_VARIABLE).unwrap_or_default();
            let words = Vec::from_iter(fields(&inherited).chain(shared.iter().map(Vec::as_slice)));
            inner = inner.exporting(ENVIRONMENT_VARIABLE, words.join(&b' '));
        }
        let command = command_line(&quoted(&installed.path), &own);
        log_handover(workspace.host, reason, std::slice::from_ref(&command));
        Answer::Ok(inner.run(&command, None))
    };
    run().unwrap_or_else(|text| {
        let job = Job::new(
            program.name,
            workspace.clone(),
            Shared::default(),
            &Options::default(),
        );
        job.fatal(text).0
    })
}

/// The words that the installed program knows, and those that are for our m4.
fn without_shared_options(arguments: &[Vec<u8>]) -> (Vec<Vec<u8>>, Vec<Vec<u8>>) {
    let (mut own, mut shared) = (Vec::new(), Vec::new());
    let mut rest = arguments;
    while let [word, after @ ..] = rest {
        let mut following = after.iter().map(Vec::as_slice);
        let is_shared = Shared::default().take(word, &mut following) == Ok(true);
        let (taken, left) = rest.split_at(rest.len() - following.len());
        if is_shared { &mut shared } else { &mut own }.extend_from_slice(taken);
        rest = left;
    }
    (own, shared)
}
