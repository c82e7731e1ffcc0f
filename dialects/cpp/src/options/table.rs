//! The one table of cpp's options, for parsing, help, man page and completions.

use ValuePosition::{Either, Joined, Next, Optional};
use macrobox_kernel::options::{Argument, Description};

use super::command_line::{CommandLine, Goal, Question};
use super::make_rule::Headers;
use crate::config::{Action, Comments};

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
    /// Empty for an option that the help leaves out.
    help: &'static str,
}

impl Row {
    const fn new(name: &'static str, help: &'static str, effect: Effect) -> Self {
        Row {
            name,
            long: None,
            effect,
            help,
        }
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
        |line, path| line.search.add_system(path)),
    value(("-idirafter", "DIR"), Either, "search DIR for system headers, last of all",
        |line, path| line.search.last.push(path.to_vec())).long("--include-directory-after"),
    value(("-iprefix", "PREFIX"), Either, "set the prefix for the next two options",
        |line, prefix| line.search.prefix = Some(prefix.into())).long("--include-prefix"),
    value(("-iwithprefix", "DIR"), Either, "-isystem with the prefix in front of DIR",
        |line, path| line.search.add_system_with_prefix(path)).long("--include-with-prefix"),
    value(("-iwithprefixbefore", "DIR"), Either, "-I with the prefix in front of DIR",
        |line, path| line.search.add_with_prefix(path)).long("--include-with-prefix-before"),
    value(("--include-with-prefix-after=", ""), Joined, "",
        |line, path| line.search.add_system_with_prefix(path)).long("--include-with-prefix-after"),
    value(("-B", "PREFIX"), Either, "search PREFIX/include for system headers",
        |line, path| line.search.tool_prefixes.push(path.into())).long("--prefix"),
    value(("--sysroot=", "DIR"), Optional, "find the system's headers beneath DIR",
        |line, path| line.search.root = Some(path.into())).long("--sysroot"),
    value(("-isysroot", "DIR"), Either, "the same, and it overrides --sysroot",
        |line, path| line.search.header_root = Some(path.into())),
    flag("-nostdinc", "do not search the standard folders",
        |line| line.search.omits_standard = true).long("--no-standard-includes"),
    flag("-nostdinc++", "do not search the C++ library's folders",
        |line| line.search.omits_cxx_library = true),
    flag("-remap", "rename headers by each folder's header.gcc",
        |line| line.remaps = true),
    switch("-fcanonical-system-headers", "shorten the paths of system headers (default)",
        |line, on| line.shortens_system_paths = Some(on)),
    flag("-no-canonical-prefixes", "",
        |line| line.shortens_system_paths = Some(false)).long("--no-canonical-prefixes"),
    value(("-fmax-include-depth=", "N"), Joined, "allow N nested includes (default 200)",
        |line, text| line.include_depth = line.number(text)),

    // The language
    value(("-x", "LANGUAGE"), Either, "c, c++, objective-c, objective-c++,\nassembler-with-cpp, or none to go by the suffix",
        CommandLine::choose_language).long("--language"),
    value(("-std=", "STANDARD"), Joined, "c89 to c23, c++98 to c++23, or their gnu forms",
        CommandLine::choose_standard).long("--std"),
    flag("-ansi", "the same as -std=c89 or -std=c++98",
        CommandLine::choose_ansi).long("--ansi"),
    flag("-trigraphs", "replace trigraphs",
        CommandLine::enable_trigraphs).long("--trigraphs"),
    flag("-traditional-cpp", "work as preprocessors did before the standard",
        |line| line.traditional = true).long("--traditional-cpp"),
    flag("-traditional", "the same",
        |line| line.traditional = true).long("--traditional"),
    switch("-fdollars-in-identifiers", "allow $ in names (default, but not in assembler)",
        |line, on| line.dollars = Some(on)),
    switch("-fextended-identifiers", "allow UTF-8 and \\u in names (default from C99)",
        |line, on| line.extended_identifiers = Some(on)),
    value(("-finput-charset=", "NAME"), Joined, "decode the input from this character set",
        CommandLine::choose_encoding),
    value(("-fexec-charset=", "NAME"), Joined, "the character set of character constants",
        |line, name| line.exec_charset = Some(name.into())),
    value(("-fwide-exec-charset=", "NAME"), Joined, "the character set of wide character constants",
        |line, name| line.wide_exec_charset = Some(name.into())),
    switch("-fpreprocessed", "take the input as already preprocessed",
        |line, on| line.preprocessed = on),
    switch("-fdirectives-only", "obey directives, but expand no macros in text",
        |line, on| line.directives_only = on),

