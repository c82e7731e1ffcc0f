"""The build backend of pyproject.toml: maturin's, plus the native commands.

maturin packs a module or a binary, but not both. A command written in Python would pay for the
interpreter at every start, and `macrobox --install` would have no binary to link to. So while
maturin builds the module, cargo builds the ordinary release binary, which is then added to the
wheel's scripts. Most of each build is a link on one core, so the two overlap well.

The setting `binary=FILE` (pip's `--config-settings`) packs a binary that is already built.
"""

from __future__ import annotations

import argparse
import base64
import hashlib
import json
import os
import stat
import subprocess
import sys
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Optional
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import maturin  # type: ignore[import-not-found, unused-ignore]

# A wheel cannot hold links, so each is a copy. The binary goes by the name that it is run under.
COMMANDS = ("macrobox", "macrobox-cpp")
PROGRAM_MODE, FILE_MODE = 0o755, 0o644

Settings = Optional[Mapping[str, Any]]

os.environ["MATURIN_NO_MISSING_BUILD_BACKEND_WARNING"] = "1"
# A Rust that maturin fetched for itself would not be there for the commands.
os.environ["MATURIN_NO_INSTALL_RUST"] = "1"


def build(
    build_module: Callable[[str, Settings, str | None], str],
    wheel_directory: str,
    config_settings: Settings = None,
    metadata_directory: str | None = None,
) -> str:
    arguments = maturin.get_maturin_pep517_args(config_settings)
    given = (config_settings or {}).get("binary")
    with ThreadPoolExecutor() as pool, TemporaryDirectory() as scratch:
        binary = pool.submit(lambda: Path(given) if given else build_binary(arguments))
        # By default maturin would leave its wheel, which lacks the commands, in target/wheels.
        settings = {"maturin.build-args": [f"--out={scratch}", *arguments]}
        name = build_module(wheel_directory, settings, metadata_directory)
    licences = subprocess.check_output([sys.executable, "-X", "utf8", "tools/licences", "--wheel"])
    release = "-".join(name.split("-")[:2])
    files = {f"{release}.dist-info/licenses/THIRD-PARTY": (licences, FILE_MODE)}
    program = binary.result().read_bytes()
    suffix = ".exe" if binary.result().suffix == ".exe" else ""
    for command in COMMANDS:
        files[f"{release}.data/scripts/{command}{suffix}"] = (program, PROGRAM_MODE)
    add_files(Path(wheel_directory, name), f"{release}.dist-info/RECORD", files)
    return name


def build_binary(maturin_arguments: list[str]) -> Path:
    """Builds it for the target that maturin is told."""
    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    parser.add_argument("--target")
    target = parser.parse_known_args(maturin_arguments)[0].target
    command = ["cargo", "build", "--release", "--locked", "--bin=macrobox"]
    command += ["--message-format=json-render-diagnostics"]
    command += [f"--target={target}"] if target else []
    messages = map(json.loads, subprocess.check_output(command).splitlines())
    return Path(next(it["executable"] for it in messages if it.get("executable")))


def add_files(wheel: Path, record_name: str, files: dict[str, tuple[bytes, int]]) -> None:
    """Writes the wheel again with these contents and modes, and lists them in its record."""
    with ZipFile(wheel) as old:
        record_entry, record = old.getinfo(record_name), old.read(record_name)
        entries = [(it, old.read(it)) for it in old.infolist() if it is not record_entry]
    for name, (contents, mode) in files.items():
        entry = ZipInfo(name, record_entry.date_time)
        entry.external_attr = (stat.S_IFREG | mode) << 16
        entries.append((entry, contents))
        digest = base64.urlsafe_b64encode(hashlib.sha256(contents).digest()).rstrip(b"=")
        record += b"%s,sha256=%s,%d\n" % (name.encode(), digest, len(contents))
    with ZipFile(wheel, "w") as new:
        for entry, contents in [*entries, (record_entry, record)]:
            new.writestr(entry, contents, ZIP_DEFLATED)


build_wheel = partial(build, maturin.build_wheel)
build_editable = partial(build, maturin.build_editable)
build_sdist = maturin.build_sdist
prepare_metadata_for_build_wheel = maturin.prepare_metadata_for_build_wheel
prepare_metadata_for_build_editable = maturin.prepare_metadata_for_build_editable
