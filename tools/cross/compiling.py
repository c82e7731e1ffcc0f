"""Runs cargo for another system."""

import os
from collections.abc import Sequence
from pathlib import Path

import provision
from systems import System

TARGET_FOLDER = provision.ROOT / os.environ.get("CARGO_TARGET_DIR", "target")

# The profile in Cargo.toml that is quickest to build.
QUICK = "cross"


def cargo(system: System, action: str, profile: str, arguments: Sequence[str]) -> str:
    """Sets up what the system needs, runs `cargo ACTION`, and returns what that printed."""
    provision.install(*system.packages)
    program, flags = "cargo", list(system.rust_flags)
    options = ["--locked", f"--profile={profile}", f"--target={system.triple}"]
    variables = {"CARGO_TARGET_DIR": str(TARGET_FOLDER)}
    is_musl = system.triple.endswith("-musl")
    is_prebuilt = provision.has_standard_library(system.triple)
    if not is_prebuilt:
        variables |= provision.debian_rust()
        options.append("-Zbuild-std=std,panic_abort")
        flags += ["-Cpanic=abort", *(["-Clink-self-contained=no"] if is_musl else [])]
        if action == "test":
            options.append("-Zpanic-abort-tests")
    settings = "CARGO_TARGET_" + system.triple.upper().replace("-", "_")
    variables[f"{settings}_RUSTFLAGS"] = " ".join(flags)
    if system.linker:
        variables[f"{settings}_LINKER"] = system.linker
    elif not (is_musl and is_prebuilt):  # rustup's standard library for musl has musl in it.
        zig = provision.zig()
        program = str(zig / "cargo-zigbuild")
        variables["PATH"] = f"{zig}:{os.environ['PATH']}"
    return provision.call([program, action, *options, *arguments], variables=variables)


def build(system: System, profile: str = QUICK) -> Path:
    """Builds the binary, and returns its path."""
    cargo(system, "build", profile, ["--package=macrobox", "--bin=macrobox"])
    return TARGET_FOLDER / system.triple / profile / system.program
