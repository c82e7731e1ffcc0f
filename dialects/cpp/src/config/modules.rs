//! What a translation unit says of C++20 modules, and how build systems are told: in a rule
//! for make, or in the JSON of the paper P1689.

use macrobox_kernel::message;

/// The module that a translation unit is part of, and those that it imports.
#[derive(Default)]
pub struct Modules {
    /// The name in the module declaration, with its partition.
    declared: Option<Vec<u8>>,
    is_exported: bool,
    /// In order, and perhaps with repeats.
    imported: Vec<Vec<u8>>,
}

impl Modules {
    /// Records `module name;`. An implementation unit imports its interface.
    pub fn declare(&mut self, name: Vec<u8>, is_exported: bool) {
        // `module;` and `module :private;` only divide the file.
        if name.is_empty() || name.starts_with(b":") {
            return;
        }
        if !is_exported && !name.contains(&b':') {
            self.imported.push(name.clone());
        }
        (self.declared, self.is_exported) = (Some(name), is_exported);
    }

    /// Records `import name;`. A bare partition belongs to the declared module.
    pub fn import(&mut self, name: &[u8]) {
        let declared = self.declared.as_deref().unwrap_or_default();
        let primary = declared.split(|&byte| byte == b':').next();
        let prefix = primary.filter(|_| name.starts_with(b":"));
        self.imported
            .push(message!(prefix.unwrap_or_default(), name));
    }

    /// The module or partition that compiling the unit makes.
    pub fn provided(&self) -> Option<&[u8]> {
        (self.declared.as_deref()).filter(|name| self.is_exported || name.contains(&b':'))
    }

    /// The modules that must be compiled first, each once.
    pub fn required(&self) -> impl Iterator<Item = &[u8]> {
        let mut seen = std::collections::HashSet::new();
        (self.imported.iter().map(Vec::as_slice)).filter(move |name| seen.insert(*name))
    }

    /// The P1689 file, laid out as GCC's is. The last of `targets` is the primary output.
    pub fn p1689(&self, targets: &[Vec<u8>]) -> Vec<u8> {
        let mut text = message!("{\n\"rules\": [\n{\n");
        if let Some((primary, others)) = targets.split_last() {
            text.extend(message!(
                "\"primary-output\": ",
                json_string(primary),
                ",\n"
            ));
            if !others.is_empty() {
                let others: Vec<_> = others.iter().map(|name| json_string(name)).collect();
                text.extend(message!(
                    "\"outputs\": [\n",
                    others.join(&b",\n"[..]),
                    "\n],\n"
                ));
            }
        }
        let named = |name| message!("{\n\"logical-name\": ", json_string(name));
        if let Some(name) = self.provided() {
            let is_interface = format!(",\n\"is-interface\": {}\n", self.is_exported);
            text.extend(message!(
                "\"provides\": [\n",
                named(name),
                is_interface,
                "}\n],\n"
            ));
        }
        let required: Vec<_> = self
            .required()
            .map(|name| message!(named(name), "\n}\n"))
            .collect();
        text.extend(message!(
            "\"requires\": [\n",
            required.join(&b",\n"[..]),
            "]\n"
        ));
        text.extend(b"}\n],\n\"version\": 0,\n\"revision\": 0\n}\n");
        text
    }
}

fn json_string(text: &[u8]) -> Vec<u8> {
    let escape = |&byte: &u8| match byte {
        b'"' | b'\\' => vec![b'\\', byte],
        ..b' ' => format!("\\u{byte:04x}").into_bytes(),
        _ => vec![byte],
    };
    message!("\"", text.iter().flat_map(escape).collect::<Vec<_>>(), "\"")
}
