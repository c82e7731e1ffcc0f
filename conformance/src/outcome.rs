//! What a run produced, and how two such results differ.

#[derive(Debug, Default, PartialEq)]
pub struct Outcome {
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
    pub status: i32,
}

impl Outcome {
    /// A report on where `actual` departs from this expectation, if it does.
    pub fn difference(&self, actual: &Self) -> Option<String> {
        let status = (self.status != actual.status)
            .then(|| format!("status: expected {}, got {}\n", self.status, actual.status));
        let parts = [
            first_difference("stdout", &self.stdout, &actual.stdout),
            first_difference("stderr", &self.stderr, &actual.stderr),
            status,
        ];
        (self != actual).then(|| parts.into_iter().flatten().collect())
    }
}

pub fn first_difference(stream: &str, expected: &[u8], actual: &[u8]) -> Option<String> {
    let mut expected = expected.split_inclusive(|&byte| byte == b'\n');
    let mut actual = actual.split_inclusive(|&byte| byte == b'\n');
    let (index, (expected, actual)) = std::iter::repeat_with(|| (expected.next(), actual.next()))
        .take_while(|pair| *pair != (None, None))
        .enumerate()
        .find(|(_, (expected, actual))| expected != actual)?;
    Some(format!(
        "{stream}, line {}:\n  expected {}\n       got {}\n",
        index + 1,
        show(expected),
        show(actual)
    ))
}

fn show(line: Option<&[u8]>) -> String {
    match line {
        Some(line) => format!("{:?}", String::from_utf8_lossy(line)),
        None => "the end".to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_report_names_the_first_line_that_differs() {
        let outcome = |stdout: &str, status| Outcome {
            stdout: stdout.into(),
            stderr: Vec::new(),
            status,
        };
        let expected = outcome("a\nb\n", 0);
        assert_eq!(expected.difference(&outcome("a\nb\n", 0)), None);
        assert_eq!(
            expected.difference(&outcome("a\n", 1)).unwrap(),
            "stdout, line 2:\n  expected \"b\\n\"\n       got the end\nstatus: expected 0, got 1\n"
        );
    }
}
