//! The `-M` options, and the environment variables that stand in for them.

use macrobox_kernel::host::Host;

use super::Log;
use super::input_output::Files;
use crate::config::dependencies::{self, ModuleScan, Request};

/// Which headers a rule lists. Of two options of one kind, the greater wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Headers {
    All,
    User,
}

#[derive(Default)]
pub(super) struct RuleOptions {
    /// `-M` or `-MM`
    instead_of_text: Option<Headers>,
    /// `-MD` or `-MMD`
    beside_text: Option<Headers>,
    /// `-Wp,-MD,file` or `-Wp,-MMD,file`
    passed_on: Option<Headers>,
    pub file: Option<Vec<u8>>,
    pub plain_targets: Vec<Vec<u8>>,
    pub quoted_targets: Vec<Vec<u8>>,
    pub missing_are_generated: bool,
    pub phony_targets: bool,
    /// `-Mno-modules`
    pub omits_modules: bool,
    /// `-fdeps-format`, `-fdeps-file` and `-fdeps-target`
    pub scans_modules: bool,
    pub scan_file: Option<Vec<u8>>,
    pub scan_targets: Vec<Vec<u8>>,
}

impl RuleOptions {
    pub fn replace_text(&mut self, headers: Headers) {
        self.instead_of_text = self.instead_of_text.max(Some(headers));
    }

    pub fn accompany_text(&mut self, headers: Headers) {
        self.beside_text = self.beside_text.max(Some(headers));
    }

    pub fn write_to(&mut self, file: &[u8], headers: Headers) {
        self.passed_on = Some(headers);
        self.file = Some(file.to_vec());
    }

    pub fn replaces_text(&self) -> bool {
        self.instead_of_text.is_some()
    }

    pub fn into_request(
        mut self,
        files: &Files,
        output_is_target: bool,
        host: &dyn Host,
        log: &mut Log,
    ) -> Option<Request> {
        if self.missing_are_generated && !self.replaces_text() {
            log.error(&[b"'-MG' needs '-M' or '-MM'"]);
        }
        if self.beside_text.is_some() {
            self.name_after(files, output_is_target);
        }
        let request = match self.passed_on.or(self.instead_of_text).or(self.beside_text) {
            Some(headers) => Some(Request {
                system_headers: headers == Headers::All,
                ..Request::default()
            }),
            None => self.read_environment(host),
        };
        if request.is_none()
            && (self.has_targets()
                || self.file.is_some()
                || self.phony_targets
                || self.scans_modules)
        {
            log.error(&[b"to generate dependencies you must give '-M' or '-MM'"]);
        }
        Some(Request {
            missing_are_generated: self.missing_are_generated,
            targets: dependencies::targets(&self.plain_targets, &self.quoted_targets),
            phony_targets: self.phony_targets,
            omits_modules: self.omits_modules,
            module_scan: self.module_scan(files),
            file: self.file,
            ..request?
        })
    }

    fn module_scan(&self, files: &Files) -> Option<ModuleScan> {
        self.scans_modules.then(|| ModuleScan {
            file: (self.scan_file.clone()).unwrap_or_else(|| files.named_after_output(b".ddi")),
            targets: match &self.scan_targets[..] {
                [] => vec![files.named_after_output(b".o")],
                targets => targets.to_vec(),
            },
        })
    }

    fn has_targets(&self) -> bool {
        !self.plain_targets.is_empty() || !self.quoted_targets.is_empty()
    }

    /// The defaults of `-MD`.
    fn name_after(&mut self, files: &Files, output_is_target: bool) {
        self.file
            .get_or_insert_with(|| files.named_after_output(b".d"));
        if output_is_target && !self.has_targets() {
            self.quoted_targets.extend(files.output.clone());
        }
    }

    /// Each variable is `file` or `file target`.
    fn read_environment(&mut self, host: &dyn Host) -> Option<Request> {
        let (value, is_sun) = match host.variable("DEPENDENCIES_OUTPUT") {
            Some(value) => (value, false),
            None => (host.variable("SUNPRO_DEPENDENCIES")?, true),
        };
        let mut parts = value.splitn(2, |&byte| byte == b' ').map(<[u8]>::to_vec);
        let file = parts.next();
        self.file = self.file.take().or(file);
        self.plain_targets.extend(parts.next());
        Some(Request {
            system_headers: is_sun,
            omits_main_file: is_sun,
            appends: true,
            ..Request::default()
        })
    }
}
