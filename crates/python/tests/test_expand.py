"""`expand`, the settings of a `Processor`, and what comes back."""

import copy
import doctest
import io
import os
import pickle
import tempfile
import unittest
import warnings
from pathlib import Path
from typing import Any

import macrobox
from macrobox import Processor

LOOP = "define(`loop', `loop')loop"


class Expand(unittest.TestCase):
    def test_each_dialect(self):
        defines = {"NAME": "world"}
        self.assertEqual(macrobox.expand("m4", "hi NAME", defines=defines), "hi world")
        self.assertEqual(macrobox.expand("gpp", "hi NAME", defines=defines), "hi world")
        self.assertEqual(macrobox.expand("pp", "hi @NAME", defines=defines), "hi world")
        self.assertEqual(macrobox.expand("cpp", "NAME", defines=defines, options="-P"), "world\n")

    def test_numbers_as_bodies(self):
        defines = {"A": 7, "B": 0.5, "C": True, "D": False}
        self.assertEqual(macrobox.expand("m4", "A B C D", defines=defines), "7 0.5 1 0")

    def test_every_byte_comes_through(self):
        data = bytes(range(128, 256)) + b"\0\r\n"
        self.assertEqual(macrobox.expand("m4", data), data)
        self.assertEqual(macrobox.expand("m4", bytearray(data)), data)
        text = data.decode("utf-8", "surrogateescape") + "é😀"
        self.assertEqual(macrobox.expand("m4", text), text)
        self.assertEqual(macrobox.expand("m4", "A", defines={"A": text}), text)

    def test_a_warning_is_issued_at_the_caller(self):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            self.assertEqual(macrobox.expand("cpp", "#warning old\nx", options=["-P"]), "x\n")
        [warning] = caught
        self.assertIs(warning.category, macrobox.ExpansionWarning)
        self.assertIn("<stdin>:1:2: warning: #warning old", str(warning.message))
        self.assertEqual(warning.filename, __file__)

    def test_the_sandbox_is_on_until_it_is_turned_off(self):
        with self.assertRaisesRegex(macrobox.Error, "sandbox"):
            macrobox.expand("m4", "esyscmd(`echo hi')")
        self.assertEqual(macrobox.expand("m4", "esyscmd(`echo hi')", sandbox=False).strip(), "hi")


class Errors(unittest.TestCase):
    def error(self, processor, text):
        with self.assertRaises(macrobox.Error) as caught:
            processor.expand(text)
        return caught.exception

    def test_an_error_has_every_diagnostic_and_the_output_so_far(self):
        error = self.error(Processor("cpp").options(["-P"]), "a\n#warning w\n#error too old\n")
        self.assertEqual(str(error), "<stdin>:3:2: error: #error too old")
        self.assertEqual([it.severity for it in error.diagnostics], ["warning", "error"])
        self.assertEqual(error.diagnostic.location, macrobox.Location("<stdin>", 3, 2))
        self.assertEqual((error.status, error.expansion.text), (1, "a\n"))

    def test_the_chain_of_calls(self):
        error = self.error(Processor("m4"), "define(`load', `include(`absent')')\nload")
        call = error.diagnostic.chain[-1]
        self.assertEqual((call.name, call.called.line, call.defined.line), ("load", 2, 1))

    def test_the_input_chooses_its_status(self):
        error = self.error(Processor("m4"), "errprint(`why')m4exit(3)")
        self.assertEqual((error.status, error.expansion.log), (3, "why"))

    def test_errors_and_processors_can_go_to_another_process(self):
        error = self.error(Processor("cpp"), "#error x")
        again = pickle.loads(pickle.dumps(error))
        self.assertEqual((str(again), again.expansion), (str(error), error.expansion))
        processor = pickle.loads(pickle.dumps(Processor("m4").function("up", str.upper)))
        self.assertEqual(processor.expand("up(a)").text, "A")

    def test_each_limit(self):
        nest = "define(`nest', `len(nest)')nest"
        for processor, text, option in [
            (Processor("m4").max_steps(100), LOOP, "--max-steps"),
            (Processor("m4").max_time(0.01), LOOP, "--max-time"),
            (Processor("m4").max_depth(10), nest, "--max-depth"),
            (Processor("m4").max_output(10), "x" * 11, "--max-output"),
            (Processor("m4").max_memory(1000), f"define(a, {'x' * 100_000})", "--max-memory"),
        ]:
            self.assertIn(option, str(self.error(processor, text)))

    def test_a_huge_limit_is_none(self):
        processor = Processor("m4").max_time(float("inf")).max_steps(10**30).max_depth(10**30)
        self.assertEqual(processor.max_memory(10**30).max_output(10**30).expand("a").text, "a")

    def test_a_wrong_argument_is_refused_at_once(self):
        calls: list[tuple[Any, ...]] = [
            (ValueError, "__init__", "m5"),
            (ValueError, "max_steps", -1),
            (ValueError, "max_time", float("nan")),
            (TypeError, "max_depth", 1.5),
            (TypeError, "define", "A", None),
            (TypeError, "function", "f", "text"),
            (TypeError, "options", [1]),
            (TypeError, "sandbox", None),
            (TypeError, "cancel_on", True),
            (TypeError, "expand", Path("a.m4")),
            (TypeError, "expand_reader", "text"),
            (TypeError, "expand_into", "text", "out.txt"),
        ]
        for kind, method, *arguments in calls:
            with self.subTest(method), self.assertRaises(kind):
                getattr(Processor("m4"), method)(*arguments)


