"""`python -m macrobox`: the `macrobox` command, for when pip's folder of scripts is not on PATH."""

import os
import signal
import subprocess
import sys
from importlib import metadata


def main() -> None:
    name = "macrobox.exe" if os.name == "nt" else "macrobox"
    programs = [
        str(file.locate()) for file in metadata.files("macrobox") or [] if file.name == name
    ]
    if not programs or not os.path.isfile(programs[0]):
        sys.exit("macrobox: the command was not installed with this module")
    command = [programs[0], *sys.argv[1:]]
    if os.name == "nt":
        # There `exec` does not wait. Ctrl-C reaches the command too, which then ends.
        signal.signal(signal.SIGINT, lambda *_: None)
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)


if __name__ == "__main__":
    main()
