"""The m4, cpp, gpp and pp macro processors.

>>> import macrobox
>>> macrobox.expand("m4", "Hello, NAME!", defines={"NAME": "world"})
'Hello, world!'

`expand` goes from text to text. A `Processor` adds files in memory, Python functions as macros,
limits and streams. Both start in a sandbox, where the input runs no commands, writes no files and
reads only what it was given.
"""

from ._native import VERSION as _VERSION
from ._processor import Processor, expand
from ._results import Call, Diagnostic, Error, Expansion, ExpansionWarning, Location, Note
from ._settings import Dialect

__version__ = _VERSION
__all__ = [
    "Call",
    "Diagnostic",
    "Dialect",
    "Error",
    "Expansion",
    "ExpansionWarning",
    "Location",
    "Note",
    "Processor",
    "expand",
]

# A traceback then gives the public name, and not the private module's.
Error.__module__ = ExpansionWarning.__module__ = __name__
