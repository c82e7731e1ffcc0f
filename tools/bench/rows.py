"""The table of rows: what each one runs, and beside which peers."""

import hashlib
import json
import os
import shlex
import socket
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

from . import debian, synthetic

GROWTH = 10
AUTORECONF = ["autoreconf", "--force", "--install"]

Command = list[str]
Generator = Callable[[int], str]


@dataclass(frozen=True)
class Job:
    folder: Path
    command: Command  # Runs with macrobox's links first on PATH.
    peers: dict[str, Command]  # Run with the system's PATH. The first gives the right output.
    larger: Command | None = None  # The same on GROWTH times the input.
    files: list[str] = field(default_factory=list)  # What it writes besides the standard streams.
    fronts_compilers: bool = False  # Whether the links of --compilers are on our PATH too.
    server: Command | None = None  # Runs meanwhile. The row then counts the client's processor time.
    by_tokens: bool = False  # Whether standard output need only have the reference's C tokens.


@dataclass(frozen=True)
class Row:
    name: str
    title: str
    prepare: Callable[[], Job]


def generated(generator: Generator, scale: int, suffix: str = "") -> str:
    """The name of the generator's file in the cache, which changes whenever the generators do."""
    version = hashlib.sha256(Path(synthetic.__file__).read_bytes()).hexdigest()[:8]
    path = debian.CACHE / "generated" / f"{generator.__name__}-{scale}-{version}{suffix}"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        for stale in path.parent.glob(f"{generator.__name__}-{scale}-*"):
            stale.unlink()
        partial = path.with_suffix(".partial")
        partial.write_text(generator(scale))
        partial.rename(path)
    return str(path)


def scalable(command: Command, generator: Generator, peers: dict[str, Command], suffix: str = "") -> Job:
    """Each peer gets the generated file as its last argument."""
    small, large = (generated(generator, scale, suffix) for scale in (1, GROWTH))
    peers = {name: [*peer, small] for name, peer in peers.items()}
    return Job(debian.CACHE, [*command, small], peers, [*command, large])


def m4_on(generator: Generator) -> Job:
    debian.require("m4")
    return scalable(["m4"], generator, {"GNU m4": ["m4"]})


def m4_in(folder: Path, *files: str) -> Job:
    command = debian.recorded_m4(folder)
    return Job(folder, command, {"GNU m4": command}, files=[*files])


def m4_start() -> Job:
    debian.require("m4")
    return Job(debian.CACHE, ["m4", "/dev/null"], {"GNU m4": ["m4", "/dev/null"]})


def c_peers(*arguments: str, tcc: bool) -> dict[str, Command]:
    """tcc takes part wherever it can read the input."""
    debian.require("cpp", "libc6-dev", "clang", "tcc")
    peers = {
        "GNU cpp": ["cpp"],
        "GNU cpp, untracked": ["cpp", "-ftrack-macro-expansion=0"],
        "Clang": ["clang", "-E", "-w"],
    }
    if tcc:
        peers["tcc"] = ["tcc", "-E"]
    return {name: [*command, *arguments] for name, command in peers.items()}


def cpp_in(folder: Path, *arguments: str, tcc: bool = False) -> Job:
    return Job(folder, ["cpp", *arguments], c_peers(*arguments, tcc=tcc))


def linux_arguments() -> list[str]:
    folders = ["arch/x86/include", "arch/x86/include/generated", "include", "arch/x86/include/uapi",
               "arch/x86/include/generated/uapi", "include/uapi", "include/generated/uapi"]
    arguments = ["-nostdinc", "-std=gnu11", "-O2", "-D__KERNEL__", '-DKBUILD_MODNAME="fork"']
    arguments += [f"-I{folder}" for folder in folders]
    for header in ("compiler-version", "kconfig", "compiler_types"):
        arguments += ["-include", f"include/linux/{header}.h"]
    return arguments


def cpp_linux(*arguments: str) -> Job:
    return cpp_in(debian.linux(), *linux_arguments(), *arguments)


