//! Which tools autoreconf runs, and what they leave.

use crate::Package;

const FULL: &str =
    "AC_CONFIG_HEADERS([config.h])AC_CONFIG_AUX_DIR([aux])AC_REQUIRE_AUX_FILE([install-sh])dnl
AM_INIT_AUTOMAKE LT_INIT";

fn full_package() -> Package {
    let package = Package::new(FULL);
    package.write("Makefile.am", "ACLOCAL_AMFLAGS = -I m4 ${MORE_FLAGS}\n");
    package
}

#[test]
fn once_the_installation_is_known_only_automake_and_libtoolize_are_started() {
    let package = full_package();
    package.succeed("macrobox autoreconf -fi");
    assert_eq!(
        package.read("configure"),
        "#!/bin/sh\nautomake libtool of the package\n"
    );
    assert_eq!(package.read("Makefile.in"), "name\n");
    assert_eq!(package.read("aux/install-sh"), "the installed install-sh\n");
    package.started();
    // aclocal's run is in the cache, and autoconf, autoheader and automake share the other.
    assert_eq!(package.succeed("macrobox autoreconf -fi").m4_runs, 1);
    assert_eq!(
        package.started(),
        "libtoolize --copy --force\nautomake --add-missing --copy --force-missing\n"
    );
}

#[test]
fn no_result_is_older_than_its_sources() {
    let package = full_package();
    let results = ["aclocal.m4", "configure", "config.h.in", "Makefile.in"];
    package.succeed("macrobox autoreconf -i && touch -t 200001010000 * && touch configure.ac");
    package.started();
    package.succeed("macrobox autoreconf");
    assert_eq!(package.started(), "automake \n");
    let time = |name| package.path(name).metadata().unwrap().modified().unwrap();
    let times = results.map(time);
    assert!(
        time("configure.ac") <= times[0] && times.is_sorted(),
        "{times:?}"
    );
    package.succeed("macrobox autoreconf");
    assert_eq!(package.started(), "automake --no-force\n");
    assert_eq!(results.map(time)[..3], times[..3]);
    package.succeed("touch -r Makefile.in Makefile.am && macrobox autoreconf");
    assert_eq!(package.started(), "automake \n");
}

#[test]
fn subpackages_are_remade_in_their_own_folders() {
    let package = Package::new("AC_CONFIG_SUBDIRS([sub none])");
    package.write(
        "sub/configure.ac",
        "AC_INIT\nm4_include([part])esyscmd([cat part])",
    );
    package.write("sub/part", "part ");
    package.succeed("macrobox autoreconf --no-recursive");
    assert!(!package.path("sub/configure").exists());
    package.succeed("cd .. && macrobox autoreconf package");
    assert_eq!(package.read("sub/configure"), "#!/bin/sh\npart part\n");
    package.write("sub/configure.ac", "AC_INIT AC_CONFIG_SUBDIRS([..])");
    assert!(
        package
            .fail("macrobox autoreconf")
            .contains("contains itself")
    );
}

#[test]
fn variables_name_the_tools_and_a_failure_keeps_its_status() {
    let package = full_package();
    let tools = "ACLOCAL='echo aclocal' MORE_FLAGS=--more AUTOHEADER='echo $WARNINGS' AUTOMAKE='exit 63; :'";
    package.succeed("macrobox autoreconf -i");
    let outcome = package.run(&format!("{tools} macrobox autoreconf -f -I a -Wcross"));
    assert_eq!(
        outcome.stdout,
        "aclocal -I a --force -I m4 --more\ncross --include=a --force\n"
    );
    assert_eq!(outcome.status, 63);
    let outcome = package.run("LIBTOOLIZE=nonesuch macrobox autoreconf -i");
    assert!(
        outcome.stderr.contains("Can't exec \"nonesuch\""),
        "{outcome:?}"
    );
    package.succeed(
        "rm Makefile.in; AUTOCONF='env macrobox autoconf' macrobox autoreconf -f; test -s Makefile.in",
    );
}

#[test]
fn a_hand_written_aclocal_m4_stays_and_a_missing_file_is_an_error() {
    let package = Package::new("THIRD_PARTY AC_REQUIRE_AUX_FILE([install-sh])");
    package.write("aclocal.m4", "AC_DEFUN([THIRD_PARTY], [by hand])");
    assert_eq!(
        package.fail("macrobox autoreconf -f"),
        "configure.ac: error: required file 'install-sh' not found\n\
         configure.ac:   try running autoreconf --install\n"
    );
    assert_eq!(package.read("configure"), "#!/bin/sh\nby hand\n");
    package.succeed("macrobox autoreconf --install --symlink");
    assert!(package.path("install-sh").is_symlink());
}
