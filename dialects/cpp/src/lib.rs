//! The cpp dialect: a C and C++ preprocessor that writes GCC's bytes, or Clang's tokens.
//!
//! | Module | Job |
//! | --- | --- |
//! | `options` | Turns a command line into a `Config` |
//! | `platform` | What the followed compiler predefines, searches and supports |
//! | `config` | The settings of one run, and the table of what each compiler and standard changes |
//! | `token`, `line_map` | The kinds of token, and where the run's lines are in files |
//! | `lexer` | Cuts one text into lexemes |
//! | `headers` | Finds included files, and remembers them |
//! | `printer` | Lays out the output: lines, spaces and linemarkers |
//! | `preprocessor` | Directives, macros and messages, on top of all of those |
//! | `as_compiler` | The entry point for a compiler's command line |
//!
//! Only this file and `as_compiler` import `preprocessor`; `tests/layers.rs` holds that.
//!
//! A token goes this way: `lexer` finds its bytes, `preprocessor::lexing` interns them and carries
//! out any directive that it meets, the kernel's `Expander` replaces the token if it names a macro,
//! and `preprocessor::main_loop` hands the result to `printer`.
//!
//! This crate is internal, and any release may change it. Programs embed `macrobox`.

mod as_compiler;
mod config;
mod headers;
mod lexer;
mod line_map;
mod options;
mod platform;
mod preprocessor;
mod printer;
mod token;

use macrobox_kernel::host::Host;
use macrobox_kernel::run::Invocation;

pub use crate::as_compiler::{Job, Product};
pub use crate::options::descriptions as options;
pub use crate::options::{CompilerCommand, Remark, is_own_language};
pub use crate::platform::choice::{
    COMPILER_VARIABLE, NO_COMPILER, TargetName, find_compiler, is_launcher,
};
pub use crate::preprocessor::HeaderCache;

/// The parts of a target's profile, for the programs that choose or write one.
pub mod profiles {
    pub use crate::config::language::{Family, Standard};
    pub use crate::platform::Operator;
    pub use crate::platform::choice::{built_in_targets, default_profile_path};
    pub use crate::platform::flags::{Facts, Mode, group, is_alias};
    pub use crate::platform::installed::{
        ASKING_ENVIRONMENT, Dump, Report, assertion_tests, foreseen,
    };
    pub use crate::platform::native::plain;
    pub use crate::platform::profile::{Profile, SECTIONS, Section, render};
}

/// Runs cpp as `program`, which is how messages name it, and returns the exit status.
pub fn run(program: &[u8], arguments: &[Vec<u8>], host: &mut dyn Host) -> u8 {
    let parsed = options::parse(program, arguments, host);
    let invocation = Invocation {
        program,
        arguments,
        host,
    };
    parsed
        .remarks
        .iter()
        .for_each(|remark| remark.tell(invocation));
    invocation.obey(parsed.request, |config| {
        preprocessor::preprocess(program, &config, None, invocation.host)
    })
}
