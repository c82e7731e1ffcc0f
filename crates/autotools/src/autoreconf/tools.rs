//! How autoreconf runs each tool: with which options, and whether in this process or through the shell.

use macrobox_kernel::installed::programs_named;
use macrobox_kernel::message;
use macrobox_kernel::options::Shared;
use macrobox_m4::TracedCall;

use super::package::{Needs, Outline};
use crate::handover::{other_program, with_callbacks};
use crate::job::{Job, Result};
use crate::options::{Flag, Options};
use crate::program::Program;
use crate::source::{fields, lines};
use crate::workspace::{Workspace, command_line, quoted};
use crate::{ACLOCAL, AUTOCONF, AUTOHEADER, autoconf, autom4te};

/// The characters that make a command more than a list of words.
const SHELL_SYNTAX: &[u8] = b"$&*(){}[]'\";\\|?<>~`\n";

/// Parts a macro's name from its first argument, in the trace of another autoconf.
const SEPARATOR: &str = "::";

pub(super) struct Tools<'a> {
    job: &'a Job<'a>,
    options: &'a Options,
    input: &'a [u8],
}

impl<'a> Tools<'a> {
    pub(super) fn new(job: &'a Job<'a>, options: &'a Options, input: &'a [u8]) -> Self {
        Self {
            job,
            options,
            input,
        }
    }

    /// Returns `is_used`, and tells under `--verbose` if the package does without `product`.
    pub(super) fn is_needed(&self, product: &str, is_used: bool) -> bool {
        if !is_used {
            self.job
                .narrate(|| message!(self.input, ": not using ", product));
        }
        is_used
    }

    /// Whether `tool` is to install the files of `product`.
    pub(super) fn installs(&self, tool: &str, product: &str, is_used: bool) -> bool {
        let installs = self.options.has(Flag::Install);
        if self.is_needed(product, is_used) && !installs {
            self.job
                .narrate(|| message!(self.input, ": not running ", tool, ": --install not given"));
        }
        is_used && installs
    }

    pub(super) fn aclocal(&self, outline: &Outline) -> Result {
        if !self.is_needed("aclocal", outline.uses_aclocal) {
            return Ok(());
        }
        let folders = self.options.all(Flag::Include);
        let mut arguments =
            Vec::from_iter(folders.flat_map(|folder| ["-I".into(), folder.to_vec()]));
        arguments.extend(self.passed(&[(Flag::Force, "--force"), (Flag::Debug, "--verbose")]));
        arguments.extend(self.shell_words(&outline.aclocal_flags)?);
        let (job, name) = (self.job, ACLOCAL.name);
        if other_program(&job.workspace, "ACLOCAL").is_some() {
            return self.run_installed(name, &arguments);
        }
        job.narrate(|| message!("running: ", command_line(name.as_bytes(), &arguments)));
        let shared = job.shared_without_reports();
        job.check_status(
            name,
            ACLOCAL.run_in(&job.workspace, &arguments, Some(&shared)),
        )
    }

    /// The calls that tell which tools are needed. Warnings wait for autoconf's own run.
    pub(super) fn trace(&self) -> Result<Vec<TracedCall>> {
        let job = self.job;
        job.narrate(|| message!(self.input, ": tracing"));
        let workspace = job.workspace.exporting("WARNINGS", "none");
        if let Some(command) = other_program(&workspace, "AUTOCONF") {
            return self.trace_with(&command, &workspace);
        }
        let mut options = self.autoconf_options(Flag::Force);
        let inner = Job::new(
            AUTOCONF.name,
            workspace,
            job.shared_without_reports(),
            &options,
        );
        options.append(&autoconf::language_and_input(job, self.input, true)?);
        let workspace = autoconf::in_autoconfs_locale(&inner.workspace);
        autom4te::trace_for(&inner, workspace, options, Needs::MACROS)
    }

