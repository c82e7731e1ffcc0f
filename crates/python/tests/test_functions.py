"""Python functions as macros, threads, and ending a run from outside."""

import gc
import signal
import subprocess
import sys
import threading
import time
import unittest
import weakref
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

import macrobox
from macrobox import Processor

LOOP = "define(`loop', `loop')loop"


def patient() -> Processor:
    """One whose runaway input outlasts any test that works, and still ends."""
    return Processor("m4").max_steps(2**60).max_time(60)


class Functions(unittest.TestCase):
    def test_arguments_and_results(self):
        m4 = Processor("m4").define("A", "rescanned")
        m4.function("join", lambda *words: "+".join(words))
        m4.function("size", lambda word: len(word))
        m4.function("raw", lambda: b"\xff")
        m4.function("nothing", lambda word: None)
        output = m4.expand("join(x, `A') size(é) raw nothing(1).").output
        self.assertEqual(output, b"x+rescanned 1 \xff .")
        pp = Processor("pp").function("hex", lambda number: hex(int(number)))
        self.assertEqual(pp.expand("@hex(255)").text, "0xff")

    def test_cpp_has_none(self):
        with self.assertRaisesRegex(ValueError, "only m4 and pp"):
            Processor("cpp").function("f", str)

    def test_an_exception_is_the_cause_of_an_error_at_the_call(self):
        for processor, text in [(patient(), "\nf(x)f(y)" + LOOP), (Processor("pp"), "\n@f(x)")]:
            with self.assertRaises(macrobox.Error) as caught:
                processor.function("f", int).expand(text)
            [diagnostic] = caught.exception.diagnostics
            self.assertRegex(str(diagnostic), ":2.*f.*: ValueError: invalid literal .*'x'")
            self.assertIsInstance(caught.exception.__cause__, ValueError)

    def test_the_input_cannot_hide_an_exception(self):
        with self.assertRaisesRegex(macrobox.Error, "TypeError: a macro's result must be"):
            Processor("m4").function("f", mock.Mock(return_value=[])).expand("f m4exit(0)")

    def test_an_exit_passes_through(self):
        with self.assertRaises(SystemExit):
            Processor("m4").function("quit", sys.exit).expand("quit")

    def test_a_function_may_expand(self):
        m4 = Processor("m4")
        m4.function("down", lambda n: n + (m4.expand(f"down(decr({n}))").text if int(n) else ""))
        self.assertEqual(m4.expand("down(5)").text, "543210")

    def test_endless_nesting_ends_even_on_a_small_stack(self):
        m4 = Processor("m4")
        m4.function("again", lambda: m4.expand("again again").text)
        self.addCleanup(threading.stack_size, threading.stack_size(2 << 20))
        with ThreadPoolExecutor() as pool, self.assertRaisesRegex(macrobox.Error, "nested more"):
            pool.submit(m4.expand, "again").result()

    def test_a_cycle_through_a_function_is_collected(self):
        def cycle():
            m4 = Processor("m4")
            m4.function("f", lambda: repr(m4)).expand("f")
            return weakref.ref(m4)

        reference = cycle()
        gc.collect()
        self.assertIsNone(reference())


class Threads(unittest.TestCase):
    def test_threads_share_a_processor_and_run_its_functions_themselves(self):
        m4 = Processor("m4").function("thread", threading.get_ident)

        def check(number):
            text = m4.expand(f"incr({number}) thread").text
            self.assertEqual(text, f"{number + 1} {threading.get_ident()}")

        with ThreadPoolExecutor(4) as pool:
            list(pool.map(check, range(200)))

    def test_python_runs_during_an_expansion_and_can_cancel_it(self):
        started, stop = threading.Event(), threading.Event()
        m4 = patient().function("start", started.set).cancel_on(stop)
        with ThreadPoolExecutor() as pool:
            run = pool.submit(m4.expand, "start " + LOOP)
            started.wait()
            # A run that held the lock would be past its time limit before this wait ended.
            self.assertFalse(stop.wait(0.05))
            stop.set()
            self.assertIn("cancelled", str(run.exception()))
        with self.assertRaisesRegex(macrobox.Error, "cancelled"):
            m4.expand("short")

    def test_ctrl_c_ends_a_runaway_expansion(self):
        self.addCleanup(signal.signal, signal.SIGINT, signal.getsignal(signal.SIGINT))
        signal.signal(signal.SIGINT, signal.default_int_handler)
        timer = threading.Timer(0.05, signal.raise_signal, [signal.SIGINT])
        started = time.monotonic()
        with self.assertRaises(KeyboardInterrupt):
            patient().function("start", timer.start).expand("start " + LOOP)
        # Python would raise it in any case, once the run had met its time limit.
        self.assertLess(time.monotonic() - started, 59)

    def test_the_interpreter_may_end_during_an_expansion(self):
        program = f"""if True:
            import macrobox, threading, time
            m4 = macrobox.Processor("m4").function("f", lambda: time.sleep(0.001))
            for text in [{LOOP!r}, "define(`loop', `f loop')loop"] * 4:
                threading.Thread(target=m4.expand, args=[text], daemon=True).start()
            time.sleep(0.1)
        """
        done = subprocess.run([sys.executable, "-c", program], capture_output=True)
        self.assertEqual((done.returncode, done.stderr), (0, b""))
