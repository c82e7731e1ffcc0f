//! Preprocessing in a compiler's stead, from its command line: for an entry of a compilation
//! database, or for a build that calls its compiler through macrobox.

use macrobox_kernel::host::Host;
use macrobox_kernel::host::path::{base_name, with_suffix};
use macrobox_kernel::message;
use macrobox_kernel::options::{Rejection, Request};

use crate::config::dependencies::{self, ModuleScan};
use crate::config::features::Vendor;
use crate::config::language::Family;
use crate::config::{Comments, Config, Dump, MessageForm, Stage};
use crate::options::{self, Caller, CompilerCommand, Remark};
use crate::preprocessor::{self, HeaderCache};

/// The compilers whose results ours have been compared with.
const TESTED: [(Vendor, std::ops::RangeInclusive<u16>); 2] =
    [(Vendor::Gcc, 11..=14), (Vendor::Clang, 14..=22)];

/// What is made of an entry of a compilation database.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Product<'a> {
    /// The preprocessed text.
    Text,
    /// The rule for make.
    Rule,
    /// The name of each file read, ended by a NUL. The C++ modules go to this file, as P1689.
    Scan { modules: &'a [u8] },
}

/// One source to preprocess as its compiler would.
pub struct Job {
    program: Vec<u8>,
    config: Box<Config>,
}

impl Job {
    /// The job of an entry of a compilation database; `None` if it has nothing to preprocess.
    /// The warnings about its command line are added to `remarks`.
    pub fn of_entry(
        command: CompilerCommand,
        remarks: &mut Vec<Remark>,
        host: &dyn Host,
    ) -> Result<Option<Self>, Vec<Rejection>> {
        let parsed = options::parse_compiler(command, Caller::Database, host);
        remarks.extend(parsed.remarks);
        match parsed.request {
            Request::Run(config) => Ok(Some(Self::new(command, config))),
            Request::Print(_) => Ok(None),
            Request::Fail(rejections) => Err(rejections),
        }
    }

    /// The job of a build's command, if it only preprocesses and is sure to come out as the
    /// compiler's would. The error is the reason to leave it to the compiler.
    pub fn of_build(command: CompilerCommand, host: &dyn Host) -> Result<Self, Vec<u8>> {
        let parsed = options::parse_compiler(command, Caller::Build, host);
        let config = match parsed.request {
            Request::Run(config) => config,
            Request::Print(_) => return Err("there is nothing to preprocess".into()),
            Request::Fail(rejections) => {
                return Err(rejections
                    .into_iter()
                    .next()
                    .map(|it| it.error.message)
                    .unwrap_or_default());
            }
        };
        match reason_to_hand_over(&config, host) {
            _ if !parsed.remarks.is_empty() => {
                Err("the compiler has something to say about the options".into())
            }
            Some(reason) => Err(reason.into()),
            None => Ok(Self::new(command, config)),
        }
    }

    fn new(command: CompilerCommand, config: Box<Config>) -> Self {
        let program = base_name(command.program).to_vec();
        Self { program, config }
    }

    /// The source's path; `None` is standard input.
    pub fn source(&self) -> Option<&[u8]> {
        self.config.input.as_deref()
    }

    /// The object file that the command writes, or would write with `-c`.
    pub fn object(&self, host: &dyn Host) -> Vec<u8> {
        // Every command that links writes `a.out`, and nothing belongs beside `/dev/null`.
        let is_object = |path: &Vec<u8>| {
            path != b"a.out" && host.status(path).ok().is_none_or(|it| it.is_regular)
        };
        (self.config.output.clone().filter(is_object))
            .unwrap_or_else(|| with_suffix(base_name(self.source().unwrap_or_default()), b".o"))
    }

    /// Does what the command line says, and returns the exit status.
    pub fn run(&self, host: &dyn Host) -> u8 {
        preprocessor::preprocess(&self.program, &self.config, None, host)
    }

