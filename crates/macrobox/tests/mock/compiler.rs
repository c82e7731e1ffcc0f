//! A program that answers cpp's questions as GCC does, so that the tests need no compiler.
//!
//! It is built by `mock/mod.rs`, since `macrobox-cc` trusts no script. Its version is in the file
//! `version` beside it, and each call adds a line to the file `calls` there. It has the built-ins
//! whose names end in `yes`, defines `FLAG_x` under `-fx`, and refuses `-fbad`. To any other job
//! it replies with its arguments.

use std::io::{Write, read_to_string, stdin};
use std::{env, fs, process};

fn main() {
    let program = env::current_exe().unwrap();
    let home = program.parent().unwrap();
    let arguments: Vec<_> = env::args().skip(1).collect();
    let has = |word: &str| arguments.iter().any(|argument| argument == word);
    let calls = fs::File::options()
        .append(true)
        .create(true)
        .open(home.join("calls"));
    let line = format!("{}\n", arguments.join(" "));
    calls.unwrap().write_all(line.as_bytes()).unwrap();

    if has("-fbad") {
        eprintln!("gcc: error: no such flag as '-fbad'");
        process::exit(3);
    } else if !has("-") {
        print!("compiler got {line}");
    } else if has("-v") {
        let version = fs::read_to_string(home.join("version")).unwrap();
        describe(&version, &arguments, &home.display().to_string());
    } else {
        read_to_string(stdin()).unwrap().lines().for_each(answer);
    }
}

fn describe(version: &str, arguments: &[String], home: &str) {
    eprintln!("Target: mock-linux\n {home}/version -E -quiet");
    if arguments.iter().any(|word| word == "-fodd") {
        eprintln!("cc1: warning: '-fodd' is odd");
    }
    let later = format!("{home}/later");
    let later_exists = fs::exists(&later).unwrap();
    if !later_exists {
        eprintln!("ignoring nonexistent directory \"{later}\"");
    }
    eprintln!("#include <...> search starts here:\n {home}/include");
    if later_exists {
        eprintln!(" {later}");
    }
    eprintln!("End of search list.");

    println!("# 0 \"<built-in>\"\n#define __STDC_VERSION__ 201710L\n#define __GNUC__ {version}");
    println!("#define __GNUC_MINOR__ 1\n#define __GNUC_PATCHLEVEL__ 0");
    for name in arguments.iter().filter_map(|word| word.strip_prefix("-f")) {
        println!("#define FLAG_{} 1", name.replace(['-', '=', '.'], "_"));
    }
    println!("# 1 \"<stdin>\"\n\"__has_attribute\"\n\"__has_builtin\"");
}

fn answer(line: &str) {
    match line.split(' ').collect::<Vec<_>>()[..] {
        ["@", number, test] => println!("@ {number} {}", u8::from(test.ends_with("yes)"))),
        ["#pragma", "GCC", pragma] => {
            println!("{line}");
            if let Some(name) = pragma.split('"').nth(1) {
                println!("#define TARGET_{name} 1");
            }
        }
        _ if line == "\"the end\"" => println!("{line}"),
        _ => {}
    }
}
