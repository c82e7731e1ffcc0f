//! What the entries of a database write, as far as that bears on other entries: precompiled
//! headers, and programs that several sources are compiled into at once.

use std::collections::{HashMap, HashSet};

use macrobox_kernel::host::path::{base_name, normal, suffix, with_suffix};
use macrobox_kernel::message;

use super::database::{Database, Entry};

/// Paths are absolute and [`normal`].
#[derive(Default)]
pub(super) struct Outputs {
    /// The source of each precompiled header.
    precompiled: HashMap<Vec<u8>, Vec<u8>>,
    /// The outputs of several different sources. Bear splits `cc a.c b.c -o app` into such entries.
    shared: HashSet<Vec<u8>>,
}

impl Outputs {
    pub(super) fn of(database: &Database) -> Self {
        let (mut outputs, mut sources) = (Self::default(), HashMap::new());
        for entry in (0..).map_while(|index| database.entry(index)) {
            let Some(output) = entry.named_output().map(|path| normal(&entry.locate(path))) else {
                continue;
            };
            let source = normal(&entry.locate(&entry.file));
            if matches!(suffix(&output), b".gch" | b".pch") {
                outputs.precompiled.insert(output, source);
            } else if *sources
                .entry(output.clone())
                .or_insert_with(|| source.clone())
                != source
            {
                outputs.shared.insert(output);
            }
        }
        outputs
    }

    /// The entry's arguments, with an object file of its own, and with each precompiled header's source in its place.
    pub(super) fn arguments(&self, entry: &Entry) -> Vec<Vec<u8>> {
        let mut words = entry.arguments.clone();
        for at in 1..words.len() {
            if let Some(source) = self.source_of(&words[at - 1], &words[at], entry) {
                (words[at - 1], words[at]) = (b"-include".into(), source.clone());
            }
        }
        // The last `-o` counts. CMake's `output` can be relative to another folder than `directory`.
        if let Some(output) = &entry.output {
            words.splice(..0, [b"-o".into(), output.clone()]);
        }
        if let Some(program) =
            (entry.named_output()).filter(|path| self.shared.contains(&normal(&entry.locate(path))))
        {
            // The name that GCC's `-save-temps` would give.
            words.extend([
                b"-o".into(),
                message!(program, "-", with_suffix(base_name(&entry.file), b".o")),
            ]);
        }
        words
    }

    /// Meson names only the precompiled header: to Clang by its path, and to GCC as the `.gch` that
    /// an `-include` finds in an `-I` folder. The header itself is on no search path.
    fn source_of(&self, option: &[u8], name: &[u8], entry: &Entry) -> Option<&Vec<u8>> {
        let source = |path: &[u8]| self.precompiled.get(&normal(&entry.locate(path)));
        match option {
            b"-include-pch" => source(name),
            b"-include" => {
                let folders = entry
                    .arguments
                    .iter()
                    .filter_map(|word| word.strip_prefix(b"-I"));
                let mut sources =
                    folders.filter_map(|folder| source(&message!(folder, "/", name, ".gch")));
                sources.find(|source| base_name(source) == base_name(name))
            }
            _ => None,
        }
    }
}