    /// Writes `product` to `path`, and no file that the command names. Returns the exit status.
    pub fn write(
        mut self,
        product: Product,
        path: &[u8],
        headers: &HeaderCache,
        host: &dyn Host,
    ) -> u8 {
        let object = self.object(host);
        let config = &mut self.config;
        let own_rule = config.dependencies.take();
        config.dependencies = match product {
            Product::Text => None,
            Product::Rule => Some(rule(own_rule, &object)),
            Product::Scan { modules } => Some(scan(modules, object)),
        };
        config.prints_text = product == Product::Text;
        if !config.prints_text {
            // As under `-M`.
            (config.dump, config.dump_includes) = (Dump::Nothing, false);
            config.warnings.silent = true;
        }
        // The result is the header's text, whether or not the build precompiles it.
        config.seeks_precompiled = false;
        // The messages are the batch's, whatever form the build wants from its compiler.
        config.message_form = MessageForm::Plain;
        config.output = Some(path.to_vec());
        preprocessor::preprocess(&self.program, &self.config, Some(headers), host)
    }
}

/// The rule of `-MD`, as far as the command's own `-M` options do not say otherwise.
fn rule(own: Option<dependencies::Request>, object: &[u8]) -> dependencies::Request {
    let mut rule = own.unwrap_or(dependencies::Request {
        system_headers: true,
        ..Default::default()
    });
    (rule.file, rule.appends) = (None, false);
    rule.omits_modules |= rule.module_scan.take().is_some();
    if rule.targets.is_empty() {
        rule.targets = dependencies::targets(&[], &[object.to_vec()]);
    }
    rule
}

fn scan(modules: &[u8], object: Vec<u8>) -> dependencies::Request {
    dependencies::Request {
        system_headers: true,
        is_plain_list: true,
        module_scan: Some(ModuleScan {
            file: modules.to_vec(),
            targets: vec![object],
        }),
        ..Default::default()
    }
}

/// Why a run might not give what the compiler's own would, or could not be repeated by the compiler.
fn reason_to_hand_over(config: &Config, host: &dyn Host) -> Option<&'static str> {
    let (language, rule) = (&config.language, config.dependencies.as_ref());
    let is_tested = |(vendor, versions): &(Vendor, std::ops::RangeInclusive<u16>)| {
        *vendor == language.compiler.vendor && versions.contains(&language.compiler.major)
    };
    let is_plain_c = language.family != Family::Assembler
        && !language.traditional
        && config.comments == Comments::Discard
        && config.stage == Stage::Whole
        && config.linemarkers;
    let is_clang = language.compiler.vendor == Vendor::Clang;
    // Clang reads `NAME.pch` in place of the `NAME` of `-include`, unasked.
    let is_precompiled = |name: &Vec<u8>| {
        [".pch", ".gch"]
            .iter()
            .any(|suffix| host.status(&message!(name, suffix)).is_ok())
    };
    let mut outputs = config
        .output
        .iter()
        .chain(rule.and_then(|rule| rule.file.as_ref()));
    let reasons = [
        (
            !TESTED.iter().any(is_tested),
            "this version of the compiler has not been tested",
        ),
        (
            config.features.has_hidden_options(),
            "the compiler's driver adds options of its own",
        ),
        (language.objective, "the language is Objective-C"),
        (language.modules, "it uses C++ modules"),
        (
            is_clang && !is_plain_c,
            "Clang lays out such text in its own way",
        ),
        (
            config.dump != Dump::Nothing,
            "it prints the compiler's macros",
        ),
        (
            config.seeks_precompiled || is_clang && config.includes.iter().any(is_precompiled),
            "it may use a precompiled header",
        ),
        (
            config
                .input
                .as_ref()
                .is_none_or(|path| is_stream(path, host)),
            "the input can be read only once",
        ),
        (
            rule.is_some_and(|rule| rule.appends) || outputs.any(|path| is_stream(path, host)),
            "the output cannot be taken back",
        ),
    ];
    reasons
        .into_iter()
        .find_map(|(holds, reason)| holds.then_some(reason))
}

/// Whether `path` names a pipe, a device or an open descriptor, other than `/dev/null`.
fn is_stream(path: &[u8], host: &dyn Host) -> bool {
    let is_descriptor = ["/dev/std", "/dev/fd/", "/proc/"]
        .iter()
        .any(|start| path.starts_with(start.as_bytes()));
    path != b"/dev/null"
        && (is_descriptor || host.status(path).is_ok_and(|status| !status.is_regular))
}
