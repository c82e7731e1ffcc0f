//! The one table of cpp's options, for parsing, help, man page and completions.

use ValuePosition::{Either, Joined, Next, Optional};
use macrobox_kernel::options::{Argument, Description};

use super::command_line::{CommandLine, Goal, Question};
use super::make_rule::Headers;
use crate::config::{Action, Comments};
use crate::platform::choice::TargetName;
use crate::token::Layout;

/// Where an option's argument stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ValuePosition {
    /// In the same word, or else in the next.
    Either,
    /// In the next word.
    Next,
    /// In the same word.
    Joined,
    /// In the same word, and it may be empty.
    Optional,
}

#[derive(Clone, Copy)]
pub(super) enum Effect {
    Flag(fn(&mut CommandLine)),
    /// `-fname` passes true, and `-fno-name` false.
    Switch(fn(&mut CommandLine, bool)),
    Value(ValuePosition, &'static str, fn(&mut CommandLine, &[u8])),
}

pub(super) struct Row {
    pub name: &'static str,
    /// Another spelling, which takes an argument after `=` or in the next word.
    pub long: Option<&'static str>,
    pub effect: Effect,
    /// Whether a compiler is asked under the option, which may change its answer or be refused.
    pub is_for_compiler: bool,
    /// Empty for an option that the help leaves out.
    help: &'static str,
}

impl Row {
    const fn new(name: &'static str, help: &'static str, effect: Effect) -> Self {
        Row {
            name,
            long: None,
            effect,
            is_for_compiler: false,
            help,
        }
    }

    const fn for_compiler(mut self) -> Self {
        self.is_for_compiler = true;
        self
    }