    fn trace_with(&self, command: &[u8], workspace: &Workspace) -> Result<Vec<TracedCall>> {
        let mut arguments = self.autoconf_arguments();
        let trace = |name| message!("--trace=", name, ":$n", SEPARATOR, "${", SEPARATOR, "}%");
        arguments.extend(Needs::MACROS.iter().map(trace));
        let mut text = Vec::new();
        let status = self
            .calling_back(workspace)?
            .run(&command_line(command, &arguments), Some(&mut text));
        self.job.check_status(command, status)?;
        let call = |line| {
            let line = String::from_utf8_lossy(line);
            let mut parts = line.split(SEPARATOR).map(Vec::from);
            TracedCall {
                name: parts.next().unwrap_or_default(),
                arguments: parts.collect(),
                ..TracedCall::default()
            }
        };
        Ok(lines(&text).map(call).collect())
    }

    /// The shared options that look inside m4, such as `--explain`, are about this run alone.
    pub(super) fn autoconf(&self) -> Result {
        self.run_from_cache(&AUTOCONF, self.job.shared.clone())
    }

    pub(super) fn autoheader(&self) -> Result {
        self.run_from_cache(&AUTOHEADER, self.job.shared_without_reports())
    }

    /// `has_changed` tells whether this run wrote `aclocal.m4`.
    pub(super) fn automake(&self, has_changed: bool) -> Result {
        let mut arguments = self.passed(&[(Flag::Install, "--add-missing")]);
        if self.options.has(Flag::Install) {
            arguments.extend(self.copy_option());
        }
        arguments.extend(self.passed(&[(Flag::Force, "--force-missing")]));
        if !self.options.has(Flag::Force) && !self.may_mislead_automake(has_changed) {
            arguments.push("--no-force".into());
        }
        arguments.extend(self.passed(&[(Flag::Debug, "--verbose")]));
        self.run_installed("automake", &arguments)
    }

    /// automake's `--no-force` compares whole seconds, and so takes a `Makefile.in`
    /// for up to date if one of its sources has changed later in the same second.
    fn may_mislead_automake(&self, has_changed: bool) -> bool {
        let second = |name: &[u8]| self.job.workspace.modified(name).map(|time| time.0);
        let made = second(b"Makefile.in");
        made.is_some() && (has_changed || made == second(b"Makefile.am"))
    }

    pub(super) fn autopoint(&self) -> Result {
        self.run_installed("autopoint", &self.passed(&[(Flag::Force, "--force")]))
    }

    pub(super) fn libtoolize(&self, uses_ltdl: bool) -> Result {
        let mut arguments = self.copy_and_force();
        arguments.extend(self.passed(&[(Flag::Debug, "--debug")]));
        arguments.extend(uses_ltdl.then(|| "--ltdl".into()));
        self.run_installed("libtoolize", &arguments)
    }

    pub(super) fn intltoolize(&self) -> Result {
        self.run_installed("intltoolize", &self.copy_and_force())
    }

    pub(super) fn gtkdocize(&self) -> Result {
        self.run_installed("gtkdocize", &Vec::from_iter(self.copy_option()))
    }

    /// configure and make get no callbacks, since they would record the paths of the temporary links.
    pub(super) fn make(&self) -> Result {
        let (job, workspace) = (self.job, &self.job.workspace);
        if !workspace.is_file(b"config.status") {
            job.narrate(|| "no config.status: cannot re-make".into());
            return Ok(());
        }
        self.run_command(workspace, b"./config.status", &["--recheck".into()])?;
        self.run_command(workspace, b"./config.status", &[])?;
        if !workspace.is_file(b"Makefile") {
            job.narrate(|| "no Makefile: cannot re-make".into());
            return Ok(());
        }
        self.run_command(
            workspace,
            &workspace.variable("MAKE").unwrap_or("make".into()),
            &[],
        )
    }

    /// The words for those of the `flags` that autoreconf was given.
    fn passed(&self, flags: &[(Flag, &str)]) -> Vec<Vec<u8>> {
        let given = flags.iter().filter(|(flag, _)| self.options.has(*flag));
        given.map(|&(_, word)| word.into()).collect()
    }

