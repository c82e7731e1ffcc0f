//! What the options mean together, and for the target.

use std::mem::take;

use macrobox_kernel::host::Host;
use macrobox_kernel::host::path::is_absolute;
use macrobox_kernel::options::Request;

use super::command_line::{CommandLine, Driver, Goal, StandardOption};
use super::input_output::{Files, Kind};
use super::predefined::{Predefined, driver_actions};
use super::search;
use crate::config::features::{Compiler, Feature, FeatureSet, Vendor};
use crate::config::language::{Family, Language, Standard};
use crate::config::warnings::Warning;
use crate::config::{Config, Dump, MessageForm, Stage};
use crate::platform::{Mode, Source, Target};

const INCLUDE_DEPTH: u32 = 200;

/// `None` after an error that leaves nothing more to check.
pub(super) fn resolve(
    line: &mut CommandLine,
    files: Files,
    source: Source,
    host: &dyn Host,
) -> Option<Request<Config>> {
    let Kind::Source { family, objective } = files.kind else {
        return Some(Request::Print(Vec::new()));
    };
    let prints_text = !line.rule.replaces_text();
    line.warnings.only_errors = !prints_text;
    if line.driver == Driver::Preprocessor || !prints_text {
        line.goal = Goal::Text;
    }

    let (standard, trigraphs) = standard(line, family, objective, &source);
    let mode = Mode {
        standard,
        objective,
        // GCC's driver does not pass the option on for C++.
        traditional: line.traditional && family != Family::Cxx && !line.preprocessed,
    };
    let target = target(line, source, mode, host);
    let predefined = Predefined::of(&target);
    line.dollars.get_or_insert(family != Family::Assembler);
    let language = language(line, mode, trigraphs, &target, &predefined);
    line.warnings.settle(&language);
    let is_clang = language.compiler.vendor == Vendor::Clang;
    check_vendor(line, &target, is_clang);
    if is_clang {
        // Clang's `-g` names no working folder, and its `-g3` keeps no definitions.
        line.debug_level = 0;
    }
    if let Some(compiler) = target.compiler.as_ref().filter(|_| line.shared.sandbox) {
        compiler.foresee(language.has(Feature::TargetPragma), host);
    }
    let search = search::Builder {
        options: &line.search,
        target: &target,
        language: &language,
        warnings: &line.warnings,
        verbose: line.verbose,
        host,
        log: &mut line.log,
    };

    Some(Request::Run(Box::new(Config {
        search: search.build(),
        embed_folders: take(&mut line.embed_folders),
        language,
        predefined: predefined.into_text(line, target.compiler.is_some()),
        actions: driver_actions(&target)
            .chain(take(&mut line.actions))
            .collect(),
        assertions: target
            .assertions()
            .filter(|_| !line.undef)
            .map(<[u8]>::to_vec)
            .collect(),
        imacros: take(&mut line.imacros),
        preinclude: preinclude(line, &target),
        includes: take(&mut line.includes),
        include_depth: line.include_depth.unwrap_or(INCLUDE_DEPTH) as usize,
        stage: stage(line, family),
        comments: line.comments,
        dump: dump(line),
        dump_includes: line.dump_includes && prints_text,
        linemarkers: !line.omits_linemarkers,
        prints_text,
        working_directory: working_directory(line, host),
        tracks_expansion: !line.omits_tracking,
        lists_headers: line.lists_headers,
        shortens_system_paths: line.shortens_system_paths.unwrap_or(!is_clang),
        seeks_precompiled: line.seeks_precompiled && !is_clang,
        remaps: line.remaps,
        tidies_file_names: language.has(Feature::ReproducibleFileNames)
            && !target.has_flag("-fno-file-reproducible")
            && (target.has_flag("-ffile-reproducible") || !line.prefix_map.is_empty()),
        prefix_map: take(&mut line.prefix_map),
        exec_charset: line.exec_charset.take(),
        shows_column: !line.omits_column,
        message_form: message_form(line),
        warnings: take(&mut line.warnings),
        dependencies: take(&mut line.rule).into_request(
            &files,
            is_clang || line.goal != Goal::Text,
            host,
            &mut line.log,
        ),
        output: files.product(line.goal),
        input: Some(files.input).filter(|input| input != b"-"),
        features: target.into_features(),
        shared: take(&mut line.shared),
    })))
}

/// The standard, and whether `-trigraphs` holds: choosing a standard undoes that option.
fn standard(
    line: &mut CommandLine,
    family: Family,
    objective: bool,
    source: &Source,
) -> (Standard, bool) {
    let mut standard = source.profile.default_standard(family, objective);
    let mut trigraphs = false;
    for option in &line.standards {
        standard = match option {
            StandardOption::Ansi => Standard::ansi(family),
            StandardOption::Named(named, _) if named.family == family => *named,
            StandardOption::Named(named, name) => {
                // A compiler that was asked has said so itself.
                if source.compiler.is_none()
                    && (family != Family::Assembler || named.family == Family::Cxx)
                {
                    let message: [&[u8]; 3] = [b"'-std=", name, b"' is not for this language"];
                    line.log.remark("warning", &message);
                }
                continue;
            }
            StandardOption::Trigraphs => {
                trigraphs = true;
                continue;
            }
        };
        trigraphs = false;
    }
    (standard, trigraphs)
}

