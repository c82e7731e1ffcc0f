//! Preprocessing in a compiler's stead: its command line, with the result beside its object file.

use macrobox_kernel::bytes::path::{base_name, with_suffix};
use macrobox_kernel::host::Host;
use macrobox_kernel::message;
use macrobox_kernel::options::Request;
use macrobox_kernel::run::Invocation;

use crate::config::{Config, Dump, dependencies};
use crate::options::{self};
use crate::preprocessor;

/// What is made of a compiler's command line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Product {
    /// The preprocessed text, as `.i`.
    Text,
    /// The rule for make, as `.d`.
    Rule,
}

/// Writes the `product` of the command `compiler arguments...`, and no other file
/// that the command names. Returns the exit status.
pub fn run_as_compiler(
    compiler: &[u8],
    arguments: &[Vec<u8>],
    product: Product,
    host: &dyn Host,
) -> u8 {
    let program = base_name(compiler);
    // Nothing more can be said if standard error itself fails.
    let tell = |text: &[u8]| _ = host.stderr().write_all(text);
    let command = options::CompilerCommand {
        program,
        arguments,
        target: None,
        source: None,
    };
    let parsed = options::parse_compiler(command, options::Caller::Database, host);
    parsed.remarks.iter().for_each(|remark| tell(&remark.plain));
    if let Request::Print(_) = parsed.request {
        // Plain assembler and the like: there is nothing to preprocess.
        return 0;
    }
    let invocation = Invocation {
        program,
        arguments,
        host,
    };
    invocation.obey(parsed.request, |mut config| {
        match redirect(&mut config, product, host) {
            Ok(()) => preprocessor::preprocess(program, &config, host),
            Err(problem) => {
                tell(&message!(program, ": error: ", problem, "\n"));
                1
            }
        }
    })
}

fn redirect(config: &mut Config, product: Product, host: &dyn Host) -> Result<(), &'static str> {
    let source = (config.input.clone()).ok_or("the source is standard input")?;
    let object = (config.output.take())
        .filter(|path| is_object(path, host))
        .unwrap_or_else(|| with_suffix(base_name(&source), b".o"));
    let own_rule = config.dependencies.take();
    config.prints_text = product == Product::Text;
    let result = match product {
        Product::Text => with_suffix(&object, b".i"),
        Product::Rule => {
            config.dependencies = Some(rule(own_rule, &object));
            // As under `-M`.
            (config.dump, config.dump_includes) = (Dump::Nothing, false);
            config.warnings.silent = true;
            with_suffix(&object, b".d")
        }
    };
    if options::is_same_file(&source, &result, host) {
        return Err("the result would replace the source");
    }
    config.output = Some(result);
    Ok(())
}

/// Every command that links writes `a.out`, and nothing belongs beside `/dev/null`.
fn is_object(path: &[u8], host: &dyn Host) -> bool {
    path != b"a.out" && host.status(path).ok().is_none_or(|it| it.is_regular)
}

/// The rule of `-MD`, as far as the command's own `-M` options do not say otherwise.
fn rule(own: Option<dependencies::Request>, object: &[u8]) -> dependencies::Request {
    let mut rule = own.unwrap_or(dependencies::Request {
        system_headers: true,
        ..Default::default()
    });
    rule.file = None;
    if rule.targets.is_empty() {
        rule.targets = dependencies::targets(&[], &[object.to_vec()]);
    }
    rule
}
