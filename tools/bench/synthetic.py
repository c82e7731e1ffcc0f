"""Generated inputs. Each takes a scale, and gives that many times the work."""

import random
import re
from pathlib import Path

TERMS = ("Program", "license", "source", "software")


def prose(scale: int) -> str:
    """16 MB of lines from a licence, but for those with a character that some dialect acts on."""
    licence = Path("/usr/share/common-licenses/GPL-3").read_text()
    lines = re.findall(r"^[\w ,.;:-]*\n", licence, re.MULTILINE)
    return "".join(random.Random(1).choices(lines, k=340_000 * scale))


def m4_prose(scale: int) -> str:
    return "".join(f"define(`{term}', ``*{term}*'')dnl\n" for term in TERMS) + prose(scale)


def m4_loop(scale: int) -> str:
    """The remainder and the last digit in hexadecimal of each of 100,000 numbers."""
    return f"""\
define(`count', `ifelse(`$1', `$2', `', `$3(`$1')count(incr(`$1'), `$2', `$3')')')dnl
define(`line', `$1 eval($1 * 31 % 1009) substr(`0123456789abcdef', eval($1 % 16), 1)
')dnl
count(0, {100_000 * scale}, `line')dnl
"""


def m4_list(scale: int) -> str:
    """Joins 5,000 words by recursion on `shift($@)`."""
    words = ", ".join(f"`word{number}'" for number in range(5000 * scale))
    return f"define(`join', `$1`'ifelse(`$#', 1, `', `; join(shift($@))')')dnl\njoin({words})\n"


def boost_tables(scale: int) -> str:
    """A table of sums of squares, worked out by the preprocessor."""
    return """\
#include <boost/preprocessor.hpp>
#define SQUARE(n) BOOST_PP_MUL(n, n)
#define ENTRY(z, column, row) BOOST_PP_DIV(BOOST_PP_ADD(SQUARE(row), SQUARE(column)), 3)
#define LINE(z, row, size) {BOOST_PP_ENUM(size, ENTRY, row)}
""" + "".join(f"int table{number}[8][8] = {{BOOST_PP_ENUM(8, LINE, 8)}};\n" for number in range(scale))


def gpp_macros(scale: int) -> str:
    """2,500 macros, each called ten times, and half of those calls inside another's argument."""
    count = 2500 * scale
    pick = random.Random(1).randrange
    definitions = (f"#define tag{n}(key,body) [{n} key: body]\n" for n in range(count))
    calls = (f"line {n} has tag{pick(count)}(outer,tag{pick(count)}(inner,{n})) in it\n"
             for n in range(5 * count))
    return "".join([*definitions, *calls])


def pp_hosts(scale: int) -> str:
    definition = ("@function(host,id,name)server @tr(a-z,A-Z,@name) port=@sum(@id,1024) "
                  "pool=@if(@id < 5000,front,back)@endfun\n")
    return definition + hosts("@host", scale)


def m4_hosts(scale: int) -> str:
    """The same output as `pp_hosts`."""
    definition = ("define(`host', `server translit(`$2', `a-z', `A-Z') port=eval($1 + 1024) "
                  "pool=ifelse(eval($1 < 5000), 1, `front', `back')')dnl\n")
    return definition + hosts("host", scale)


def hosts(call: str, scale: int) -> str:
    return "".join(f"{call}({number},node{number})\n" for number in range(150_000 * scale))
