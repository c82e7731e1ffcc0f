//! One run: the command line, the file of `--include`, then the input.

use macrobox_kernel::diagnostics::{Diagnostic, Severity, print_answer, reason, report_usage};
use macrobox_kernel::host::Host;
use macrobox_kernel::message;
use macrobox_kernel::options::{ENVIRONMENT_VARIABLE, Shared, UsageError, help_for};
use macrobox_kernel::run::{Run, Setup};
use macrobox_kernel::source::{Place, Sources, Utf8Mark};

use crate::engine::{Engine, Result, plain};
use crate::file::File;
use crate::marker::Event;
use crate::meta;
use crate::options::{self, Options, Stop};
use crate::sink::Sink;

/// What `#file` and messages call standard input.
const STDIN: &[u8] = b"stdin";

/// Runs gpp as `program`, and returns the exit status.
pub fn run(program: &[u8], arguments: &[Vec<u8>], host: &mut dyn Host) -> u8 {
    let host = &*host;
    let mut input = None;
    let deprecated = |option: &[u8]| warn_of_old_spelling(host, arguments, option);
    let environment = host.variable(ENVIRONMENT_VARIABLE).unwrap_or_default();
    let parsed = Shared::from_environment(&environment)
        .map_err(Stop::Usage)
        .and_then(|shared| options::parse(arguments, shared, deprecated, &mut input));
    let print = |text: &[u8]| print_answer(host, program, arguments, text);
    let (error, plain) = match parsed {
        Ok(options) => return preprocess(program, &options, host),
        Err(Stop::Help) => return print(&help(program)),
        Err(Stop::Version) => return print(version().as_bytes()),
        Err(Stop::Usage(error)) => {
            let hint = message!("Try '", program, " --help' for more information.\n");
            let plain = message!(program, ": ", error.message, "\n", hint);
            (error, plain)
        }
        Err(Stop::Invalid(text)) => (
            UsageError::new(text.into()),
            plain(input.unwrap_or(STDIN), 1, Severity::Error, text.as_bytes()),
        ),
    };
    report_usage(host, arguments, &error, &plain);
    1
}

fn warn_of_old_spelling(host: &dyn Host, arguments: &[Vec<u8>], option: &[u8]) {
    let advice = message!("use `-", option, "' instead");
    let text = message!("warning: deprecated option `", option, "'; ", advice);
    let plain = message!("gpp: ", text, "\n");
    report_usage(host, arguments, &UsageError::new(text), &plain);
}

fn help(program: &[u8]) -> Vec<u8> {
    message!(
        "Usage: ",
        program,
        " [OPTION]... [FILE]\nExpand the macros in FILE, or in standard input.\n\n",
        help_for(&options::options()),
    )
}

/// Builds look for the reference's version on the first line.
fn version() -> String {
    format!("GPP 2.27 (macrobox {})\n", env!("CARGO_PKG_VERSION"))
}

fn preprocess(program: &[u8], options: &Options, host: &dyn Host) -> u8 {
    let setup = Setup {
        program,
        inputs: options.input.as_slice(),
        include_path: &options.include_path,
        named_files: options.preinclude.as_slice(),
        output: options.output.as_deref(),
        echo: options.echo,
    };
    let run = Run::start(host, &options.shared, &setup);
    let mut sources = Sources::new(Vec::new());
    let name = options.input.as_deref().unwrap_or(STDIN);
    let id = sources.record(name);
    let fail = |path: &[u8], name: &[u8], text: &str, error: std::io::Error| {
        let full = message!(text, " '", path, "': ", reason(&error));
        let diagnostic = Diagnostic::new(Severity::Error, Place::default(), &full);
        let plain = plain(name, 1, Severity::Error, text.as_bytes());
        run.report(&sources, &diagnostic, &plain);
        1
    };
    let opened = match &options.input {
        Some(path) => run.host().open(path),
        None => run.host().stdin(),
    };
    let reader = match opened {
        Ok(reader) => run.decode(reader, Utf8Mark::Keep),
        Err(error) => return fail(name, name, "Cannot open input file", error),
    };
    let output = match run.output() {
        Ok(output) => output,
        Err(error) => {
            let path = setup.output.unwrap_or(b"stdout");
            return fail(path, STDIN, "Cannot create output file", error);
        }
    };
    // The reference begins as if it had just read the newline that ends a meta-macro.
    let after_newline = options.syntax.meta.short_end.is_newline();
    let file = File::new(
        name,
        id,
        reader,
        after_newline && options.preinclude.is_none(),
    );
    let sink = Sink::new(output, options.dos_newlines, options.marker.as_ref());
    let mut engine = Engine::new(&run, options, sources, sink, file);
    let is_halted = process(&mut engine, after_newline).is_err();
    // The status of a failed write is the kernel's to choose.
    let status = is_halted && !engine.sink.output.has_failed();
    run.finish(&mut engine.sink.output, &engine.sources, status.into())
}

fn process(engine: &mut Engine, after_newline: bool) -> Result {
    let options = engine.options;
    for predefinition in &options.predefinitions {
        predefinition.define(&mut engine.names, engine.mode.clone(), engine.run.budget());
    }
    if let Some(name) = &options.preinclude {
        meta::preinclude(engine, name, after_newline)?;
        engine.finish_reading()?;
    }
    engine.sink.mark(1, &engine.file.name, Event::Start);
    engine.start_file()?;
    engine.finish_reading()
}