    const fn long(mut self, long: &'static str) -> Self {
        self.long = Some(long);
        self
    }
}

const fn flag(name: &'static str, help: &'static str, set: fn(&mut CommandLine)) -> Row {
    Row::new(name, help, Effect::Flag(set))
}

const fn switch(name: &'static str, help: &'static str, set: fn(&mut CommandLine, bool)) -> Row {
    Row::new(name, help, Effect::Switch(set))
}

/// `usage` is the name and what the help calls the argument.
const fn value(
    usage: (&'static str, &'static str),
    place: ValuePosition,
    help: &'static str,
    set: fn(&mut CommandLine, &[u8]),
) -> Row {
    Row::new(usage.0, help, Effect::Value(place, usage.1, set))
}

const fn ignored(name: &'static str) -> Row {
    flag(name, "", |_| {})
}

const fn ignored_with(name: &'static str, place: ValuePosition) -> Row {
    value((name, ""), place, "", |_, _| {})
}

const fn asked(name: &'static str, position: ValuePosition) -> Row {
    ignored_with(name, position).for_compiler()
}

/// The longest name that fits a word wins, so the order is only the help's.
#[rustfmt::skip]
pub(super) const TABLE: &[Row] = &[
    // Macros
    value(("-D", "NAME[=BODY]"), Either, "define a macro; the body defaults to 1",
        |line, text| line.actions.push(Action::Define(text.into()))).long("--define-macro"),
    value(("-U", "NAME"), Either, "undefine a macro",
        |line, name| line.actions.push(Action::Undefine(name.into()))).long("--undefine-macro"),
    value(("-A", "[-]PREDICATE=ANSWER"), Either, "make an assertion, or after - cancel it",
        CommandLine::assert).long("--assert"),
    flag("-undef", "predefine only the macros of the standard",
        |line| line.undef = true),
    value(("-include", "FILE"), Either, "include FILE before the input",
        |line, file| line.includes.push(file.into())).long("--include"),
    value(("-imacros", "FILE"), Either, "read FILE first, for its macros alone",
        |line, file| line.imacros.push(file.into())).long("--imacros"),
    value(("-include-pch", ""), Next, "", CommandLine::refuse_precompiled),
    switch("-fpch-preprocess", "", |line, on| line.seeks_precompiled = on),
    switch("-fpch-deps", "", |line, on| line.seeks_precompiled |= on),
    value(("-fmacro-prefix-map=", "OLD=NEW"), Joined, "have __FILE__ start with NEW in place of OLD",
        CommandLine::map_prefix),
    value(("-ffile-prefix-map=", "OLD=NEW"), Joined, "the same as -fmacro-prefix-map",
        CommandLine::map_prefix),

    // The search path
    value(("-I", "DIR"), Either, "search DIR for headers",
        CommandLine::include_folder).long("--include-directory"),
    flag("-I-", "search the -I folders so far only for \"file\",\nand never search beside the including file",
        |line| line.include_folder(b"-")).long("--include-barrier"),
    value(("-iquote", "DIR"), Either, "search DIR only for \"file\"",
        |line, path| line.search.quoted.push(path.into())),
    value(("-isystem", "DIR"), Either, "search DIR for system headers, after -I",
        |line, path| line.search.add_system(path, Layout::Plain)),
    value(("-idirafter", "DIR"), Either, "search DIR for system headers, last of all",
        |line, path| line.search.last.push(path.to_vec())).long("--include-directory-after"),
    value(("-isystem-after", ""), Either, "", |line, path| line.search.last.push(path.to_vec())),
    value(("-F", "DIR"), Either, "search DIR for frameworks (Clang)",
        |line, path| line.search.angled.push((path.into(), Layout::Frameworks))),
    value(("-iframework", "DIR"), Either, "search DIR for system frameworks (Clang)",
        |line, path| line.needing_clang("-iframework").search.add_system(path, Layout::Frameworks)),
    value(("-iframeworkwithsysroot", ""), Either, "",
        |line, path| line.needing_clang("-iframeworkwithsysroot").search.add_system_in_root(path, Layout::Frameworks)),
    value(("-iwithsysroot", ""), Either, "",
        |line, path| line.needing_clang("-iwithsysroot").search.add_system_in_root(path, Layout::Plain)),
    value(("--embed-dir=", "DIR"), Joined, "search DIR for the files of #embed",
        |line, path| line.embed_folders.push(path.into())).long("--embed-dir"),
    value(("--embed-directory=", ""), Joined, "",
        |line, path| line.embed_folders.push(path.into())).long("--embed-directory"),
    value(("-iprefix", "PREFIX"), Either, "set the prefix for the next two options",
        |line, prefix| line.search.prefix = Some(prefix.into())).long("--include-prefix"),
    value(("-iwithprefix", "DIR"), Either, "-isystem with the prefix in front of DIR",
        |line, path| line.search.add_system_with_prefix(path)).long("--include-with-prefix"),
    value(("-iwithprefixbefore", "DIR"), Either, "-I with the prefix in front of DIR",
        |line, path| line.search.add_with_prefix(path)).long("--include-with-prefix-before"),
    value(("--include-with-prefix-after=", ""), Joined, "",
        |line, path| line.search.add_system_with_prefix(path)).long("--include-with-prefix-after"),
    value(("-B", "PREFIX"), Either, "search PREFIX/include for system headers",
        |line, path| line.search.tool_prefixes.push(path.into())).long("--prefix").for_compiler(),
    value(("--sysroot=", "DIR"), Optional, "find the system's headers beneath DIR",
        |line, path| line.search.root = Some(path.into())).long("--sysroot").for_compiler(),
    value(("-isysroot", "DIR"), Either, "the same, and it overrides --sysroot",
        |line, path| line.search.header_root = Some(path.into())).for_compiler(),
    flag("-nostdinc", "do not search the standard folders",
        |line| line.search.omits_standard = true).long("--no-standard-includes"),
    flag("-nostdinc++", "do not search the C++ library's folders",
        |line| line.search.omits_cxx_library = true).for_compiler(),
    flag("-remap", "rename headers by each folder's header.gcc",
        |line| line.remaps = true),
    switch("-fcanonical-system-headers", "shorten the paths of system headers (default)",
        |line, on| line.shortens_system_paths = Some(on)).for_compiler(),
    flag("-no-canonical-prefixes", "",
        |line| line.shortens_system_paths = Some(false)).long("--no-canonical-prefixes").for_compiler(),
    value(("-fmax-include-depth=", "N"), Joined, "allow N nested includes (default 200)",
        |line, text| line.include_depth = line.number(text)),

    // The language
    value(("-x", "LANGUAGE"), Either, "c, c++, objective-c, objective-c++,\nassembler-with-cpp, or none to go by the suffix",
        CommandLine::choose_language).long("--language"),
    value(("-std=", "STANDARD"), Joined, "c89 to c23, c++98 to c++26, or their gnu forms",
        CommandLine::choose_standard).long("--std").for_compiler(),
    flag("-ansi", "the same as -std=c89 or -std=c++98",
        CommandLine::choose_ansi).long("--ansi").for_compiler(),
    flag("-trigraphs", "replace trigraphs",
        CommandLine::enable_trigraphs).long("--trigraphs"),
    flag("-ftrigraphs", "", CommandLine::enable_trigraphs).for_compiler(),
    flag("-traditional-cpp", "work as preprocessors did before the standard",
        |line| line.traditional = true).long("--traditional-cpp").for_compiler(),
    flag("-traditional", "the same",
        |line| { line.traditional = true; line.for_compiler.push("-traditional-cpp".into()) }).long("--traditional"),
    switch("-fdollars-in-identifiers", "allow $ in names (default, but not in assembler)",
        |line, on| line.dollars = Some(on)),
    switch("-fextended-identifiers", "allow UTF-8 and \\u in names (default from C99)",
        |line, on| line.extended_identifiers = Some(on)),
    value(("-finput-charset=", "NAME"), Joined, "decode the input from this character set",
        CommandLine::choose_encoding),
    value(("-fexec-charset=", "NAME"), Joined, "the character set of character constants",
        |line, name| line.exec_charset = Some(name.into())).for_compiler(),
    value(("-fwide-exec-charset=", "NAME"), Joined, "the character set of wide character constants",
        |line, name| line.wide_exec_charset = Some(name.into())).for_compiler(),
    switch("-fpreprocessed", "take the input as already preprocessed",
        |line, on| line.preprocessed = on),
    switch("-fdirectives-only", "obey directives, but expand no macros in text",
        |line, on| line.directives_only = on),

    // The target
    value(("--compiler=", "PROGRAM"), Joined, "follow this GCC or Clang (default: the system's),\nor with none the built-in GCC 12",
        CommandLine::name_compiler).long("--compiler"),
    value(("--target=", "TRIPLE"), Joined, "have Clang answer for this machine",
        |_, _| {}).long("--target").for_compiler(),
    value(("-target", ""), Next, "",
        |line, triple| line.for_compiler.push([b"--target=", triple].concat())),
    value(("-arch", "NAME"), Next, "have Apple's Clang aim at arm64 or x86_64",
        CommandLine::choose_architecture),
    value(("--target-profile=", "FILE"), Joined, "follow a profile from 'macrobox cpp-profile',\nor x86_64-linux-gnu or aarch64-linux-gnu",
        |line, name| line.target = Some(TargetName::Profile(name.into()))).long("--target-profile"),
    value(("-O", "LEVEL"), Optional, "predefine what the compiler does at this level",
        CommandLine::optimize).long("--optimize").for_compiler(),
    value(("-f", "FLAG"), Joined, "predefine what the compiler does under -fFLAG",
        |line, name| line.flags.push([b"-f", name].concat())).for_compiler(),
    value(("-m", "FLAG"), Joined, "the same for -m32, -march=CPU and their kin",
        |line, name| line.flags.push([b"-m", name].concat())).long("--machine").for_compiler(),
    flag("-pthread", "define _REENTRANT",
        |line| line.flags.push("-pthread".into())).for_compiler(),
    flag("-posix", "",
        |line| line.flags.push("-posix".into())).for_compiler(),

    // The output
    value(("-o", "FILE"), Either, "write to FILE",
        |line, file| line.outputs.push(file.into())).long("--output"),
    flag("-P", "write no linemarkers",
        |line| line.omits_linemarkers = true).long("--no-line-commands"),
    flag("-C", "keep comments",
        |line| line.comments = line.comments.max(Comments::Keep)).long("--comments"),
    flag("-CC", "keep comments, in macros too",
        |line| line.comments = Comments::KeepInMacros).long("--comments-in-macros"),
    value(("-d", "LETTERS"), Joined, "M: print only the macros at the end\nD: keep #define; N: without bodies\nU: print the macros used; I: keep #include",
        CommandLine::dump).long("--dump"),
    value(("-g", "LEVEL"), Optional, "imply -fworking-directory, and at level 3 -dD",
        CommandLine::debug).long("--debug").for_compiler(),
    switch("-fworking-directory", "name the working folder in a linemarker",
        |line, on| line.working_directory = Some(on)),
    value(("-ftrack-macro-expansion=", "N"), Joined, "at 0, place every token at its outermost call",
        |line, text| line.omits_tracking = line.number(text) == Some(0)),
    flag("-ftrack-macro-expansion", "",
        |line| line.omits_tracking = false),
    flag("-H", "list the headers on standard error",
        |line| line.lists_headers = true).long("--trace-includes"),

    // Dependencies
    flag("-M", "write a rule for make in place of the text",
        |line| line.rule.replace_text(Headers::All)).long("--dependencies"),
    flag("-MM", "the same, without system headers",
        |line| line.rule.replace_text(Headers::User)).long("--user-dependencies"),
    flag("-MD", "write the text, and a rule to a .d file",
        |line| line.rule.accompany_text(Headers::All)).long("--write-dependencies"),
    flag("-MMD", "the same, without system headers",
        |line| line.rule.accompany_text(Headers::User)).long("--write-user-dependencies"),
    value(("-MF", "FILE"), Either, "write the rule to FILE",
        |line, file| line.rule.file = Some(file.into())),
    value(("-MT", "TARGET"), Either, "add a target to the rule",
        |line, name| line.rule.plain_targets.push(name.into())),
    value(("-MQ", "TARGET"), Either, "the same, quoted for make",
        |line, name| line.rule.quoted_targets.push(name.into())),
    flag("-MG", "list a missing header as one to be generated",
        |line| line.rule.missing_are_generated = true).long("--print-missing-file-dependencies"),
    flag("-MP", "add an empty rule for each header",
        |line| line.rule.phony_targets = true),
    flag("-Mmodules", "list C++ modules in the rule (default)",
        |line| line.rule.omits_modules = false),
    flag("-Mno-modules", "leave them out",
        |line| line.rule.omits_modules = true),
    value(("-fdeps-format=", "p1689r5"), Joined, "with -MD, write the C++ modules to a P1689 file",
        CommandLine::choose_scan_format),
    value(("-fdeps-file=", "FILE"), Joined, "name that file (default: the output, with .ddi)",
        |line, file| line.rule.scan_file = Some(file.into())),
    value(("-fdeps-target=", "FILE"), Joined, "add an output to that file",
        |line, name| line.rule.scan_targets.push(name.into())),

    // Diagnostics
    value(("-W", "WARNING"), Optional, "turn a warning on, or after no- off: all, extra,\ncomment, trigraphs, undef, unused-macros, ...;\nerror[=WARNING], fatal-errors, system-headers",
        CommandLine::warn).for_compiler(),
    flag("-w", "give no warnings",
        |line| line.warnings.silent = true).long("--no-warnings").for_compiler(),
    flag("-pedantic", "give every warning that the standard demands",
        |line| line.warn(b"pedantic")).long("--pedantic").for_compiler(),
    flag("-pedantic-errors", "make those warnings errors",
        CommandLine::demand_standard).long("--pedantic-errors").for_compiler(),
    flag("-Werror-maybe-reset", "undo -Werror if GCC_NO_WERROR is set, and not to 0",
        CommandLine::maybe_reset_errors),
    flag("--all-warnings", "", |line| line.warn(b"all")),
    flag("--extra-warnings", "", |line| line.warn(b"extra")),
    value(("-fmax-errors=", "N"), Joined, "stop after N errors",
        |line, text| line.warnings.max_errors = line.number(text).unwrap_or(0)),
    value(("-ftabstop=", "N"), Joined, "", |line, text| _ = line.number(text)),
    switch("-fshow-column", "give the column in diagnostics (default)",
        |line, on| line.omits_column = !on),
    value(("-fdiagnostics-format=", "FORMAT"), Joined, "text, or json for GCC's array of messages",
        CommandLine::choose_diagnostics_format),
    value(("-fdiagnostics-color=", "WHEN"), Joined, "colour messages always, never or auto",
        CommandLine::choose_colours),
    switch("-fdiagnostics-color", "", |line, on| line.colours = Some(on)),
    switch("-fcolor-diagnostics", "",
        |line, on| line.needing_clang("-fcolor-diagnostics").colours = Some(on)),

    // The driver
    value(("-Wp,", "OPTION,..."), Joined, "read these options after all others;\nhere -MD and -MMD take a file",
        |line, list| line.passed_on.extend(list.split(|&byte| byte == b',').map(Vec::from))),
    value(("-Xpreprocessor", "OPTION"), Next, "the same for one word",
        |line, word| line.passed_on.push(word.into())),
    value(("-Xclang", "OPTION"), Next, "the same for Clang's -include, -D, -I and -U;\nother words are put to Clang",
        |line, word| line.for_clang.push(word.into())),
    flag("-E", "preprocess, as is done anyway",
        |line| line.stop_at(Goal::Text)).long("--preprocess"),
    flag("-S", "", |line| line.stop_at(Goal::Assembly)).long("--assemble"),
    flag("-c", "", |line| line.stop_at(Goal::Object)).long("--compile"),
    flag("-v", "print the version and the search path",
        |line| line.verbose = true).long("--verbose"),
    flag("-version", "print the version, and go on",
        |line| line.announces_version = true),
    flag("--version", "print the version",
        |line| line.question = Some(Question::Version)),
    flag("-dumpversion", "print the short version of the target's compiler",
        |line| line.ask_compiler("-dumpversion", b"")),
    flag("-dumpfullversion", "print its full version",
        |line| line.ask_compiler("-dumpfullversion", b"")),
    flag("-dumpmachine", "print the target's machine",
        |line| line.ask_compiler("-dumpmachine", b"")),
    value(("-print-file-name=", "NAME"), Joined, "print the path of the compiler's own file NAME",
        |line, name| line.ask_compiler("-print-file-name=", name)).long("--print-file-name"),
    flag("-dumpspecs", "", |line| line.ask_compiler("-dumpspecs", b"")),
    value(("-print-", ""), Joined, "", |line, rest| line.ask_compiler("-print-", rest)),
    flag("-h", "the same as --help", |line| line.question = Some(Question::Help)),
    flag("--help", "print this help",
        |line| line.question = Some(Question::Help)).long("--target-help"),

    // For the compiler proper, the assembler and the linker
    ignored("-cpp"), ignored("-nocpp"), ignored_with("-J", Either),
    ignored("-Q"), ignored("-Qn"), ignored("-Qy"),
    ignored("-Wimport"), ignored("-Wno-import"), ignored("-N"), ignored("-n"), ignored("-r"),
    ignored("-s"), ignored("-t"), ignored("-p"), ignored("-pg"), ignored("-profile"),
    ignored("-coverage").long("--coverage"), ignored("-no-integrated-cpp").long("--no-integrated-cpp"),
    ignored("-pass-exit-codes").long("--pass-exit-codes"), ignored("-pipe").long("--pipe"),
    ignored("-pie").long("--pie"), ignored("-no-pie"), ignored("-rdynamic"), ignored("-symbolic"),
    ignored("-nodefaultlibs"), ignored("-nolibc"), ignored("-nostartfiles"),
    ignored("-nostdlib").long("--no-standard-libraries"),
    ignored("-shared").long("--shared"), ignored("-shared-libgcc"), ignored_with("-static-lib", Joined),
    ignored("-static").long("--static"), ignored("-static-pie").long("--static-pie"),
    ignored("-save-temps").long("--save-temps"), ignored_with("-save-temps=", Joined),
    ignored("-time").long("--time"), ignored_with("-time=", Joined),
    ignored_with("-mllvm", Next), ignored("-Qunused-arguments"), ignored("-integrated-as"), ignored("-no-integrated-as"),
    ignored_with("--ld-path=", Joined), ignored_with("--rtlib=", Joined), ignored_with("--unwindlib=", Joined),
    ignored_with("-Wa,", Optional), ignored_with("-Xassembler", Next).long("--for-assembler"),
    ignored_with("-Wl,", Optional), ignored_with("-Xlinker", Next).long("--for-linker"),
    ignored_with("-L", Either).long("--library-directory"), ignored_with("-l", Either),
    value(("-framework", ""), Next, "", |line, _| _ = line.needing_clang("-framework")),
    value(("-weak_framework", ""), Next, "", |line, _| _ = line.needing_clang("-weak_framework")),
    ignored_with("-T", Either), ignored_with("-e", Either).long("--entry"),
    ignored_with("-u", Either).long("--force-link"), ignored_with("-z", Either),
    ignored_with("-aux-info", Next), ignored_with("-aux-info=", Joined),
    ignored_with("-dumpbase", Next).long("--dumpbase"), ignored_with("-dumpdir", Next).long("--dumpdir"),
    ignored_with("-dumpbase-ext", Next).long("--dumpbase-ext"),
    ignored_with("-iplugindir=", Joined),

    // Known only by what the compiler says under them
    asked("-specs=", Joined).long("--specs"),
    value(("-specs", ""), Next, "", |line, file| line.for_compiler.push([b"-specs=", file].concat())),
    asked("-imultiarch", Either), asked("-imultilib", Either), asked("--param=", Joined).long("--param"),
    asked("--config=", Joined).long("--config"), asked("-resource-dir=", Joined), asked("-cxx-isystem", Either),
    asked("--gcc-toolchain=", Joined), asked("--gcc-install-dir=", Joined), asked("-stdlib=", Joined).long("--stdlib"),
    ignored("-nobuiltininc").for_compiler(), ignored("-nostdlibinc").for_compiler(),
];

/// cpp's own options, for help, man page and completions.
pub fn descriptions() -> Vec<Description> {
    let shown = TABLE.iter().filter(|row| !row.help.is_empty());
    shown.map(describe).collect()
}

fn describe(row: &Row) -> Description {
    let mut spellings = vec![row.name.to_owned()];
    let argument = match row.effect {
        Effect::Flag(_) => Argument::None,
        Effect::Switch(_) => {
            spellings.push(row.name.replacen("-f", "-fno-", 1));
            Argument::None
        }
        Effect::Value(Either | Next, name, _) => Argument::Required(name),
        Effect::Value(_, name, _) if row.name.ends_with('=') => Argument::Required(name),
        Effect::Value(Joined | Optional, name, _) => Argument::Optional(name),
    };
    Description {
        spellings,
        argument,
        help: row.help,
    }
}
