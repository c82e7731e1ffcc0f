"""Fetches what a cross build needs: Debian packages, Zig, and Rust's standard library.

Debian packages are installed on the machine. All else goes in the user's cache, and may be deleted.
Nothing here reads standard input or writes standard output: those belong to the applet that is run.
"""

import fcntl
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "macrobox-cross"

ZIG_PACKAGES = ["ziglang==0.17.1", "cargo-zigbuild==0.24.1"]

# Debian's recent compiler, with the source of its standard library.
DEBIAN_RUST_PACKAGES = ["rustc-web", "rust-web-src", "libstd-rust-web-dev"]
# The libraries that it needs and that have a version in their names.
DEBIAN_RUST_LIBRARIES = ("libstd-rust-web-", "libllvm")

# How long rustup may take to deliver a standard library.
RUSTUP_SECONDS = 120


def call(
    command: Sequence[str | Path], folder: Path = ROOT, variables: Mapping[str, str] | None = None
) -> str:
    """Runs a step and returns what it printed. If it fails, so does the script."""
    step = subprocess.run(
        command,
        cwd=folder,
        env={**os.environ, **(variables or {})},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        errors="replace",
        check=False,
    )
    if step.returncode != 0:
        sys.exit(f"{step.stdout}{step.stderr}cross: this failed: {' '.join(map(str, command))}")
    return step.stdout


@contextmanager
def exclusively(name: str) -> Iterator[None]:
    """Has a second script wait while the first sets up the thing of this name."""
    CACHE.mkdir(parents=True, exist_ok=True)
    with (CACHE / f"{name}.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


@contextmanager
def cached(name: str) -> Iterator[tuple[Path, bool]]:
    """A folder of the cache, and whether it has yet to be filled. A half-filled one is emptied."""
    folder, mark = CACHE / name, CACHE / name / ".complete"
    with exclusively(name):
        is_new = not mark.exists()
        if is_new:
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir()
        yield folder, is_new
        mark.touch()


def apt_get(*arguments: str) -> None:
    as_root = [] if os.geteuid() == 0 else ["sudo"]
    call(
        [
            *as_root,
            "env",
            "DEBIAN_FRONTEND=noninteractive",
            "apt-get",
            "-o",
            "DPkg::Lock::Timeout=600",
            *arguments,
        ]
    )


def install(*packages: str) -> None:
    if not packages:
        return
    if not shutil.which("dpkg-query"):
        sys.exit(f"cross: this needs Debian, for the packages {' '.join(packages)}")
    with exclusively("apt"):
        statuses = call(
            ["dpkg-query", "--show", "--showformat=${Package} ${db:Status-Status}\n"]
        ).splitlines()
        if missing := [package for package in packages if f"{package} installed" not in statuses]:
            apt_get("update")
            apt_get("install", "--yes", "--no-install-recommends", *missing)


def zig() -> Path:
    """The folder of cargo-zigbuild, and of the Python through which that finds Zig."""
    with cached("-".join(ZIG_PACKAGES).replace("==", "-")) as (folder, is_new):
        if is_new:
            install("python3-venv")
            call([sys.executable, "-m", "venv", folder])
            call([folder / "bin/pip", "install", *ZIG_PACKAGES])
    return folder / "bin"


def has_standard_library(triple: str) -> bool:
    """Whether the user's compiler has the standard library for `triple`, or rustup can add it."""
    if os.environ.get("MACROBOX_CROSS_RUST") == "debian":
        return False
    library = Path(call(["rustc", "--print=target-libdir", f"--target={triple}"]).strip())
    # Once rustup has failed, later runs do not wait for it again.
    refusal = CACHE / "rustup-failed"
    with exclusively("rustup"):
        if not library.is_dir() and not refusal.exists() and shutil.which("rustup"):
            request = ["timeout", str(RUSTUP_SECONDS), "rustup", "target", "add", triple]
            if subprocess.run(
                request, cwd=ROOT, stdin=subprocess.DEVNULL, capture_output=True, check=False
            ).returncode:
                refusal.touch()
    return library.is_dir()


def debian_rust() -> dict[str, str]:
    """The variables under which cargo uses Debian's compiler, which can build a standard library.

    The compiler is only unpacked: installed, it would be a second `rustc` on PATH.
    """
    with cached("rustc-web") as (folder, is_new):
        if is_new:
            unpack_debian_rust(folder)
    return {
        "RUSTC": f"{folder}/usr/bin/rustc",
        "RUSTC_BOOTSTRAP": "1",
        "LD_LIBRARY_PATH": f"{folder}/usr/lib:{folder}/usr/lib/x86_64-linux-gnu",
    }


def unpack_debian_rust(folder: Path) -> None:
    with exclusively("apt"):
        apt_get("update")
    install("libz3-4", "libedit2", "libxml2")
    needs = call(
        ["apt-cache", "depends", "--recurse", "--important", *DEBIAN_RUST_PACKAGES]
    ).splitlines()
    libraries = [line for line in needs if line.startswith(DEBIAN_RUST_LIBRARIES)]
    call(["apt-get", "download", *{*DEBIAN_RUST_PACKAGES, *libraries}], folder)
    for package in folder.glob("*.deb"):
        call(["dpkg", "--extract", package, folder])
        package.unlink()
    # Debian's links to these two lead to packages that are not unpacked.
    tools = "lib/rustlib/x86_64-unknown-linux-gnu/bin"
    own_tools = Path(call(["rustc", "--print=sysroot"]).strip()) / tools
    (folder / "usr" / tools).mkdir(parents=True, exist_ok=True)
    for name in ["rust-lld", "rust-objcopy"]:
        link = folder / "usr" / tools / name
        link.unlink(missing_ok=True)
        link.symlink_to(own_tools / name)
