//! The input, its language, and the output.

use macrobox_kernel::host::Host;
use macrobox_kernel::host::path::{base_name, suffix, with_suffix};

use super::command_line::{Caller, CommandLine, Driver, Goal};
use crate::config::language::Family;

/// What a file holds, by `-x` or by its suffix.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Source {
        family: Family,
        objective: bool,
    },
    /// Text that GNU's driver does not preprocess at all.
    Finished,
}

const C: Kind = Kind::Source {
    family: Family::C,
    objective: false,
};
const CXX: Kind = Kind::Source {
    family: Family::Cxx,
    objective: false,
};
const OBJECTIVE_C: Kind = Kind::Source {
    family: Family::C,
    objective: true,
};
const OBJECTIVE_CXX: Kind = Kind::Source {
    family: Family::Cxx,
    objective: true,
};
const ASSEMBLER: Kind = Kind::Source {
    family: Family::Assembler,
    objective: false,
};

impl Kind {
    /// The kind of `-x name`.
    pub fn named(name: &[u8]) -> Option<Self> {
        Some(match name {
            b"c" | b"c-header" => C,
            b"c++" | b"c++-header" | b"c++-system-header" | b"c++-user-header" | b"c++-module" => {
                CXX
            }
            b"objective-c" | b"objective-c-header" => OBJECTIVE_C,
            b"objective-c++" | b"objective-c++-header" => OBJECTIVE_CXX,
            b"assembler-with-cpp" => ASSEMBLER,
            b"assembler" | b"cpp-output" | b"c++-cpp-output" => Kind::Finished,
            b"objective-c-cpp-output" | b"objective-c++-cpp-output" => Kind::Finished,
            _ => return None,
        })
    }

    /// The name that `-x` has for it.
    pub fn name(self) -> &'static str {
        match self {
            CXX => "c++",
            OBJECTIVE_C => "objective-c",
            OBJECTIVE_CXX => "objective-c++",
            ASSEMBLER => "assembler-with-cpp",
            _ => "c",
        }
    }

    /// GNU cpp knows fewer suffixes than the compiler, and takes any other for C.
    pub fn by_suffix(path: &[u8], driver: Driver) -> Option<Self> {
        Some(match (suffix(path), driver) {
            (b".cc" | b".cp" | b".cpp" | b".cxx" | b".c++" | b".C", _) => CXX,
            (b".m", _) => OBJECTIVE_C,
            (b".S" | b".sx", _) | (b".s", Driver::Preprocessor) => ASSEMBLER,
            (_, Driver::Preprocessor) | (b".c" | b".h", Driver::CCompiler) => C,
            (b".c" | b".h" | b".CPP" | b".tcc" | b".cppm" | b".ixx", _) => CXX,
            (b".hh" | b".hp" | b".hpp" | b".hxx" | b".h++" | b".H" | b".HPP", _) => CXX,
            (b".mm" | b".M", _) => OBJECTIVE_CXX,
            (b".s" | b".i" | b".ii" | b".mi" | b".mii", _) => Kind::Finished,
            _ if path == b"-" => {
                if driver == Driver::CCompiler {
                    C
                } else {
                    CXX
                }
            }
            _ => return None,
        })
    }
}

pub(super) struct Files {
    /// `-` is standard input.
    pub input: Vec<u8>,
    pub kind: Kind,
    /// As the command line names it.
    pub output: Option<Vec<u8>>,
}

impl Files {
    pub fn choose(line: &mut CommandLine, host: &dyn Host) -> Option<Self> {
        let (input, kind) = match line.driver {
            Driver::Preprocessor => preprocessor_input(line)?,
            _ => compiler_input(line, host)?,
        };
        let output = line.outputs.pop();
        if line.driver == Driver::Preprocessor && !line.outputs.is_empty() {
            line.log.error(&[b"the output file is named twice"]);
        }
        if output
            .as_ref()
            .is_some_and(|output| is_same_file(&input, output, host))
        {
            line.log
                .error(&[b"input file '", &input, b"' is the same as the output file"]);
        }
        Some(Files {
            input,
            kind,
            output,
        })
    }

    /// The name of a file that accompanies the output, which is the output's or else the input's with `suffix`.
    pub fn named_after_output(&self, suffix: &[u8]) -> Vec<u8> {
        with_suffix(
            self.output.as_deref().unwrap_or(base_name(&self.input)),
            suffix,
        )
    }

    /// The file that the command writes; `None` is standard output.
    pub fn product(&self, goal: Goal) -> Option<Vec<u8>> {
        let beside = |suffix| with_suffix(base_name(&self.input), suffix);
        match (&self.output, goal) {
            (Some(output), _) => Some(output.clone()).filter(|output| output != b"-"),
            (None, Goal::Text) => None,
            (None, Goal::Assembly) => Some(beside(b".s")),
            (None, Goal::Object) => Some(beside(b".o")),
            (None, Goal::Program) => Some(b"a.out".to_vec()),
        }
    }
}

/// The second operand is the output.
fn preprocessor_input(line: &mut CommandLine) -> Option<(Vec<u8>, Kind)> {
    if line.operands.len() > 2 {
        line.log.error(&[b"too many input files"]);
        return None;
    }
    let mut operands = std::mem::take(&mut line.operands).into_iter();
    let (input, kind) = operands.next().unwrap_or((b"-".to_vec(), line.kind));
    line.outputs.extend(operands.map(|(output, _)| output));
    if line.kind.is_some() && line.kind != kind {
        line.log
            .remark("warning", &[b"'-x' after the input file has no effect"]);
    }
    let kind = kind.or(Kind::by_suffix(&input, line.driver))?;
    Some((input, kind))
}

/// Operands of no known language are for the linker. Of several sources, the one that is wanted counts.
fn compiler_input(line: &mut CommandLine, host: &dyn Host) -> Option<(Vec<u8>, Kind)> {
    let operands = std::mem::take(&mut line.operands);
    if line.caller == Caller::Build && operands.len() > 1 {
        line.log.error(&[b"more than one input file"]);
    }
    let mut sources: Vec<_> = (operands.into_iter())
        .filter_map(|(path, kind)| {
            kind.or(Kind::by_suffix(&path, line.driver))
                .map(|kind| (path, kind))
        })
        .collect();
    if let Some(wanted) = line.wanted_source.as_ref().filter(|_| sources.len() > 1) {
        sources.retain(|(path, _)| is_same_file(path, wanted, host));
        if line.goal == Goal::Program {
            // All of the sources share that output.
            line.outputs.clear();
        }
    } else if let Some(wanted) = line.wanted_source.clone().filter(|_| sources.is_empty()) {
        sources.extend(
            line.kind
                .or(Kind::by_suffix(&wanted, line.driver))
                .map(|kind| (wanted, kind)),
        );
    }
    match sources.len() {
        0 => line.log.error(&[b"no source file"]),
        1 => return sources.pop(),
        _ => line.log.error(&[b"more than one source file"]),
    }
    None
}

fn is_same_file(input: &[u8], output: &[u8], host: &dyn Host) -> bool {
    let identity = |path: &[u8]| {
        let status = host
            .status(path)
            .ok()
            .filter(|status| status.is_regular && path != b"-")?;
        Some(status.identity)
    };
    identity(output).is_some_and(|output| identity(input) == Some(output))
}
