"""Real inputs from Debian 12's packages, each prepared once in a cache outside the checkout."""

import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "macrobox-benchmark"
CLIENTS = Path(__file__).resolve().parent.parent / "clients"
SYSTEM_PATH = "/usr/bin:/bin"

# Stands in for m4 while a project's own build runs, so that a row times the very command line that
# the project uses. The last call whose arguments contain $RECORD is kept.
RECORDER = """#!/bin/sh
case "$*" in *"$RECORD"*) printf '%s\\n' "$@" >"$RECORD_FILE" ;; esac
exec /usr/bin/m4 "$@"
"""


def require(*packages: str) -> None:
    """Installs the packages that are missing. apt asks before it does."""
    missing = [package for package in packages if not is_installed(package)]
    if missing:
        sudo = ["sudo"] if os.geteuid() else []
        command = [*sudo, "apt-get", "install", "--no-install-recommends", *missing]
        print("$", *command, file=sys.stderr)
        if subprocess.run(command, stdout=sys.stderr).returncode:
            raise SystemExit(f"benchmark: cannot go on without {' '.join(missing)}")


def is_installed(package: str) -> bool:
    return query(package, "db:Status-Status") == "installed"


def query(package: str, field: str) -> str:
    command = ["dpkg-query", "--show", f"--showformat=${{{field}}}", package]
    return subprocess.run(command, capture_output=True, text=True).stdout


def prepared(name: str, script: str) -> Path:
    """A folder that `script` has filled. It is made again if the script changes or was cut short."""
    folder = CACHE / name
    stamp = folder / ".prepared"
    if stamp.exists() and stamp.read_text() == script:
        return folder
    print(f"preparing {folder}", file=sys.stderr)
    shutil.rmtree(folder, ignore_errors=True)
    recorder = folder / ".recorder/m4"
    recorder.parent.mkdir(parents=True)
    recorder.write_text(RECORDER)
    recorder.chmod(0o755)
    environment = {"PATH": SYSTEM_PATH, "LC_ALL": "C", "RECORDER": str(recorder),
                   "RECORD_FILE": str(folder / ".arguments")}
    done = subprocess.run(["sh", "-ec", script], cwd=folder, env=environment, text=True,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if done.returncode:
        raise SystemExit(f"{done.stdout[-2000:]}\nbenchmark: cannot prepare {folder}")
    stamp.write_text(script)
    return folder


def from_pypi(name: str, version: str) -> str:
    """The command of a package that Debian lacks, installed in an environment of its own."""
    folder = CACHE / f"{name}-{version}"
    if not (folder / "bin" / name).exists():
        require("python3-venv")
        for command in (["/usr/bin/python3", "-m", "venv", "--clear", folder],
                        [folder / "bin/pip", "install", "--quiet", f"{name}=={version}"]):
            if subprocess.run(command, stdout=sys.stderr).returncode:
                raise SystemExit(f"benchmark: cannot install {name} from PyPI")
    return str(folder / "bin" / name)


def recorded_m4(folder: Path) -> list[str]:
    """The m4 command that the folder's script recorded, with its traces sent to `traces`."""
    words = (folder / ".arguments").read_text().splitlines()
    return ["m4", *("--debugfile=traces" if word.startswith("--debugfile=") else word for word in words)]


def open_vswitch(name: str, then: str) -> Path:
    require("openvswitch-source", "autoconf", "automake", "libtool", "pkg-config", "m4")
    return prepared(name, f"tar -xf /usr/src/openvswitch/openvswitch.tar.gz --strip-components=1\n{then}")


def autoconf_input() -> Path:
    return open_vswitch("autoconf", """
        libtoolize --force --copy
        aclocal --force -I m4
        RECORD=--reload-state M4=$RECORDER autoconf --force""")


def autotest_input() -> Path:
    return open_vswitch("autotest", """
        RECORD=--reload-state M4=$RECORDER autom4te --language=autotest --force -o testsuite tests/testsuite.at""")


def small_library() -> Path:
    require("autoconf", "automake", "libtool", "pkg-config", "m4")
    return prepared("small-library", f"cp -R {shlex.quote(str(CLIENTS))}/library/. .\nautoreconf --force --install")


def bison_input() -> Path:
    require("bison", "m4")
    return prepared("bison", f"cp {shlex.quote(str(CLIENTS))}/bison/sum.y .")


def selinux_policy() -> Path:
    require("selinux-policy-src", "m4", "make", "gawk", "zstd", "python3")
    return prepared("selinux", """
        tar -xf /usr/src/selinux-policy-src.tar.zst --strip-components=1
        make MONOLITHIC=y conf
        RECORD=.te PATH=${RECORDER%/*}:$PATH make MONOLITHIC=y tmp/all_te_files.conf""")


def linux() -> Path:
    """Only what `kernel/*.c` needs. `prepare0` generates the headers, and stops short of objtool."""
    require("linux-source-6.1", "gcc", "libc6-dev", "libelf-dev", "make", "flex", "bison", "bc", "xz-utils")
    return prepared("linux", """
        tar -xf /usr/src/linux-source-6.1.tar.xz --strip-components=1 --wildcards '*/Kconfig*' \\
            --no-wildcards-match-slash '*/Makefile' '*/Kbuild' '*/arch/x86' '*/include' '*/kernel' \\
            '*/scripts' '*/security/selinux/include' '*/tools/include' '*/tools/arch/x86'
        make defconfig
        make prepare0""")


def gpp_manual() -> Path:
    """gpp's manual is itself written in gpp."""
    require("gpp")
    return prepared("gpp-manual", "zcat /usr/share/doc/gpp/gpp.pp.gz >manual")
