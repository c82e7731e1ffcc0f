"""Starts a binary of another system on this machine."""

import shlex
import shutil
import subprocess
from pathlib import Path

import provision
from systems import SYSTEMS, Runner, System

# Rust's standard library imports this function from bcryptprimitives.dll, which wine 8 lacks.
RANDOM_NUMBERS = "LIBRARY bcryptprimitives\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n"

# wine's server outlives its last program by this long, so that the next starts at once.
WINE_IDLE_SECONDS = 30


def prefix(system: System) -> list[str]:
    """The words that go before a binary's path. They work in an empty environment."""
    if system.runner is Runner.WINE:
        return [*wine_environment(), "/usr/lib/wine/wine64"]
    if system.runner is Runner.QEMU:
        provision.install("qemu-user")
        return [shutil.which("qemu-aarch64") or "qemu-aarch64"]
    return []


def wine_environment() -> list[str]:
    """Sets up a Windows folder and its server, and returns the `env` command that leads to them."""
    # Without the preloader, a rare start finds its address taken, and fails in silence.
    provision.install("wine", "wine64", "wine64-preloader")
    with provision.cached("wine") as (folder, is_new):
        # Without Mono and Gecko wine fetches nothing. Its menu builder would change the desktop.
        overrides = "WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe="
        environment = ["/usr/bin/env", f"WINEPREFIX={folder}", "WINEDEBUG=-all", overrides]
        # The server and its services would keep the streams of whichever program started them.
        silent = subprocess.DEVNULL
        for command in [
            ["wineserver", f"--persistent={WINE_IDLE_SECONDS}"],
            ["wine", "cmd", "/c", "exit"],
        ]:
            subprocess.run(
                [*environment, *command], stdin=silent, stdout=silent, stderr=silent, check=False
            )
        if is_new:
            (folder / "random.def").write_text(RANDOM_NUMBERS)
            library = folder / "drive_c/windows/system32/bcryptprimitives.dll"
            linker = str(SYSTEMS["windows"].linker)
            provision.call(
                [
                    linker,
                    "-shared",
                    "-nostdlib",
                    "-Wl,--entry=0",
                    "-o",
                    library,
                    folder / "random.def",
                ]
            )
    return environment


def write_launchers(system: System, binary: Path, folder: Path) -> None:
    """Puts a program in `folder` for each applet. It starts the binary under the applet's name."""
    start, links = prefix(system), folder / "links"
    provision.call([*start, binary, "--install", links])
    for link in [binary, *links.iterdir()]:
        launcher = folder / link.stem
        if system.runner is Runner.DIRECT:
            launcher.symlink_to(binary)
            continue
        name = ["-0", link.stem] if system.runner is Runner.QEMU else []
        launcher.write_text(f'#!/bin/sh\nexec {shlex.join([*start, *name, str(link)])} "$@"\n')
        launcher.chmod(0o755)
