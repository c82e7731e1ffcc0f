//! Reading what a compiler prints under `-v`.

use macrobox_kernel::host::path::{folder_of, parts, split};
use macrobox_kernel::message;
use memchr::memmem;

use crate::platform::profile::lines;

/// What follows a folder of frameworks in the list of folders.
pub const FRAMEWORK_REMARK: &str = " (framework directory)";

/// The option that the stubs in a Mac's `/usr/bin` add after the user's own.
const APPLE_OPTION: &[u8] = b"-I/usr/local/include";
/// The link by which those stubs choose among the installed Xcodes.
const APPLE_SELECTION: &[u8] = b"/var/db/xcode_select_link";

/// What `-v` prints, and the messages among it.
pub struct Report<'a>(pub &'a [u8]);

impl<'a> Report<'a> {
    /// The lines of the list of folders, in the order of search.
    fn list(&self) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        let list = lines(self.0).skip_while(|line| !line.starts_with(b"#include <...>"));
        list.skip(1).map_while(|line| line.strip_prefix(b" "))
    }

    /// The standard folders of headers that exist, in the order of search.
    pub fn folders(&self) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        self.list()
            .filter(|line| !line.ends_with(FRAMEWORK_REMARK.as_bytes()))
    }

    /// The list of folders, as the `[search]` section of a profile has it.
    pub(super) fn search_lines(&self) -> impl Iterator<Item = Vec<u8>> {
        self.list().map(
            |line| match line.strip_suffix(FRAMEWORK_REMARK.as_bytes()) {
                Some(folder) => message!("frameworks ", folder),
                None if self.adds_by_option(line) => message!("user ", line),
                None if parts(line).any(|part| part == b"c++") => message!("c++ ", line),
                None => message!("c ", line),
            },
        )
    }

    fn adds_by_option(&self, folder: &[u8]) -> bool {
        let words: Vec<_> = self.command().collect();
        words.contains(&&message!("-I", folder)[..])
            || words.windows(2).any(|pair| pair == [b"-I", folder])
    }

    fn is_for_apple(&self) -> bool {
        (self.value("Target: ")).is_some_and(|machine| memmem::find(machine, b"-apple-").is_some())
    }

    /// The standard folders that do not exist.
    pub fn missing_folders(&self) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        lines(self.0).filter_map(|line| {
            line.strip_prefix(b"ignoring nonexistent directory \"")?
                .strip_suffix(b"\"")
        })
    }

    pub(super) fn value(&self, label: &str) -> Option<&'a [u8]> {
        lines(self.0).find_map(|line| line.strip_prefix(label.as_bytes()))
    }

    /// The words of the command by which the driver starts the compiler proper.
    fn command(&self) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        let is_command =
            |line: &&[u8]| line.starts_with(b" ") && quoted_words(line).any(|word| word == b"-E");
        quoted_words(lines(self.0).find(is_command).unwrap_or_default())
    }

    /// An option for headers that the driver passes on although it was given none, and whose
    /// place among the user's options is not known.
    pub(super) fn option_for_headers(&self) -> Option<&'a [u8]> {
        let options = ["-I", "-idirafter", "-imacros", "-include", "-iquote"];
        let is_placed = |word: &&[u8]| *word == APPLE_OPTION && self.is_for_apple();
        self.command().filter(|word| !is_placed(word)).find(|word| {
            options
                .iter()
                .any(|option| word.starts_with(option.as_bytes()))
        })
    }

    pub(super) fn system_root(&self) -> Option<&'a [u8]> {
        self.command()
            .skip_while(|word| *word != b"-isysroot")
            .nth(1)
    }

    /// The folder whose `include` has the compiler's own headers. It is the first such but for the C++ library's.
    pub(super) fn own_folder(&self) -> Option<&'a [u8]> {
        let own = self.folders().filter(|path| !self.adds_by_option(path));
        own.map(split)
            .find(|(_, name)| name == b"include")
            .map(|(folder, _)| folder)
    }

    /// What can change while the driver stays: the compiler proper, the folders that are missing,
    /// a configuration file, the list of GCCs from which Clang takes the latest, and Apple's Xcode and SDK.
    pub(super) fn parts(&self) -> Vec<Vec<u8>> {
        let sdk = self.system_root().filter(|_| self.is_for_apple());
        let settings = sdk.map(|root| message!(root, "/SDKSettings.json"));
        let files = [
            self.command().next(),
            self.value("Reading specs from "),
            self.value("Configuration file: "),
            self.value("Selected GCC installation: ").map(folder_of),
            sdk.and(Some(APPLE_SELECTION)),
            settings.as_deref(),
        ];
        (files.into_iter().flatten().map(Vec::from))
            .chain(self.missing_folders().map(Vec::from))
            .collect()
    }

    /// The lines that have `severity`, such as `gcc: error: no such flag`.
    pub(super) fn messages(
        &self,
        severity: &'static str,
    ) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        lines(self.0).filter(|line| {
            !line.starts_with(b" ") && memmem::find(line, severity.as_bytes()).is_some()
        })
    }
}

/// The words of a command as a driver prints it. One that has a space in it is in quotes.
fn quoted_words(mut line: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        let (rest, end): (_, &[u8]) = match line.trim_ascii_start() {
            [] => return None,
            [b'"', rest @ ..] => (rest, b"\""),
            rest => (rest, b" "),
        };
        let length = memmem::find(rest, end).unwrap_or(rest.len());
        line = rest.get(length + 1..).unwrap_or_default();
        Some(&rest[..length])
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The shape of the report of Apple's Clang, in an Xcode that has a space in its name.
    const APPLE: &str = "Apple clang version 17.0.0
Target: arm64-apple-darwin24.5.0
 \"/X 16/bin/clang\" -cc1 -E -isysroot \"/X 16/SDK\" -I/usr/local/include -x c -
#include <...> search starts here:
 /usr/local/include
 /X 16/clang/17/include
 /X 16/SDK/System/Library/Frameworks (framework directory)
End of search list.
";

    #[test]
    fn apples_sdk_and_frameworks_are_read() {
        let report = Report(APPLE.as_bytes());
        let text = |lines: Vec<Vec<u8>>| String::from_utf8(lines.join(&b'|')).unwrap();
        assert_eq!(
            text(report.search_lines().collect()),
            "user /usr/local/include|c /X 16/clang/17/include|frameworks /X 16/SDK/System/Library/Frameworks"
        );
        assert_eq!(
            text(report.parts()),
            "/X 16/bin/clang|/var/db/xcode_select_link|/X 16/SDK/SDKSettings.json"
        );
        assert_eq!(report.own_folder().unwrap(), b"/X 16/clang/17/");
        assert_eq!(report.option_for_headers(), None);
    }
}
