//! The way from a command line to an exit status, which is the same for the five programs.

use macrobox_kernel::host::Host;
use macrobox_kernel::message;
use macrobox_kernel::options::{
    Description, ENVIRONMENT_VARIABLE, Request, Row, Shared, UsageError, describe, help,
};
use macrobox_kernel::run::Invocation;

use crate::installation::Installation;
use crate::job::{Job, Result};
use crate::options::{Flag, Options};
use crate::workspace::Workspace;
use crate::{handover, warnings};

/// One of the programs that stand in for those of Autoconf and Automake.
pub struct Program {
    pub name: &'static str,
    pub summary: &'static str,
    /// What follows the options on the usage line.
    pub(crate) operands: &'static str,
    /// What the help says before the options.
    pub(crate) introduction: &'static str,
    /// What the help says after the options.
    pub(crate) notes: &'static str,
    pub(crate) table: &'static [Row<Flag>],
    /// Whether the input names files to write or commands to run outside m4, where
    /// `--sandbox` does not reach.
    pub(crate) acts_outside_m4: bool,
    pub(crate) work: fn(&Job, &Options) -> Result,
}

impl Program {
    /// Runs in the host's current directory, and returns the exit status.
    pub fn run(&self, arguments: &[Vec<u8>], host: &dyn Host) -> u8 {
        let installation = Installation::new(host);
        self.run_in(&Workspace::new(host, &installation), arguments, None)
    }

    /// The program's own options, without the shared ones.
    pub fn options(&self) -> Vec<Description> {
        describe(self.table)
    }

    /// Runs on behalf of another program, whose shared options are `inherited`.
    pub(crate) fn run_in(
        &self,
        workspace: &Workspace,
        arguments: &[Vec<u8>],
        inherited: Option<&Shared>,
    ) -> u8 {
        let invocation = Invocation {
            program: self.name.as_bytes(),
            arguments,
            host: workspace.host,
        };
        let parsed = self.parse(workspace, arguments);
        if (parsed.as_ref()).is_ok_and(|(options, _)| options.has(Flag::Help)) {
            return invocation.obey(Request::<()>::Print(self.help().into()), |_| 0);
        }
        // Another version may have options that are unknown here, so a usage error waits for this.
        let is_sandboxed = parsed.as_ref().is_ok_and(|(_, shared)| shared.sandbox);
        if !is_sandboxed && let Some(reason) = handover::reason(self, workspace) {
            return handover::run(self, workspace, arguments, &reason);
        }
        let request = match parsed {
            Ok(parsed) => Request::Run(Box::new(parsed)),
            Err(error) => Request::fail(error, |error| {
                let hint = message!("Try '", self.name, " --help' for more information.\n");
                message!(self.name, ": error: ", error.message, "\n", hint)
            }),
        };
        invocation.obey(request, |parsed| {
            let (options, shared) = *parsed;
            let shared = inherited.unwrap_or(&shared);
            let job = Job::new(self.name, workspace.clone(), shared.clone(), &options);
            job.status(match options.has(Flag::Version) {
                true => self.print_version(&job),
                false => (self.work)(&job, &options),
            })
        })
    }

    fn parse(
        &self,
        workspace: &Workspace,
        arguments: &[Vec<u8>],
    ) -> std::result::Result<(Options, Shared), UsageError> {
        let environment = workspace.variable(ENVIRONMENT_VARIABLE).unwrap_or_default();
        let (options, shared) = Options::parse(self.table, arguments, &environment)?;
        if shared.sandbox && self.acts_outside_m4 {
            let text = "cannot run under --sandbox, as its input names files to write";
            return Err(UsageError::new(message!(self.name, " ", text)));
        }
        Ok((options, shared))
    }

    fn help(&self) -> String {
        let usage = format!("Usage: {} [OPTION]... {}", self.name, self.operands);
        format!(
            "{}\n{}\n\n{}\n{}\n{}\nThis is macrobox {}, with the macros of the installed Autoconf and Automake.\n",
            usage.trim_end(),
            self.introduction,
            help(self.table),
            warnings::HELP,
            self.notes,
            env!("CARGO_PKG_VERSION"),
        )
    }

    /// Scripts compare this version with the one that they need, so it is the installation's.
    fn print_version(&self, job: &Job) -> Result {
        let text = job.workspace.installation.version_text(self.name);
        job.print(&text.map_err(|text| job.fatal(text))?)
    }
}
