"""The compiled command, and the `beyondkerr` that pip puts on the PATH to start it."""

from __future__ import annotations

import os
import sys
from pathlib import Path

from ._library import PREFIX, library_path

LACKING = "this package has no command, as on Windows; use it under WSL"


def command_path() -> Path | None:
    """That of this package; or that beside $BEYONDKERR_LIBRARY, installed or in a checkout."""
    top = Path(library_path()).parent.parent
    places = (PREFIX / "bin", top / "bin", top / "offline")
    return next(filter(Path.is_file, (place / "beyondkerr" for place in places)), None)


def main() -> None:
    os.execv(
        command_path() or sys.exit(f"beyondkerr: error: {LACKING}"), ["beyondkerr", *sys.argv[1:]]
    )
