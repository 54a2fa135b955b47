"""The `beyondkerr` that pip puts on the PATH, which starts the compiled one."""

import os
import sys

from ._library import PREFIX


def main() -> None:
    program = PREFIX / "bin" / "beyondkerr"
    if not program.is_file():
        sys.exit("beyondkerr: error: this package has no command, as on Windows; use it under WSL")
    os.execv(program, ["beyondkerr", *sys.argv[1:]])
