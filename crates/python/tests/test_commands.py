"""The wheel's commands, and pycparser on top of `macrobox-cpp`."""

import os
import subprocess
import sys
import sysconfig
import tempfile
import unittest
from importlib import metadata
from pathlib import Path
from unittest import mock

import macrobox
import pycparser  # type: ignore[import-not-found, import-untyped, unused-ignore]

SCRIPTS = sysconfig.get_path("scripts")
# The recipe of docs/python.md.
PLAIN_C = ["-U__GNUC__", "-D__attribute__(x)=", "-D__builtin_va_list=void*"]


def output(*command, text=""):
    return subprocess.check_output(command, input=text, text=True)


class Commands(unittest.TestCase):
    def test_the_command_is_of_the_same_release(self):
        version = f"macrobox {macrobox.__version__}\n"
        self.assertEqual(output(Path(SCRIPTS, "macrobox"), "--version"), version)
        self.assertEqual(output(sys.executable, "-m", "macrobox", "--version"), version)

    def test_installed_links_work(self):
        with tempfile.TemporaryDirectory() as links:
            output(Path(SCRIPTS, "macrobox"), "--install", links)
            self.assertEqual(output(Path(links, "m4"), text="eval(6 * 7)"), "42")

    def test_the_licences_are_installed(self):
        texts = {file.name: file for file in metadata.files("macrobox") or []}
        self.assertIn("MIT", texts["LICENSE-MIT"].read_text())
        self.assertRegex(texts["THIRD-PARTY"].read_text(), "(?s)pyo3.*Copyright © WHATWG")


class Pycparser(unittest.TestCase):
    def assert_parses_zlib(self, *options):
        arguments = {"cpp_path": "macrobox-cpp", "cpp_args": [*PLAIN_C, *options]}
        tree = pycparser.parse_file("/usr/include/zlib.h", use_cpp=True, **arguments)
        declarations = {getattr(node, "name", None): node for node in tree.ext}
        deflate = declarations["deflate"]
        self.assertEqual([it.name for it in deflate.type.args.params], ["strm", "flush"])
        line = Path(deflate.coord.file).read_text().splitlines()[deflate.coord.line - 1]
        self.assertRegex(line, r"\bdeflate\b.*strm")
        return declarations

    def test_with_the_compiler_of_the_system(self):
        with mock.patch.dict(os.environ, PATH=SCRIPTS + os.pathsep + os.environ["PATH"]):
            self.assert_parses_zlib()

    def test_with_no_compiler(self):
        """None is on PATH, and macrobox's own headers are put in front of any that one has left."""
        with mock.patch.dict(os.environ, PATH=SCRIPTS):
            declarations = self.assert_parses_zlib("-isystem", "<macrobox>")
        self.assertEqual(declarations["size_t"].coord.file, "<macrobox>/stddef.h")
