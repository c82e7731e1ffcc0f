//! Shell commands and temporary files.

use macrobox_kernel::host::Exit;
use macrobox_kernel::message;
use macrobox_kernel::text::Expansion;

use super::numbers::give_number;
use crate::definition::Call;
use crate::diagnostics::Result;
use crate::state::State;

/// What `sysval` gives for a command that could not be started.
const NOT_STARTED: i32 = 127;

fn shell(state: &mut State, command: &[u8], capture: Option<&mut Vec<u8>>) -> Result {
    state.release_streams();
    state.includes.clear();
    match state.host.shell(command, capture.map(|text| text as _)) {
        Ok(Exit::Code(code)) => state.sysval = code,
        Ok(Exit::Signal(signal)) => state.sysval = signal << 8,
        Err(error) => {
            state.sysval = NOT_STARTED;
            state.host_failed(&message!("cannot run command `", command, "'"), &error)?;
        }
    }
    Ok(())
}

/// `syscmd(command)`: its output bypasses the diversions.
pub(super) fn syscmd(state: &mut State, call: &Call, _: &mut Expansion) -> Result {
    shell(state, call.text(0), None)
}

/// `esyscmd(command)`: its output is read as input.
pub(super) fn esyscmd(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    shell(state, call.text(0), Some(&mut out.bytes))
}

pub(super) fn sysval(state: &mut State, _: &Call, _: &mut Expansion) -> Result {
    give_number(state, state.sysval)
}

fn trailing_xs(template: &[u8]) -> usize {
    template
        .iter()
        .rev()
        .take_while(|&&byte| byte == b'X')
        .count()
}

/// `mkstemp(template)`: creates a file. A template short of six `X`s is padded.
pub(super) fn mkstemp(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    let template = call.text(0);
    match state
        .host
        .create_unique(&template[..template.len() - trailing_xs(template).min(6)])
    {
        Ok(name) => state.syntax.write_quoted(&name, out),
        Err(error) => state.host_failed(
            &message!(
                call.name(state),
                ": cannot create tempfile `",
                template,
                "'"
            ),
            &error,
        )?,
    }
    Ok(())
}

/// `maketemp(template)`: `mkstemp`, except under `-G`, where POSIX has it put
/// the process id in place of the `X`s and create nothing.
pub(super) fn maketemp(state: &mut State, call: &Call, out: &mut Expansion) -> Result {
    if state.flavor.maketemp_creates {
        return mkstemp(state, call, out);
    }
    state.warn(b"recommend using mkstemp instead")?;
    let template = call.text(0);
    let width = trailing_xs(template.get(1..).unwrap_or_default());
    let id = state.host.process_id().to_string();
    out.push(&template[..template.len() - width]);
    out.bytes
        .extend(std::iter::repeat_n(b'0', width.saturating_sub(id.len())));
    out.push(&id.as_bytes()[id.len().saturating_sub(width)..]);
    Ok(())
}
