//! What becomes of the flags that are meant for the compiler.
//!
//! Most act on preprocessing only through the predefined macros and the standard folders, so the
//! compiler is asked under them and cpp need not know them. These lists hold the exceptions.
//! A name that ends in `*` stands for every flag that starts with the rest.

use crate::config::language::Standard;
use crate::platform::Profile;

/// Flags that change the result in a way that cpp does not have, or ask for something else than preprocessing.
const UNSUPPORTED: &str = "-### -M* -X* -i* -wrapper --analyze -rewrite-* -fborland-extensions \
    -fbuiltin-module-map -fimplicit-module-maps -fcanon-prefix-map \
    -fdebug-cpp -fdiagnostics-add-output=* -fdiagnostics-set-output=* -fkeep-system-includes -fmodule-header* \
    -fms-compatibility -fno-digraphs -fno-system-header-prefix=* -frewrite-imports -frewrite-includes \
    -fserialize-diagnostics* -fsystem-header-prefix=* -fuse-line-directives";

/// Flags that have the compiler load or run code that the command line chooses.
const LOADING_CODE: &str = "-B* -specs=* --config=* -fcompare-debug* -foffload* -fopenmp-targets=* \
    -fpass-plugin* -fplugin* -fself-test*";

/// Flags that change no macro and no folder. Asked under them, a compiler would write files, change the
/// form of its answer, or have to be asked anew for every source.
const IRRELEVANT: &str = "-fcrash-diagnostics* -fdebug-prefix-map=* -fdump-* -fminimize-whitespace \
    -fmodule-file=* -fmodule-mapper=* -fmodule-output* -fopt-info* -foptimization-record-file=* \
    -fproc-stat-report* -frandom-seed=* -fsave-optimization-record* -fsyntax-only -ftime-report* -ftime-trace* \
    -gen-* -module-*";

/// Flags that choose another system or library than the compiler's own, of which a profile knows nothing.
const BEYOND_PROFILES: &str = "--config=* --gcc-install-dir=* --gcc-toolchain=* --target=* -arch -cxx-isystem* \
    -nobuiltininc -nostdlibinc -resource-dir=* -stdlib=*";

/// Flags under which a built-in target does not always predefine what its compiler does.
const INEXACT: &str = "-B* -specs=* -imulti* --param=* -fbuilding-libgcc -fgimple -fno-hosted -mandroid -mbionic \
    -mgeneral-regs-only -miamcu -muclibc -march=native -mcpu=* -mtune=native";

fn is_in(list: &str, flag: &[u8]) -> bool {
    list.as_bytes()
        .split(|&byte| byte == b' ')
        .any(|name| match name {
            [start @ .., b'*'] => flag.starts_with(start),
            _ => flag == name,
        })
}

/// Whether a flag that has no row of its own in the table of options must be refused.
pub(super) fn is_unsupported(flag: &[u8]) -> bool {
    is_in(UNSUPPORTED, flag)
}

pub(super) fn loads_code(flag: &[u8]) -> bool {
    is_in(LOADING_CODE, flag)
}

/// Format 1 of a profile has no facts for the standards after C23 and C++23.
pub(super) fn needs_compiler(flag: &[u8]) -> bool {
    let standard = flag.strip_prefix(b"-std=").and_then(Standard::named);
    is_in(BEYOND_PROFILES, flag) || standard.is_some_and(|it| it.year > 2023)
}

/// Whether the compiler's answer may depend on `flag`. That of an `-f` or `-g` flag with a path does not.
pub(super) fn matters(flag: &[u8]) -> bool {
    let names_file = matches!(flag, [b'-', b'f' | b'g', ..]) && flag.contains(&b'/');
    !names_file && !is_in(IRRELEVANT, flag)
}

/// Whether a built-in `profile` is sure to treat `flag` as its compiler does. It checks no values.
pub(super) fn is_exactly_known(flag: &[u8], profile: &Profile) -> bool {
    if is_in(INEXACT, flag) || needs_compiler(flag) {
        return false;
    }
    match flag {
        [b'-', b'W', name @ ..] => match name.strip_prefix(b"error=") {
            Some(name) => profile.lists(&[b"-W", name].concat()),
            None => profile.lists(flag) || name.starts_with(b"no-") && !name.contains(&b'='),
        },
        [b'-', b'f' | b'm', ..] => profile.lists(flag),
        [b'-', b'g', rest @ ..] => matches!(
            rest.strip_prefix(b"gdb").unwrap_or(rest),
            [] | [b'0'..=b'3']
        ),
        _ => true,
    }
}
