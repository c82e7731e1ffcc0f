//! The standard modes, written as the options that they stand for.

use super::charset::Charset;
use super::{CallSyntax, Comment, Sequence, Syntax};

pub(crate) struct Standard {
    /// The names that `#mode standard` takes.
    pub(crate) names: &'static [&'static str],
    user: [&'static str; 9],
    /// The syntax of meta-macros, if it differs from that of user macros.
    meta: Option<[&'static str; 7]>,
    preserve_lf: bool,
    operators: Option<&'static str>,
    comments: &'static [StandardComment],
}

/// Modifiers, start, end, string-quote character and warning character.
type StandardComment = [&'static str; 5];

pub(crate) const DEFAULT: Standard = Standard {
    names: &["default"],
    user: ["", "", "(", ",", ")", "(", ")", "#", "\\"],
    meta: Some(["#", "\n", " ", " ", "\n", "(", ")"]),
    preserve_lf: false,
    operators: None,
    comments: &[],
};

const C_STRING: StandardComment = ["sss", "\"", "\"", "\\", "\n"];

pub(crate) const CPP: Standard = Standard {
    names: &["cpp", "C"],
    user: ["", "", "(", ",", ")", "(", ")", "#", ""],
    meta: Some(["\n#\\w", "\n", " ", " ", "\n", "", ""]),
    preserve_lf: true,
    operators: None,
    comments: &[
        ["ccc", "/*", "*/", "", ""],
        ["ccc", "//", "\n", "", ""],
        ["ccc", "\\\n", "", "", ""],
        C_STRING,
        ["sss", "'", "'", "\\", "\n"],
    ],
};

pub(crate) const TEX: Standard = Standard {
    names: &["tex", "TeX"],
    user: ["\\", "", "{", "}{", "}", "{", "}", "#", "@"],
    meta: None,
    ..DEFAULT
};

pub(crate) const HTML: Standard = Standard {
    names: &["html", "HTML"],
    user: ["<#", ">", "\\B", "|", ">", "<", ">", "#", "\\"],
    ..TEX
};

pub(crate) const XHTML: Standard = Standard {
    names: &["xhtml", "XHTML"],
    user: ["<#", "/>", "\\B", "|", "/>", "<", ">", "#", "\\"],
    ..TEX
};

pub(crate) const PROLOG: Standard = Standard {
    names: &["prolog", "Prolog"],
    operators: Some("+-*/\\^<>=`~:.?@#&"),
    comments: &[
        ["css", "\\!o/*", "*/", "", ""],
        ["css", "%", "\n", "", ""],
        ["cii", "\\\n", "", "", ""],
        ["sss", "\"", "\"", "", "\n"],
        ["sss", "\\!#'", "'", "", "\n"],
    ],
    ..CPP
};

pub(crate) const STANDARDS: [&Standard; 6] = [&DEFAULT, &CPP, &TEX, &HTML, &XHTML, &PROLOG];

impl Standard {
    pub(crate) fn syntax(&self) -> Syntax {
        let mut syntax = Syntax::default();
        // An empty syntax has no comments for the mode's own to conflict with.
        let _ = self.apply(&mut syntax);
        syntax
    }

    /// Adds the mode to what earlier options have put in `syntax`.
    pub(crate) fn apply(&self, syntax: &mut Syntax) -> Result<(), &'static str> {
        let [user @ .., quote] = self.user;
        syntax.set_user(user.map(Sequence::standard), quote.bytes().next());
        syntax.meta = match self.meta {
            Some(meta) => CallSyntax::new(meta.map(Sequence::standard)),
            None => syntax.user.clone(),
        };
        syntax.preserve_lf |= self.preserve_lf;
        if let Some(operators) = self.operators {
            syntax.charsets.operator = Charset::of(operators.bytes());
        }
        (self.comments.iter()).try_for_each(|&row| syntax.add_comment(comment(row)?))
    }
}

impl Syntax {
    /// Changes the syntax to the one that `#mode` is read in, where `"..."` is a C string.
    pub(crate) fn add_c_strings(&mut self) {
        self.preserve_lf = true;
        if let Ok(string) = comment(C_STRING) {
            self.remove_comment(&string.start);
            self.comments.push(string);
        }
    }
}

fn comment(row: StandardComment) -> Result<Comment, &'static str> {
    let [modifiers, start, end, quote, warning] = row;
    let [start, end] = [start, end].map(Sequence::standard);
    Ok(Comment {
        quote: quote.bytes().next(),
        warning: warning.bytes().next(),
        ..Comment::new(modifiers.as_bytes(), start, end)?
    })
}