def cpp_scan() -> Job:
    """The rules of 100 files, on one thread. GCC, run once for each, gives the right ones."""
    debian.require("clang-tools-19")
    tree, folder = debian.linux(), debian.CACHE / "scan"
    sources = [*sorted(tree.glob("kernel/sched/*.c")), *sorted(tree.glob("kernel/*.c"))]
    # The scheduler's core includes a header from a folder that is not unpacked.
    sources = [source for source in sources if not source.match("sched/core.c")][:100]
    objects = [f"{folder}/{number:03}.o" for number in range(len(sources))]
    commands = [["gcc", *linux_arguments(), "-w", str(source)] for source in sources]
    folder.mkdir(exist_ok=True)
    (folder / "compile_commands.json").write_text(json.dumps([
        {"directory": str(tree), "file": command[-1], "arguments": [*command, "-c", "-o", target]}
        for command, target in zip(commands, objects, strict=True)]))
    (folder / "each.sh").write_text(f"set -e; cd {shlex.quote(str(tree))}\n" + "".join(
        shlex.join([*command, "-M", "-MQ", target]) + "\n" for command, target in zip(commands, objects, strict=True)))
    scanner = ["clang-scan-deps-19", "-j", "1", "-compilation-database", "compile_commands.json"]
    return Job(folder, ["sh", "-c", "macrobox batch . -j1 --deps-only && cat ./*.d"],
               {"GCC": ["sh", "each.sh"], "clang-scan-deps": scanner})


def compile_fork(*settings: str) -> Command:
    return ["env", *settings, "gcc", *linux_arguments(), "-w", "-c", "kernel/fork.c", "-o", "fork.o"]


def build_ccache() -> Job:
    """Every round but the first is a hit that has to preprocess."""
    debian.require("ccache")
    settings = [f"CCACHE_DIR={debian.CACHE}/ccache", "CCACHE_CONFIGPATH=/dev/null", "CCACHE_NODIRECT=1"]
    ours = compile_fork(*settings, "CCACHE_PREFIX_CPP=macrobox-cc", "ccache")
    return Job(debian.linux(), ours, {"ccache with GCC": compile_fork(*settings, "ccache")}, files=["fork.o"])


def build_distcc() -> Job:
    debian.require("distcc")
    with socket.create_server(("127.0.0.1", 0)) as listener:
        port = listener.getsockname()[1]
    server = ["distccd", "--daemon", "--no-detach", "--listen", "127.0.0.1", "--allow", "127.0.0.1",
              "--port", str(port), "--log-file", "/dev/null", *([] if os.geteuid() else ["--user", "nobody"])]
    command = compile_fork(f"DISTCC_DIR={debian.CACHE}", f"DISTCC_HOSTS=127.0.0.1:{port}", "DISTCC_FALLBACK=0", "distcc")
    return Job(debian.linux(), command, {"distcc with GCC": command}, files=["fork.o"],
               fronts_compilers=True, server=server)


def cpp_libstdcxx() -> Job:
    debian.require("g++")
    folder = debian.prepared("libstdc++", "echo '#include <bits/stdc++.h>' >library.cc")
    return cpp_in(folder, "-std=c++20", "library.cc")


def cpp_openssl() -> Job:
    debian.require("libssl-dev")
    # asn1_mac.h is nothing but an #error.
    folder = debian.prepared(
        "openssl", "ls /usr/include/openssl | sed '/asn1_mac/d; s|.*|#include <openssl/&>|' >headers.c")
    return cpp_in(folder, "headers.c", tcc=True)


def cpp_pcpp() -> Job:
    """pcpp knows no target and no #include_next, so both sides are told the macros and an order of folders."""
    debian.require("libssl-dev", "libgcc-12-dev")
    folder = debian.prepared("ssl-header", "echo '#include <openssl/ssl.h>' >ssl.c")
    arguments = ["-D__x86_64__", "-D__LP64__", "-D__linux__", "-I/usr/include/x86_64-linux-gnu", "-I/usr/include",
                 "-I/usr/lib/gcc/x86_64-linux-gnu/12/include", "ssl.c"]
    standard = ["-D__STDC__=1", "-D__STDC_HOSTED__=1", "-D__STDC_VERSION__=199901L"]
    return Job(folder, ["macrobox-cpp", "-undef", "-nostdinc", "-std=gnu99", *arguments],
               {"pcpp": [debian.from_pypi("pcpp", "1.30"), *standard, *arguments]}, by_tokens=True)


def cpp_boost() -> Job:
    debian.require("libboost-dev")
    return scalable(["cpp", "-P"], synthetic.boost_tables, c_peers("-P", tcc=True), ".c")


def gpp_on(generator: Generator, *options: str) -> Job:
    debian.require("gpp")
    return scalable(["gpp", *options], generator, {"gpp": ["gpp", *options]})


def gpp_manuals(scale: int) -> str:
    return (debian.gpp_manual() / "manual").read_text() * 100 * scale


def pp_template() -> Job:
    debian.require("m4")
    small, large = (generated(synthetic.pp_hosts, scale) for scale in (1, GROWTH))
    return Job(debian.CACHE, ["pp", small], {"GNU m4": ["m4", generated(synthetic.m4_hosts, 1)]}, ["pp", large])