    // The target
    value(("--target-profile=", "FILE"), Joined, "follow a profile from 'macrobox cpp-profile',\nor x86_64-linux-gnu or aarch64-linux-gnu",
        |line, name| line.profile = Some(name.into())).long("--target-profile"),
    value(("-O", "LEVEL"), Optional, "predefine what the compiler does at this level",
        CommandLine::optimize).long("--optimize"),
    value(("-f", "FLAG"), Joined, "predefine what the compiler does under -fFLAG",
        |line, name| line.flags.push([b"-f", name].concat())),
    value(("-m", "FLAG"), Joined, "the same for -m32, -march=CPU and their kin",
        |line, name| line.flags.push([b"-m", name].concat())).long("--machine"),
    flag("-pthread", "define _REENTRANT",
        |line| line.flags.push("-pthread".into())),
    flag("-posix", "",
        |line| line.flags.push("-posix".into())),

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
        CommandLine::debug).long("--debug"),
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

    // Diagnostics
    value(("-W", "WARNING"), Optional, "turn a warning on, or after no- off: all, extra,\ncomment, trigraphs, undef, unused-macros, ...;\nerror[=WARNING], fatal-errors, system-headers",
        CommandLine::warn),
    flag("-w", "give no warnings",
        |line| line.warnings.silent = true).long("--no-warnings"),
    flag("-pedantic", "give every warning that the standard demands",
        |line| line.warn(b"pedantic")).long("--pedantic"),
    flag("-pedantic-errors", "make those warnings errors",
        CommandLine::demand_standard).long("--pedantic-errors"),
    flag("-Werror-maybe-reset", "undo -Werror if GCC_NO_WERROR is set, and not to 0",
        CommandLine::maybe_reset_errors),
    flag("--all-warnings", "", |line| line.warn(b"all")),
    flag("--extra-warnings", "", |line| line.warn(b"extra")),
    value(("-fmax-errors=", "N"), Joined, "stop after N errors",
        |line, text| line.warnings.max_errors = line.number(text).unwrap_or(0)),
    value(("-ftabstop=", "N"), Joined, "", |line, text| _ = line.number(text)),
    switch("-fshow-column", "give the column in diagnostics (default)",
        |line, on| line.omits_column = !on),

    // The driver
    value(("-Wp,", "OPTION,..."), Joined, "read these options after all others;\nhere -MD and -MMD take a file",
        |line, list| line.passed_on.extend(list.split(|&byte| byte == b',').map(Vec::from))),
    value(("-Xpreprocessor", "OPTION"), Next, "the same for one word",
        |line, word| line.passed_on.push(word.into())),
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
        |line| line.question = Some(Question::About("release"))),
    flag("-dumpfullversion", "print its full version",
        |line| line.question = Some(Question::About("version"))),
    flag("-dumpmachine", "print the target's machine",
        |line| line.question = Some(Question::About("machine"))),
    value(("-print-file-name=", "NAME"), Joined, "print the path of the compiler's own file NAME",
        |line, name| line.question = Some(Question::FileName(name.into()))).long("--print-file-name"),
    flag("--help", "print this help",
        |line| line.question = Some(Question::Help)).long("--target-help"),

    // For the compiler proper, the assembler and the linker
    ignored("-Mmodules"), ignored("-Mno-modules"), ignored("-Q"), ignored("-Qn"), ignored("-Qy"),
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
    ignored_with("-specs=", Joined).long("--specs"), ignored_with("-specs", Next),
    ignored_with("-Wa,", Optional), ignored_with("-Xassembler", Next).long("--for-assembler"),
    ignored_with("-Wl,", Optional), ignored_with("-Xlinker", Next).long("--for-linker"),
    ignored_with("-L", Either).long("--library-directory"), ignored_with("-l", Either),
    ignored_with("-T", Either), ignored_with("-e", Either).long("--entry"),
    ignored_with("-u", Either).long("--force-link"), ignored_with("-z", Either),
    ignored_with("-F", Either), ignored_with("-aux-info", Next), ignored_with("-aux-info=", Joined),
    ignored_with("-dumpbase", Next).long("--dumpbase"), ignored_with("-dumpdir", Next).long("--dumpdir"),
    ignored_with("-dumpbase-ext", Next).long("--dumpbase-ext"),
    ignored_with("-imultiarch", Either), ignored_with("-imultilib", Either),
    ignored_with("-iplugindir=", Joined), ignored_with("--param=", Joined).long("--param"),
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
