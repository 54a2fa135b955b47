"""Black holes that are exact in the coupling."""

from __future__ import annotations

import ctypes
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

from . import _workers
from ._command import LACKING, command_path
from ._convert import as_number, c_string, call_with_sentence
from ._library import Status, library
from .errors import check, warn
from .spacetime import Spacetime
from .tables import Tables, handle_of


def coupling_range(family: str, spin: float, tables: Tables | None = None) -> tuple[float, float]:
    """The least and the greatest zeta that a family has at one spin.

    Args:
        family: A name from `Tables.families`, such as "sgb_exact".
        spin, tables: As for `Spacetime`.
    """
    low, high = ctypes.c_double(), ctypes.c_double()
    given = handle_of(tables), c_string(family), as_number(spin, "spin")
    call_with_sentence(library.bk_coupling_range, *given, low, high)
    return low.value, high.value


def _output_of(arguments: list[str]) -> bytes:
    """What the command prints. Its warnings and its error become Python's."""
    program = command_path()
    if program is None:
        raise NotImplementedError(LACKING)
    ended = subprocess.run([program, *arguments], capture_output=True, check=False)
    said, _, error = ended.stderr.decode(errors="replace").partition("beyondkerr: error: ")
    steps, _, warning = said.partition("beyondkerr: warning: ")
    if _workers._is_shown and sys.stderr is not None and sys.stderr.isatty():
        print(steps, end="", file=sys.stderr)
    if ended.returncode != 0:
        is_past = error.startswith("there is no hole")
        check(
            Status.NO_HOLE if is_past else Status.ARGUMENT,
            error.rstrip() or "the solver was stopped",
        )
    if warning:
        warn(warning.rstrip())
    return ended.stdout


def solve_hole(
    function: str,
    zeta: float,
    spin: float,
    *,
    potential: str = "0",
    accuracy: float = 1e-8,
    name: str = "mine",
    out: str | os.PathLike[str] | None = None,
    **options: Any,
) -> Spacetime:
    """One black hole of your own theory, exact in the coupling. It takes seconds at most.

    Args:
        function: The coupling function f, as a formula in phi, such as "(exp(2*phi) - 1)/2".
        zeta: sign(alpha) alpha^2 / M^4.
        spin: a = J / M^2.
        potential: U, likewise. The potential itself is U / |alpha|.
        accuracy: The error allowed in the solution, relative to its correction.
        name: What the hole's theory is called.
        out: A file in which to keep its table, for `Tables`.
        options: As for `Spacetime`, such as mass or tolerance.
    """
    zeta, spin = as_number(zeta, "zeta"), as_number(spin, "spin")
    given = {"function": function, "potential": potential, "name": name}
    arguments = [f"--{key}={c_string(text).decode()}" for key, text in given.items()]
    arguments += [
        f"--zeta={zeta!r}",
        f"--spin={spin!r}",
        f"--tolerance={as_number(accuracy, 'accuracy')!r}",
    ]
    text = _output_of(["solve-hole", *arguments])
    if out is not None:
        Path(out).write_bytes(text)
    return Spacetime(name, zeta, spin=spin, tables=Tables.from_json(text), **options)