def autotool(folder: Path, command: Command, *files: str) -> Job:
    """Each run starts without autom4te.cache, as in a fresh checkout."""
    def uncached(*words: str) -> Command:
        return ["sh", "-c", 'rm -rf autom4te.cache; exec "$@"', "sh", *words]

    return Job(folder, uncached("macrobox", *command), {"Autoconf": uncached(*command)}, files=[*files])


def whole_autoreconf(folder: Path) -> Job:
    # The folder has had a first run, which adds files and says so. Later ones are alike.
    # The installed programs repeat a warning at each step, and ours give it once.
    command = [*AUTORECONF, "--warnings=no-obsolete"]
    return autotool(folder, command, "aclocal.m4", "configure", "config.h.in", "Makefile.in")


def first_autoreconf() -> Job:
    """The first run on a machine, which has to ask the installed programs about themselves."""
    job = whole_autoreconf(debian.small_library())
    forget = ["sh", "-c", 'rm -rf "${XDG_CACHE_HOME:?}/macrobox"; exec "$@"', "sh"]
    return replace(job, command=[*forget, *job.command])


def whole_autotest() -> Job:
    command = ["autom4te", "--language=autotest", "--force", "-o", "testsuite", "tests/testsuite.at"]
    return autotool(debian.autotest_input(), command, "testsuite")


def whole_bison() -> Job:
    command = ["bison", "--header", "--output=sum.c", "sum.y"]
    return Job(debian.bison_input(), command, {"GNU m4": command}, files=["sum.c", "sum.h"])


ROWS = [
    Row("m4-autoconf", "m4: autoconf on Open vSwitch", lambda: m4_in(debian.autoconf_input(), "traces")),
    Row("m4-autotest", "m4: autotest on Open vSwitch", lambda: m4_in(debian.autotest_input(), "traces")),
    Row("m4-selinux", "m4: the SELinux reference policy", lambda: m4_in(debian.selinux_policy())),
    Row("m4-loop", "m4: a loop of 100,000 steps", lambda: m4_on(synthetic.m4_loop)),
    Row("m4-text", "m4: 16 MB of text", lambda: m4_on(synthetic.m4_prose)),
    Row("m4-recursion", "m4: recursion over 5,000 items", lambda: m4_on(synthetic.m4_list)),
    Row("m4-start", "m4: start-up", m4_start),
    Row("cpp-linux", "cpp: Linux's kernel/fork.c", lambda: cpp_linux("kernel/fork.c")),
    Row("cpp-rule", "cpp -M: Linux's kernel/fork.c", lambda: cpp_linux("-M", "kernel/fork.c")),
    Row("cpp-scan", "batch: rules of 100 Linux files", cpp_scan),
    Row("cpp-libstdc++", "cpp: all of libstdc++", cpp_libstdcxx),
    Row("cpp-boost", "cpp: Boost.Preprocessor arithmetic", cpp_boost),
    Row("cpp-openssl", "cpp: all of OpenSSL's headers", cpp_openssl),
    Row("cpp-pcpp", "macrobox-cpp: OpenSSL's ssl.h", cpp_pcpp),
    Row("build-ccache", "ccache: a hit that preprocesses", build_ccache),
    Row("build-distcc", "distcc: the client's processor", build_distcc),
    Row("gpp-text", "gpp: 16 MB of text", lambda: gpp_on(synthetic.prose)),
    Row("gpp-manual", "gpp: its manual, 100 times", lambda: gpp_on(gpp_manuals, "-H", "-Dhtml")),
    Row("gpp-macros", "gpp: 2,500 macros", lambda: gpp_on(synthetic.gpp_macros)),
    Row("pp-template", "pp: a template of 150,000 lines", pp_template),
    Row("pp-text", "pp: 16 MB of text", lambda: scalable(["pp"], synthetic.prose, {"cat": ["cat"]})),
    Row("whole-small", "autoreconf: a small library", lambda: whole_autoreconf(debian.small_library())),
    Row("whole-first", "autoreconf: the same, first run", first_autoreconf),
    Row("whole-autoreconf", "autoreconf: Open vSwitch",
        lambda: whole_autoreconf(debian.open_vswitch("autoreconf", " ".join(AUTORECONF)))),
    Row("whole-autoconf", "autoconf: Open vSwitch",
        lambda: autotool(debian.autoconf_input(), ["autoconf", "--force"], "configure")),
    Row("whole-autotest", "autom4te: Open vSwitch's tests", whole_autotest),
    Row("whole-bison", "bison, with our m4", whole_bison),
]
