//! One run: the predefined macros, the command line's files, the main file, and the dumps.

use std::io;

use macrobox_kernel::diagnostics::{Diagnostic, Severity};
use macrobox_kernel::host::Host;
use macrobox_kernel::message;
use macrobox_kernel::message::reason;
use macrobox_kernel::place::Place;
use macrobox_kernel::run::{Run, Setup};
use macrobox_kernel::token::{Expander, Purpose, RunPosition};

use crate::config::dependencies::Request;
use crate::config::features::Feature;
use crate::config::modules::Modules;
use crate::config::{Action, Config, Dump, Stage};
use crate::headers::HeaderId;
use crate::lexer::{Cleaning, Lexer};
use crate::preprocessor::scan::{HeaderCache, Outlines};
use crate::preprocessor::{Preprocessor, directives, traditional};
use crate::printer::escaped;
use crate::token::HeaderKind;

/// Preprocesses as `config` says, and returns the exit status. With a `cache`, a run that writes
/// only dependencies tries the fast path first.
pub fn preprocess(
    program: &[u8],
    config: &Config,
    cache: Option<&HeaderCache>,
    host: &dyn Host,
) -> u8 {
    (cache.filter(|_| Outlines::suit(config)))
        .and_then(|cache| attempt(program, config, Some(cache), host))
        .or_else(|| attempt(program, config, None, host))
        .unwrap_or(1)
}

/// Makes one run, on the fast path if there is a `cache`. `None` if that path gave up, which
/// leaves no trace.
pub fn attempt(
    program: &[u8],
    config: &Config,
    cache: Option<&HeaderCache>,
    host: &dyn Host,
) -> Option<u8> {
    let folders: Vec<_> = config
        .search
        .folders
        .iter()
        .map(|folder| folder.path.clone())
        .collect();
    let named_files = [&config.imacros[..], &config.includes].concat();
    let setup = Setup {
        program,
        inputs: config.input.as_slice(),
        include_path: &folders,
        named_files: &named_files,
        written_files: &Vec::from_iter(config.dependencies.iter().flat_map(Request::files)),
        output: config.output.as_deref(),
        ..Setup::default()
    };
    let run = Run::start(host, &config.shared, &setup);
    let output = match run.output() {
        Ok(output) => output,
        Err(error) => {
            let name = config.output.as_deref().unwrap_or(b"standard output");
            let text = message!(name, ": ", reason(&error));
            let diagnostic = Diagnostic::new(Severity::Error, Place::default(), &text);
            run.report(
                &diagnostic,
                &message!(program, ": fatal error: ", text, "\n"),
            );
            return Some(1);
        }
    };
    let mut cpp = Preprocessor::new(program, config, &run, output);
    cpp.printer.is_muted = !config.prints_text || config.dump == Dump::Only;
    if let Some(cache) = cache {
        cpp.use_outlines(cache);
    }
    match cpp.load_main_file() {
        Ok(main) => cpp.read_all(main),
        Err(error) => {
            let name = &cpp.headers[HeaderId::MAIN].path.clone();
            cpp.file_failed(RunPosition::default(), name, &error);
        }
    }
    if cpp.outlines.as_ref().is_some_and(|it| it.has_given_up) {
        return None;
    }
    cpp.print_json_messages();
    let status = u8::from(cpp.diagnostics.errors > 0);
    Some(run.finish(&mut cpp.printer.output, status))
}

