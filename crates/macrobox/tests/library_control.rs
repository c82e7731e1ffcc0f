//! The library's streams, time limit and cancellation, and the settings that it refuses.

use std::fs;
use std::io::{self, Read, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use macrobox::{Dialect, Processor};

/// Each dialect, with an input that includes `part`.
const INCLUDES: [(Dialect, &str); 4] = [
    (Dialect::M4, "include(`part')"),
    (Dialect::Cpp, "#include \"part\"\n"),
    (Dialect::Gpp, "#include \"part\"\n"),
    (Dialect::Pp, "@include(part)"),
];

fn processor(dialect: Dialect) -> Processor {
    Processor::new(dialect).options((dialect == Dialect::Cpp).then_some("-P"))
}

#[test]
fn a_file_in_memory_hides_the_one_beside_the_input() {
    for (dialect, include) in INCLUDES {
        let folder = tempfile::tempdir().unwrap();
        let main = folder.path().join("main");
        fs::write(&main, include).unwrap();
        fs::write(folder.path().join("part"), "disk\n").unwrap();
        for is_sandboxed in [true, false] {
            let processor = (processor(dialect).sandbox(is_sandboxed))
                .file("part", "memory\n")
                .file("main", "not the input\n");
            let mut output = Vec::new();
            processor.expand_file_into(&main, &mut output).unwrap();
            assert_eq!(output, b"memory\n", "{dialect:?}");
            assert_eq!(processor.expand_file(&main).unwrap().output(), output);
        }
    }
}

#[test]
fn an_option_cannot_take_the_input_for_its_value() {
    let folder = tempfile::tempdir().unwrap();
    let main = folder.path().join("main");
    fs::write(&main, "text\n").unwrap();
    let common = INCLUDES
        .into_iter()
        .flat_map(|(dialect, _)| ["-I", "-o", "--depfile"].map(|it| (dialect, it)));
    for (dialect, option) in common.chain([(Dialect::M4, "-QI"), (Dialect::M4, "--incl")]) {
        let error = processor(dialect).options([option]).expand_file(&main);
        let expected = format!("error: option '{option}' requires an argument");
        assert_eq!(error.unwrap_err().to_string(), expected);
    }
    let value_like_an_option = processor(Dialect::M4).options(["-D", "-I"]);
    assert_eq!(
        value_like_an_option.expand_file(&main).unwrap().text(),
        "text\n"
    );
}

#[test]
fn a_cpp_definition_is_one_line() {
    let expand = |body| processor(Dialect::Cpp).define("A", body).expand("A");
    assert!(expand("1\n2").unwrap_err().to_string().contains("one line"));
    assert_eq!(expand("1\n").unwrap().text(), "1\n");
}

#[test]
fn borrowed_streams_are_read_and_written_in_pieces() {
    let text = "some words\n".repeat(50_000);
    for (dialect, _) in INCLUDES {
        let (mut input, mut output) = (text.as_bytes(), Vec::new());
        let expansion = processor(dialect).expand_into(&mut input, &mut output);
        assert!(expansion.unwrap().output().is_empty() && input.is_empty());
        assert!(output == text.as_bytes(), "{dialect:?}");
    }
}

#[test]
fn a_writer_that_fails_is_an_error() {
    for (dialect, _) in INCLUDES {
        let error = processor(dialect).expand_into(&b"too long\n"[..], &mut [0; 3][..]);
        assert!(
            error.unwrap_err().to_string().contains("write error"),
            "{dialect:?}"
        );
    }
}

/// Endless input with no call in it, which sets `flag` once it is being read.
struct Endless<'a>(&'a AtomicBool);

impl Read for Endless<'_> {
    fn read(&mut self, mut buffer: &mut [u8]) -> io::Result<usize> {
        self.0.store(true, Ordering::Relaxed);
        buffer.write(b"text\n")
    }
}

#[test]
fn time_and_cancellation_end_endless_input() {
    for (dialect, _) in INCLUDES {
        let flag = Arc::new(AtomicBool::new(false));
        let cancelled = processor(dialect).cancel_on(flag.clone());
        let error = cancelled
            .expand_into(Endless(&flag), io::sink())
            .unwrap_err();
        assert!(error.to_string().contains("cancelled"), "{error}");
        let timed = processor(dialect).max_time(Duration::from_millis(20));
        let error = timed.expand_into(Endless(&flag), io::sink()).unwrap_err();
        assert!(error.to_string().contains("--max-time"), "{error}");
        assert!(
            processor(dialect)
                .max_time(Duration::MAX)
                .expand("text\n")
                .is_ok()
        );
    }
}