class Files(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name).resolve()
        (self.folder / "part").write_text("disk")
        (self.folder / "main").write_text("include(`part')")

    def test_a_path_of_any_type(self):
        main = self.folder / "main"
        for path in (main, str(main), os.fsencode(main)):
            expansion = Processor("m4").expand_file(path)
            self.assertEqual(expansion.text, "disk")
            self.assertEqual(expansion.dependencies, (main, self.folder / "part"))

    def test_a_missing_file(self):
        with self.assertRaisesRegex(macrobox.Error, "absent"):
            Processor("m4").expand_file(self.folder / "absent")

    def test_memory_is_searched_before_folders(self):
        text = "include(`part')"
        self.assertEqual(macrobox.expand("m4", text, include_folders=[self.folder]), "disk")
        processor = Processor("m4").include_folder(self.folder).file(Path("part"), "memory")
        self.assertEqual(processor.expand(text).text, "memory")

    def test_a_copy_has_its_own_settings(self):
        first = Processor("m4").define("A", 1)
        second = copy.copy(first).define("B", 2)
        self.assertEqual((first.expand("A B").text, second.expand("A B").text), ("1 B", "1 2"))

    def test_text_and_binary_streams(self):
        text = "a€" * 100_000  # Some characters lie across two pieces.
        for source in (text, io.StringIO(text), io.BytesIO(text.encode())):
            writer = io.StringIO()
            self.assertEqual(Processor("m4").expand_into(source, writer).output, b"")
            self.assertEqual(writer.getvalue(), text)
        self.assertEqual(Processor("pp").expand_reader(io.StringIO(text)).text, text)

    def test_a_writer_is_flushed(self):
        for mode, buffering in [("w", -1), ("wb", -1), ("wb", 0)]:
            with open(self.folder / "out", mode, buffering) as writer:
                Processor("m4").expand_file_into(self.folder / "main", writer)
                self.assertEqual((self.folder / "out").read_text(), "disk")

    def test_the_exception_of_a_stream_is_raised_as_it_is(self):
        class Broken:
            def read(self, _):
                raise OSError("broken")

            write = read

        with self.assertRaisesRegex(OSError, "broken"):
            Processor("m4").expand_reader(Broken())
        with self.assertRaisesRegex(OSError, "broken"):
            Processor("m4").expand_into("text", Broken())


def load_tests(_loader, tests, _pattern):
    """Adds the examples of the docstrings."""
    for module in (macrobox, macrobox._processor):
        tests.addTests(doctest.DocTestSuite(module))
    return tests