    fn copy_option(&self) -> Option<Vec<u8>> {
        (!self.options.has(Flag::Symlink)).then(|| "--copy".into())
    }

    fn copy_and_force(&self) -> Vec<Vec<u8>> {
        self.copy_option()
            .into_iter()
            .chain(self.passed(&[(Flag::Force, "--force")]))
            .collect()
    }

    /// The options of our autoconf and autoheader, with `force` in the place of `--force`.
    fn autoconf_options(&self, force: Flag) -> Options {
        let is_folder = |flag| matches!(flag, Flag::Include | Flag::PrependInclude);
        let mut options = self.options.filtered(is_folder);
        for (given, passed) in [(Flag::Force, force), (Flag::Debug, Flag::Verbose)] {
            if self.options.has(given) {
                options.push(passed, "");
            }
        }
        options
    }

    /// The command line of another autoconf or autoheader.
    fn autoconf_arguments(&self) -> Vec<Vec<u8>> {
        let spelled = |flag, option| {
            self.options
                .all(flag)
                .map(move |folder| message!(option, folder))
        };
        (spelled(Flag::Include, "--include="))
            .chain(spelled(Flag::PrependInclude, "--prepend-include="))
            .chain(self.passed(&[(Flag::Force, "--force"), (Flag::Debug, "--verbose")]))
            .collect()
    }

    /// The words that the shell makes of `text`, as of `-I m4 ${ACLOCAL_FLAGS}`.
    fn shell_words(&self, text: &[u8]) -> Result<Vec<Vec<u8>>> {
        if !text.iter().any(|byte| SHELL_SYNTAX.contains(byte)) {
            return Ok(fields(text).map(Vec::from).collect());
        }
        let mut printed = Vec::new();
        let status = self
            .job
            .workspace
            .run(&message!(r"printf '%s\0' first ", text), Some(&mut printed));
        self.job.check_status("ACLOCAL_AMFLAGS", status)?;
        printed.pop();
        Ok(printed
            .split(|&byte| byte == 0)
            .skip(1)
            .map(Vec::from)
            .collect())
    }

    /// Runs autoconf or autoheader. The trace has refreshed the cache, so all that is left to force is a new file.
    fn run_from_cache(&self, program: &Program, shared: Shared) -> Result {
        let (job, name, arguments) = (self.job, program.name, self.autoconf_arguments());
        if other_program(&job.workspace, &name.to_uppercase()).is_some() {
            return self.run_installed(name, &arguments);
        }
        job.narrate(|| message!("running: ", command_line(name.as_bytes(), &arguments)));
        let options = self.autoconf_options(Flag::Rewrite);
        let inner = Job::new(name, job.workspace.clone(), shared, &options);
        job.check_status(name, inner.status((program.work)(&inner, &options)))
    }

    /// Runs the program `name`, or the one that its variable names.
    fn run_installed(&self, name: &str, arguments: &[Vec<u8>]) -> Result {
        let workspace = &self.job.workspace;
        let command = workspace
            .variable(&name.to_uppercase())
            .unwrap_or(name.into());
        self.run_command(&self.calling_back(workspace)?, &command, arguments)
    }

    fn calling_back<'h>(&self, workspace: &Workspace<'h>) -> Result<Workspace<'h>> {
        with_callbacks(workspace).map_err(|text| self.job.fatal(text))
    }

    fn run_command(&self, workspace: &Workspace, command: &[u8], arguments: &[Vec<u8>]) -> Result {
        let (job, line) = (self.job, command_line(command, arguments));
        job.narrate(|| message!("running: ", line));
        let is_name = quoted(command) == command && !command.contains(&b'/');
        if is_name && programs_named(command, workspace.host).next().is_none() {
            job.error(message!(
                "Can't exec \"",
                command,
                "\": No such file or directory"
            ));
            // The installed autoreconf exits with the number of that error.
            return job.check_status(command, 2);
        }
        job.check_status(command, workspace.run(&line, None))
    }
}
