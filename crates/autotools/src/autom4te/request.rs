//! From autom4te's options to one run of m4: its files, its folders and the macros that it traces.

use std::collections::{BTreeMap, BTreeSet};

use macrobox_kernel::message;

use super::languages::Languages;
use super::trace_format::{self, Format};
use crate::job::{Job, Result};
use crate::options::{Flag, Options};
use crate::workspace::{Workspace, joined, tidied, without_repeats};

/// The macros through which m4sugar talks to autom4te.
const ALWAYS_TRACED: [&str; 3] = ["_m4_warn", "m4_pattern_allow", "m4_pattern_forbid"];

/// The built-ins that the installed autom4te traces under the name `m4_NAME` too.
const PREFIXED_BUILTINS: &str = "builtin changecom changequote debugfile debugmode decr define \
    defn divert divnum dumpdef errprint esyscmd eval format ifdef include incr index indir len \
    maketemp mkstemp patsubst popdef pushdef regexp shift sinclude substr syscmd sysval traceoff \
    traceon translit undefine undivert";

/// The built-ins that m4sugar renames in other ways.
const RENAMED_BUILTINS: [[&str; 2]; 3] = [
    ["ifelse", "m4_if"],
    ["m4exit", "m4_exit"],
    ["m4wrap", "m4_wrap"],
];

pub(super) struct Request {
    /// With those of the languages.
    pub(super) options: Options,
    pub(super) include_path: Vec<Vec<u8>>,
    pub(super) frozen: Option<Vec<u8>>,
    /// The files to read after the frozen state.
    pub(super) inputs: Vec<Vec<u8>>,
    /// An input that was not asked for, and whose calls are therefore not shown.
    pub(super) trailer: Option<Vec<u8>>,
    /// The macros to print, each with its format.
    pub(super) formats: BTreeMap<Vec<u8>, Format>,
    /// The macros whose calls the run must keep.
    pub(super) traced: BTreeSet<Vec<u8>>,
    pub(super) mode: u32,
}

impl Request {
    pub(super) fn new(job: &Job, options: &Options) -> Result<Self> {
        let options = (Languages::load(job)?.expand(options)).map_err(|text| job.fatal(text))?;
        job.choose_warnings(&options);
        let preselected = options
            .all(Flag::Preselect)
            .chain(ALWAYS_TRACED.map(str::as_bytes));
        let mut request = Self {
            include_path: include_path(&options),
            frozen: None,
            inputs: Vec::new(),
            trailer: None,
            formats: formats(&options).map_err(|text| job.fatal(text))?,
            traced: preselected.flat_map(both_names).collect(),
            mode: mode(&options).map_err(|text| job.fatal(text))?,
            options,
        };
        request.find_inputs(job)?;
        request.add_trailer();
        request.traced.extend(request.formats.keys().cloned());
        Ok(request)
    }

    /// The file to write, or `-`.
    pub(super) fn output(&self) -> &[u8] {
        self.options.last(Flag::Output).unwrap_or(b"-")
    }

    pub(super) fn cache_folder(&self) -> Option<&[u8]> {
        self.options.last_unless(Flag::Cache, Flag::NoCache)
    }

    /// The user's own file, as against the libraries before it.
    pub(super) fn last_input(&self) -> &[u8] {
        self.inputs.last().map_or(b"", Vec::as_slice)
    }

    fn find_inputs(&mut self, job: &Job) -> Result {
        if !self.options.has(Flag::Operand) {
            return Err(job.fatal("too few arguments"));
        }
        let melts = self.options.has(Flag::Melt) || self.options.has(Flag::Freeze);
        let find = |name: &[u8]| find_file(&job.workspace, name, &self.include_path);
        for operand in self.options.all(Flag::Operand) {
            let optional = operand.strip_suffix(b"?");
            let mut name = optional.unwrap_or(operand);
            if name.ends_with(b".m4f") {
                if let Some(path) = find(name).filter(|_| !melts) {
                    self.frozen = Some(path);
                    self.inputs.clear();
                    continue;
                }
                name = &name[..name.len() - 1];
            }
            match find(name) {
                Some(path) => self.inputs.push(path),
                None if optional.is_some() => {}
                None => return Err(job.fatal(message!(name, ": no such file or directory"))),
            }
        }
        Ok(())
    }

    /// autoconf reads `trailer.m4` when it makes `configure`, and not when it traces. That file only
    /// checks that `AC_OUTPUT` was called, so it changes no call of a preselected macro. Reading it
    /// anyway lets autoconf, autoheader and automake share one run of m4 through the cache.
    fn add_trailer(&mut self) {
        if let Some(trailer) = self.options.last(Flag::Trailer)
            && self.formats.keys().all(|name| self.traced.contains(name))
        {
            let trailer = tidied(trailer);
            self.inputs
                .insert(self.inputs.len().saturating_sub(1), trailer.clone());
            self.trailer = Some(trailer);
        }
    }
}

/// The last `-B` comes first, and the last `-I` last.
pub(crate) fn include_path(options: &Options) -> Vec<Vec<u8>> {
    let folders = (options.all(Flag::PrependInclude).rev()).chain(options.all(Flag::Include));
    without_repeats(folders.filter(|&folder| folder != b".").map(Vec::from))
}

/// Looks for `name` in the current directory, and then along `include_path`.
pub(crate) fn find_file(
    workspace: &Workspace,
    name: &[u8],
    include_path: &[Vec<u8>],
) -> Option<Vec<u8>> {
    if name == b"-" || workspace.exists(name) {
        return Some(tidied(name));
    }
    let folders = include_path.iter().filter(|_| !name.starts_with(b"/"));
    folders
        .map(|folder| joined(folder, name))
        .find(|path| workspace.exists(path))
}

/// Of several formats for one macro, the last counts.
fn formats(options: &Options) -> std::result::Result<BTreeMap<Vec<u8>, Format>, Vec<u8>> {
    let mut formats = BTreeMap::new();
    for trace in options.all(Flag::Trace) {
        let (name, text) = match memchr::memchr(b':', trace) {
            Some(colon) => (&trace[..colon], &trace[colon + 1..]),
            None => (trace, trace_format::DEFAULT),
        };
        let format = Format::parse(text)?;
        formats.extend(both_names(name).map(|name| (name, format.clone())));
    }
    Ok(formats)
}

/// `name`, and its other name if it is a built-in: to trace `sinclude` is to trace `m4_sinclude`.
fn both_names(name: &[u8]) -> impl Iterator<Item = Vec<u8>> + use<> {
    let bare = name.strip_prefix(b"m4_").unwrap_or(name);
    let renamed =
        (RENAMED_BUILTINS.iter()).find(|pair| pair.iter().any(|it| it.as_bytes() == name));
    let names = match renamed {
        Some(pair) => pair.map(Vec::from).to_vec(),
        None if PREFIXED_BUILTINS.split(' ').any(|it| it.as_bytes() == bare) => {
            vec![bare.to_vec(), message!("m4_", bare)]
        }
        None => vec![name.to_vec()],
    };
    names.into_iter()
}

fn mode(options: &Options) -> std::result::Result<u32, Vec<u8>> {
    let text = options.last(Flag::Mode).unwrap_or(b"666");
    let mode = str::from_utf8(text)
        .ok()
        .and_then(|it| u32::from_str_radix(it, 8).ok());
    mode.filter(|&mode| mode <= 0o7777)
        .ok_or_else(|| message!("invalid mode '", text, "'"))
}
