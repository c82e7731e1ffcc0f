//! Runs a dialect on a fuzzer's bytes, in memory and under small limits.
//!
//! An input is a whole invocation, so that the fuzzer varies options as well as text:
//!
//! ```text
//! ARGUMENT US ARGUMENT ... RS TEXT RS NAME RS CONTENTS RS NAME RS CONTENTS ...
//! ```
//!
//! `US` and `RS` are ASCII's unit and record separators. `TEXT` is standard input, and the rest
//! are files. Any status and any message will do: a fault is a panic, a hang, or memory that the
//! limits did not bound.

use macrobox_kernel::allocator::Counting;
use macrobox_kernel::host::{Host, Memory};

const UNIT_SEPARATOR: u8 = 0x1f;
const RECORD_SEPARATOR: u8 = 0x1e;
const LIMITS: &str = "--max-depth=40 --max-steps=500 --max-memory=256K --max-output=64K";
/// Three times that limit on memory, and the tables and buffers of any run.
const HIGHEST_PEAK: usize = 3 * (256 << 10) + (8 << 20);

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// A dialect's `run`.
pub type Dialect = fn(&[u8], &[Vec<u8>], &mut dyn Host) -> u8;

/// Runs the invocation that `input` encodes.
pub fn invoke(dialect: Dialect, input: &[u8]) {
    invoke_on(Memory::default(), dialect, input);
}

/// Like [`invoke`], on a host that already has some files.
pub fn invoke_on(host: Memory, dialect: Dialect, input: &[u8]) {
    let mut records = records(input);
    let arguments: Vec<_> = (records.next().unwrap_or_default())
        .split(|&byte| byte == UNIT_SEPARATOR)
        .filter(|argument| !argument.is_empty())
        .collect();
    // With a limit raised, a runaway macro would be a hang that the input asked for.
    if arguments.iter().any(|word| word.starts_with(b"--max-")) {
        return;
    }
    let mut host = host.with_stdin(records.next().unwrap_or_default());
    while let (Some(name), Some(contents)) = (records.next(), records.next()) {
        host = host.with_file(name, contents);
    }
    run(dialect, &arguments, host);
}

/// The parts of `input` between record separators.
pub fn records(input: &[u8]) -> impl Iterator<Item = &[u8]> {
    input.split(|&byte| byte == RECORD_SEPARATOR)
}

/// Runs `dialect` under the limits, and with a fixed clock so that a fault can be replayed.
pub fn run(dialect: Dialect, arguments: &[&[u8]], host: Memory) {
    let mut host = host
        .with_variable("MACROBOX_OPTIONS", LIMITS)
        .with_variable("SOURCE_DATE_EPOCH", "0");
    let arguments: Vec<_> = arguments.iter().map(|word| word.to_vec()).collect();
    let peak = Counting::peak_of(|| _ = dialect(b"fuzz", &arguments, &mut host));
    assert!(peak <= HIGHEST_PEAK, "the run held {peak} bytes");
}
