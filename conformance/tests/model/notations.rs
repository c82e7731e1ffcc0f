//! How each dialect spells the model's constructs. A statement is whole lines.

pub trait Notation {
    fn variable(&self, name: &str) -> String {
        self.call(name, &[])
    }

    fn parameter(&self, _index: usize, name: &str) -> String {
        self.variable(name)
    }

    fn call(&self, name: &str, arguments: &[String]) -> String {
        match arguments {
            [] => name.to_owned(),
            _ => format!("{name}({})", arguments.join(",")),
        }
    }

    fn is_defined(&self, name: &str) -> String {
        self.call("defined", &[name.to_owned()])
    }

    /// A comparison or a logical operator.
    fn operator(&self, operator: &str) -> String {
        operator.to_owned()
    }

    fn sum(&self, left: &str, right: &str) -> String {
        format!("({left})+({right})")
    }

    fn multiple(&self, factor: u8, number: &str) -> String {
        format!("{factor}*({number})")
    }

    fn assign(&self, name: &str, value: i32) -> String {
        self.define(name, &[], &value.to_string())
    }

    fn define(&self, name: &str, parameters: &[String], body: &str) -> String;
    fn undefine(&self, name: &str) -> String;
    fn conditional(&self, condition: &str, then: &str, other: &str) -> String;
    fn include(&self, file: &str) -> String;
}

pub struct M4;

impl Notation for M4 {
    fn parameter(&self, index: usize, _: &str) -> String {
        format!("${}", index + 1)
    }

    fn is_defined(&self, name: &str) -> String {
        format!("ifdef(`{name}',1,0)")
    }

    fn define(&self, name: &str, _: &[String], body: &str) -> String {
        format!("define(`{name}',`{body}')dnl\n")
    }

    fn undefine(&self, name: &str) -> String {
        format!("undefine(`{name}')dnl\n")
    }

    fn conditional(&self, condition: &str, then: &str, other: &str) -> String {
        format!("ifelse(eval({condition}),1,`{then}',`{other}')dnl\n")
    }

    fn include(&self, file: &str) -> String {
        format!("include(`{file}')dnl\n")
    }
}

/// cpp's, which is also gpp's in its default, cpp and Prolog modes.
pub struct Hash;

impl Notation for Hash {
    fn define(&self, name: &str, parameters: &[String], body: &str) -> String {
        let head = self.call(name, parameters);
        format!("{}#define {head} {body}\n", self.undefine(name))
    }

    fn undefine(&self, name: &str) -> String {
        format!("#undef {name}\n")
    }

    fn conditional(&self, condition: &str, then: &str, other: &str) -> String {
        format!("#if {condition}\n{then}#else\n{other}#endif\n")
    }

    fn include(&self, file: &str) -> String {
        format!("#include \"{file}\"\n")
    }
}

/// A mode of gpp in which meta-macros are called like any other.
pub struct Markup {
    start: &'static str,
    short_end: &'static str,
    /// What comes before, between and after the arguments.
    list: [&'static str; 3],
    /// The characters of operators that need a backslash in an argument.
    special: &'static str,
}

pub const TEX: Markup = Markup {
    start: "\\",
    short_end: "",
    list: ["{", "}{", "}"],
    special: "",
};

pub const HTML: Markup = Markup {
    start: "<#",
    short_end: ">",
    list: [" ", "|", ">"],
    special: "<>|",
};

pub const XHTML: Markup = Markup {
    short_end: "/>",
    list: [" ", "|", "/>"],
    ..HTML
};

impl Markup {
    fn line(&self, name: &str, arguments: &[&str]) -> String {
        let arguments: Vec<_> = arguments.iter().map(ToString::to_string).collect();
        self.call(name, &arguments) + "\n"
    }
}

impl Notation for Markup {
    fn call(&self, name: &str, arguments: &[String]) -> String {
        let (start, [open, separator, close]) = (self.start, self.list);
        match arguments {
            [] => format!("{start}{name}{}", self.short_end),
            _ => format!("{start}{name}{open}{}{close}", arguments.join(separator)),
        }
    }

    fn operator(&self, operator: &str) -> String {
        (self.special.chars()).fold(operator.to_owned(), |text, special| {
            text.replace(special, &format!("\\{special}"))
        })
    }

    fn define(&self, name: &str, parameters: &[String], body: &str) -> String {
        self.line("define", &[&self.call(name, parameters), body])
    }

    fn undefine(&self, name: &str) -> String {
        self.line("undef", &[name])
    }

    fn conditional(&self, condition: &str, then: &str, other: &str) -> String {
        let open = self.line("if", &[condition]);
        let [middle, close] = ["else", "endif"].map(|name| self.line(name, &[]));
        format!("{open}{then}{middle}{other}{close}")
    }

    fn include(&self, file: &str) -> String {
        self.line("include", &[file])
    }
}

pub struct Pp;

impl Notation for Pp {
    fn variable(&self, name: &str) -> String {
        format!("@{name}")
    }

    fn call(&self, name: &str, arguments: &[String]) -> String {
        format!("@{name}({})", arguments.join(","))
    }

    fn is_defined(&self, name: &str) -> String {
        format!("@?{name}")
    }

    fn sum(&self, left: &str, right: &str) -> String {
        format!("@sum({left},{right})")
    }

    /// pp can only add.
    fn multiple(&self, factor: u8, number: &str) -> String {
        self.call("sum", &vec![number.to_owned(); factor.into()])
    }

    fn assign(&self, name: &str, value: i32) -> String {
        format!("@define({name},{value})\n")
    }

    fn define(&self, name: &str, parameters: &[String], body: &str) -> String {
        let head = [&[name.to_owned()], parameters].concat().join(",");
        format!("@function({head}){body}@endfun\n")
    }

    fn undefine(&self, name: &str) -> String {
        format!("@undef({name})\n")
    }

    fn conditional(&self, condition: &str, then: &str, other: &str) -> String {
        format!("@if({condition})\n{then}@else\n{other}@endif\n")
    }

    fn include(&self, file: &str) -> String {
        format!("@include({file})\n")
    }
}
