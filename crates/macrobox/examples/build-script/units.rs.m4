include(`unit.m4')dnl
pub const GENERATED_BY: &str = "VERSION";
unit(`kilo', 1)
unit(`mega', 2)