impl Preprocessor<'_> {
    fn load_main_file(&mut self) -> io::Result<Lexer> {
        let mut lexer = self.spare_lexer();
        let path = self.config.input.as_deref();
        self.headers.dependencies.add(path.unwrap_or_default());
        let main = &mut self.headers[HeaderId::MAIN];
        (main.path, main.times_entered) = (path.unwrap_or(b"<stdin>").to_vec(), 1);
        match path {
            Some(path) => main.status = Some(self.run.read(path, lexer.buffer())?),
            None => self.run.read_stdin(lexer.buffer())?,
        }
        Ok(lexer)
    }

    fn read_all(&mut self, main: Lexer) {
        let mut expander = Expander::new(self.run.limits());
        if self.config.stage != Stage::Preprocessed {
            self.define_builtins();
        }
        if matches!(self.config.stage, Stage::Whole | Stage::DirectivesOnly) {
            self.read_command_line(&mut expander);
            self.enter_file(HeaderId::MAIN, HeaderKind::User, main);
        } else {
            self.enter_preprocessed(main);
        }
        self.print_text(&mut expander);
        if !self.is_halted {
            self.finish();
        }
    }

    /// Enters an input that is already preprocessed. If its first line is a linemarker, the input
    /// goes by the name in that linemarker, and its own name is never printed.
    fn enter_preprocessed(&mut self, main: Lexer) {
        let names_itself = matches!(main.text_from(0), [b'#', b' ', b'0' | b'1', b' ', ..]);
        let was_muted = self.printer.is_muted;
        self.printer.is_muted |= names_itself;
        self.enter_file(HeaderId::MAIN, HeaderKind::User, main);
        self.printer.is_muted = was_muted;
        let mut folder = None;
        if names_itself && !self.lexing.rules.assembler {
            let hash = self.lex();
            self.run_directive(hash, Purpose::Text);
            folder = self.take_folder_line();
        }
        self.print_folder(folder);
    }

    /// The next line, if it names the folder in which the text was preprocessed.
    fn take_folder_line(&mut self) -> Option<Vec<u8>> {
        let line = self.lexer.rest().split(|&byte| byte == b'\n').nth(1)?;
        let line = (line.starts_with(b"# 1 \"") && line.ends_with(b"//\""))
            .then(|| message!(line, "\n"))?;
        self.lexer.next_line();
        self.lexer.skip(line.len() - 1);
        Some(line)
    }

    fn print_folder(&mut self, line: Option<Vec<u8>>) {
        if let Some(folder) = &self.config.working_directory
            && self.config.linemarkers
        {
            self.printer.uncounted_text(
                &line.unwrap_or_else(|| message!("# 1 \"", escaped(folder), "//\"\n")),
            );
        }
    }

    /// Goes to line 0 of a pseudo-file such as `<built-in>`.
    fn announce(&mut self, name: &[u8]) {
        let file = self.run.file_names().record(name);
        self.renumber(file, 0, HeaderKind::User, 0, "");
        self.lexer.line += 1;
    }

    fn read_command_line(&mut self, expander: &mut Expander) {
        let config = self.config;
        self.announce(&self.headers[HeaderId::MAIN].path.clone());
        self.print_folder(None);
        self.announce(b"<built-in>");
        self.predefine();
        self.announce(b"<command-line>");
        config.actions.iter().for_each(|action| self.act(action));
        for name in &config.imacros {
            self.include_named(name, true);
            if config.language.traditional {
                traditional::discard_text(self);
            }
            while !self.includes.stack.is_empty() && !self.read_token(Purpose::Text).is_end() {}
        }
        let implicit = config.preinclude.iter().map(|name| (name, false));
        for (name, is_required) in implicit.chain(config.includes.iter().map(|name| (name, true))) {
            self.include_named(name, is_required);
            self.print_text(expander);
        }
    }

    fn predefine(&mut self) {
        let (mut line, mut lexer) = (self.lexer.line, self.spare_lexer());
        lexer.buffer().extend_from_slice(&self.config.predefined);
        lexer.start(line, Cleaning::None);
        self.diagnostics.is_silent = true;
        self.with_lexer(lexer, |cpp| {
            (cpp.lexing.spelled_in, cpp.directive.line) = (None, line);
            while cpp.lexer.peek() != b'\n' {
                directives::define(cpp);
                cpp.lexer.skip_line(cpp.mode);
                cpp.lexer.next_line();
                line += cpp.lines_per_option();
                (cpp.lexer.line, cpp.directive.line) = (line, line);
            }
        });
        self.lexer.line = line;
        // A compiler that has `#embed` defines these itself.
        for answer in directives::EMBED_ANSWERS
            .iter()
            .filter(|_| self.config.language.has(Feature::EmbedSearchesIncludePath))
        {
            self.with_text(answer.as_bytes(), line, directives::define);
        }
        for assertion in &self.config.assertions {
            self.with_text(assertion, line, directives::assert);
        }
        self.diagnostics.is_silent = false;
    }

    fn act(&mut self, action: &Action) {
        let split = |text: &[u8], between: &str, after: &str, bare: &str| match memchr::memchr(
            b'=', text,
        ) {
            Some(at) => message!(text[..at], between, text[at + 1..], after),
            None => message!(text, bare),
        };
        let (text, directive): (_, fn(&mut Preprocessor)) = match action {
            Action::Define(text) => (split(text, " ", "", " 1"), directives::define),
            Action::Undefine(name) => (name.clone(), directives::undefine),
            Action::Assert(text) => (split(text, "(", ")", ""), directives::assert),
            Action::Unassert(text) => (split(text, "(", ")", ""), directives::unassert),
        };
        self.with_text(&text, self.lexer.line, directive);
        self.lexer.line += self.lines_per_option();
    }

    /// Prints the open files to their end.
    fn print_text(&mut self, expander: &mut Expander) {
        match self.config.stage {
            _ if self.includes.stack.is_empty() => {}
            _ if self.config.language.traditional => traditional::print_text(self),
            _ if self.config.skips_text() => self.scan_directives(),
            Stage::DirectivesOnly => self.copy_text(),
            Stage::Preprocessed => self.print_tokens::<true>(expander, Expander::next_unexpanded),
            _ if self.run.inspects() => self.print_inspected(expander),
            _ => self.print_tokens::<true>(expander, Expander::next),
        }
    }

    fn finish(&mut self) {
        if self.config.stage != Stage::DirectivesOnly {
            self.printer.print_uses();
        }
        self.printer.end_line();
        self.printer.is_muted = false;
        let is_wanted = self.definitions.notes_uses || self.config.dump == Dump::Only;
        for (name, id) in is_wanted
            .then(|| self.macros.defined())
            .into_iter()
            .flatten()
        {
            self.warn_if_unused(name, id);
            if self.config.dump == Dump::Only && self.macros[id].details.builtin.is_none() {
                let line = self.definition_line(name, id);
                self.printer.text(&message!(line, "\n"));
            }
        }
        self.write_dependencies();
        if self.config.lists_headers {
            self.list_unguarded_headers();
        }
    }

    fn write_dependencies(&mut self) {
        let Some(request) = &self.config.dependencies else {
            return;
        };
        if let Some(scan) = &request.module_scan {
            let text = self.modules.p1689(&scan.targets);
            if let Err(error) = self.run.trusted_host().write_file(&scan.file, &text) {
                return self.file_failed(RunPosition::default(), &scan.file, &error);
            }
        }
        let modules = match self.config.language.has(Feature::GccModules) {
            true => &self.modules,
            false => &Modules::default(),
        };
        let rule = request.rule(self.headers.dependencies.names(), modules);
        let host = self.run.trusted_host();
        let Some(path) =
            (request.file.as_ref()).filter(|path| *path != b"-" || self.config.output.is_some())
        else {
            return self.printer.text(&rule);
        };
        let written = if path == b"-" {
            host.stdout()
                .and_then(|mut stream| stream.write_all(&rule).and_then(|()| stream.flush()))
        } else if request.appends {
            host.append(path).and_then(|mut file| file.write_all(&rule))
        } else {
            host.write_file(path, &rule)
        };
        if let Err(error) = written {
            self.file_failed(RunPosition::default(), path, &error);
        }
    }

    fn list_unguarded_headers(&mut self) {
        let headers = self.headers.all().skip(1);
        let unguarded = headers.filter(|header| {
            header.guard.is_none() && !header.is_once_only && header.times_entered == 1
        });
        let mut paths: Vec<_> = unguarded
            .map(|header| message!(header.path, "\n"))
            .collect();
        paths.sort();
        if !paths.is_empty() {
            self.tell(&message!(
                "Multiple include guards may be useful for:\n",
                paths.concat()
            ));
        }
    }
}
