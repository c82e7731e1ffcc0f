//! One run: the command line, the file of `--include`, then the input.

use macrobox_kernel::diagnostics::{Diagnostic, Severity};
use macrobox_kernel::host::Host;
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::place::Place;
use macrobox_kernel::run::{Invocation, Run, Setup};
use macrobox_kernel::source::Utf8Mark;

use crate::engine::{Engine, Halt, Result, plain};
use crate::file::File;
use crate::meta;
use crate::options::Event;
use crate::options::{self, Options, STDIN};
use crate::sink::Sink;

/// Runs gpp as `program`, and returns the exit status.
pub fn run(program: &[u8], arguments: &[Vec<u8>], host: &mut dyn Host) -> u8 {
    let invocation = Invocation {
        program,
        arguments,
        host,
    };
    invocation.obey(options::parse(invocation), |options| {
        preprocess(program, &options, invocation.host)
    })
}

fn preprocess(program: &[u8], options: &Options, host: &dyn Host) -> u8 {
    let setup = Setup {
        program,
        inputs: options.input.as_slice(),
        include_path: &options.include_path,
        named_files: options.preinclude.as_slice(),
        output: options.output.as_deref(),
        echo: options.echo,
        ..Setup::default()
    };
    let run = Run::start(host, &options.shared, &setup);
    let name = options.input.as_deref().unwrap_or(STDIN);
    let id = run.file_names().record(name);
    let fail = |path: &[u8], name: &[u8], text: &str, error: std::io::Error| {
        let full = message!(text, " '", path, "': ", reason(&error));
        let diagnostic = Diagnostic::new(Severity::Error, Place::default(), &full);
        let plain = plain(name, 1, Severity::Error, text.as_bytes());
        run.report(&diagnostic, &plain);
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
    let mut engine = Engine::new(&run, options, sink, file);
    let status = process(&mut engine, after_newline).map_or_else(|Halt(status)| status, |()| 0);
    run.finish(&mut engine.sink.output, status)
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
    engine.finish_reading()?;
    engine.lint_end();
    Ok(())
}