/// The options that cpp acts on itself are not put to the compiler, so it has not judged them.
fn check_vendor(line: &mut CommandLine, target: &Target, is_clang: bool) {
    if let Some(option) = line.needs_clang.filter(|_| !is_clang) {
        line.log.error(&[
            b"'",
            option.as_bytes(),
            b"' is an option of Clang, and the target is GCC",
        ]);
    }
    if is_clang && line.rule.scans_modules {
        line.log
            .error(&[b"'-fdeps-format' is an option of GCC, and the target is Clang"]);
    }
    if is_clang && target.has_flag("-fmodules") {
        line.log
            .error(&[b"Clang's '-fmodules' is not supported; use the compiler itself"]);
    }
    if is_clang && target.has_flag("-fms-extensions") {
        line.log.remark(
            "warning",
            &[b"'-fms-extensions' gives only its macros here, and no __pragma"],
        );
    }
}

fn target(line: &mut CommandLine, source: Source, mode: Mode, host: &dyn Host) -> Target {
    if source.compiler.is_none() {
        source.profile.replace_native(&mut line.flags, host);
    }
    let mut flags: Vec<_> = line.flags.iter().map(Vec::as_slice).collect();
    if line.debug_level > 0 {
        flags.push(b"-g");
    }
    if line.warnings.is_turned_off(Warning::Deprecated) {
        flags.push(b"-Wno-deprecated");
    }
    if line.warnings.is_on(Warning::Pedantic) {
        flags.push(b"-Wpedantic");
    }
    Target::new(source, mode, &flags)
}

fn language(
    line: &CommandLine,
    mode: Mode,
    trigraphs: bool,
    target: &Target,
    predefined: &Predefined,
) -> Language {
    let Standard {
        family,
        year,
        strict,
        ..
    } = mode.standard;
    let compiler = Compiler::from_macros(|name| predefined.body(name));
    let features = FeatureSet::new(compiler, mode.standard);
    let is_cxx = family == Family::Cxx;
    let wchar_bytes = predefined.body("__SIZEOF_WCHAR_T__");
    let wchar_type = predefined.body("__WCHAR_TYPE__").unwrap_or_default();
    Language {
        compiler,
        features,
        family,
        year,
        strict,
        objective: mode.objective,
        traditional: mode.traditional,
        trigraphs: (trigraphs || features.has(Feature::Trigraphs)) && !mode.traditional,
        dollars: line.dollars == Some(true),
        extended_identifiers: line.extended_identifiers.unwrap_or(is_cxx || year >= 1999),
        named_operators: is_cxx && !target.has_flag("-fno-operator-names"),
        modules: is_cxx && target.has_flag("-fmodules-ts"),
        openmp: target.has_flag("-fopenmp"),
        openmp_simd: target.has_flag("-fopenmp-simd"),
        openacc: target.has_flag("-fopenacc"),
        unsigned_char: predefined.body("__CHAR_UNSIGNED__").is_some(),
        unsigned_wchar: memchr::memmem::find(wchar_type, b"unsigned").is_some(),
        wchar_bits: if wchar_bytes == Some(b"2") { 16 } else { 32 },
    }
}

fn preinclude(line: &CommandLine, target: &Target) -> Option<Vec<u8>> {
    let is_freestanding = target.has_flag("-ffreestanding");
    let is_wanted = !(is_freestanding || line.search.omits_standard || line.preprocessed);
    target
        .profile
        .about("preinclude")
        .filter(|_| is_wanted)
        .map(<[u8]>::to_vec)
}

fn stage(line: &mut CommandLine, family: Family) -> Stage {
    let directives_only = line.directives_only && family != Family::Assembler;
    if directives_only && line.traditional && family != Family::Cxx {
        line.log
            .error(&[b"'-fdirectives-only' cannot be used with '-traditional'"]);
    }
    if directives_only && line.warnings.is_on(Warning::UnusedMacros) {
        line.log
            .error(&[b"'-fdirectives-only' cannot be used with '-Wunused-macros'"]);
    }
    match (directives_only, line.preprocessed) {
        (false, false) => Stage::Whole,
        (true, false) => Stage::DirectivesOnly,
        (false, true) => Stage::Preprocessed,
        (true, true) => Stage::MacrosOnly,
    }
}

fn message_form(line: &mut CommandLine) -> MessageForm {
    match line.colours {
        _ if line.prints_json => MessageForm::Json,
        Some(true) => MessageForm::Coloured,
        Some(false) => {
            line.shared.colour.get_or_insert(false);
            MessageForm::Plain
        }
        None => MessageForm::Plain,
    }
}

/// Only `-dM` is printed beside the rule of `-M`.
fn dump(line: &CommandLine) -> Dump {
    let implied = if line.debug_level > 2 {
        Dump::Definitions
    } else {
        Dump::Nothing
    };
    match line.dump.unwrap_or(implied) {
        dump if dump == Dump::Only || !line.rule.replaces_text() => dump,
        _ => Dump::Nothing,
    }
}

/// The shell's name for the folder is preferred, with its links unresolved.
fn working_directory(line: &CommandLine, host: &dyn Host) -> Option<Vec<u8>> {
    if !line.working_directory.unwrap_or(line.debug_level > 0) || line.omits_linemarkers {
        return None;
    }
    let identity = |path: &[u8]| host.status(path).ok().map(|status| status.identity);
    (host.variable("PWD"))
        .filter(|path| is_absolute(path) && identity(path) == identity(b"."))
        .or_else(|| host.current_directory().ok())
}
