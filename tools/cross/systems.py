"""The systems that macrobox is built for from an x86-64 Debian, and what each one takes."""

from dataclasses import dataclass
from enum import Enum


class Runner(Enum):
    DIRECT = "directly"
    QEMU = "under qemu"
    WINE = "under wine"


@dataclass(frozen=True)
class System:
    name: str
    triple: str
    # How its binary is run here. A system without a runner is only linked.
    runner: Runner | None = None
    # The C compiler that links for it, and the Debian packages of that. Without one, Zig links.
    linker: str | None = None
    packages: tuple[str, ...] = ()
    rust_flags: tuple[str, ...] = ()
    program: str = "macrobox"


SYSTEMS = {
    system.name: system
    for system in [
        System(
            "windows",
            "x86_64-pc-windows-gnu",
            Runner.WINE,
            linker="x86_64-w64-mingw32-gcc",
            packages=("gcc-mingw-w64-x86-64-win32",),
            program="macrobox.exe",
        ),
        System(
            "aarch64",
            "aarch64-unknown-linux-gnu",
            Runner.QEMU,
            linker="aarch64-linux-gnu-gcc",
            packages=("gcc-aarch64-linux-gnu", "libc6-dev-arm64-cross"),
            rust_flags=("-Ctarget-feature=+crt-static",),
        ),
        # Debian's musl is not linked in. Its package has the licence that `tools/package` copies.
        System("musl", "x86_64-unknown-linux-musl", Runner.DIRECT, packages=("musl",)),
        System("macos", "aarch64-apple-darwin"),
        System("freebsd", "x86_64-unknown-freebsd"),
    ]
}

RUNNABLE = [name for name, system in SYSTEMS.items() if system.runner]
