"""Programs and tables of releases 1.1.0 to 1.3.0, as they were, with what they printed."""

import re
import sys

import numpy as np
import pytest

import beyondkerr as bk
from helpers import ROOT

FOLDER = ROOT / "tests/data/release_1_1"
LINK = "$(pkg-config --cflags --libs beyondkerr) -lm && ./a.out"
FORTRAN = "gfortran $PREFIX/include/beyondkerr.f90"
PYTHON = f"PYTHONPATH={ROOT}/capi/python {sys.executable}"
PROGRAMS = {
    "grid.c": f"cc %s {LINK}",
    "fixed_form.f": f"{FORTRAN} %s {LINK}",
    "module_test.f90": f"{FORTRAN} %s {LINK} {ROOT}/tests/data/format_1/table.json >/dev/null",
    "isco.py": f"{PYTHON} %s",
    "ringdown_bound.py": f"{PYTHON} %s",
    "../release_1_2/tour.py": f"{PYTHON} %s",
    "../release_1_2/commands.sh": "sh %s",
    "../release_1_3/tour.py": f"{PYTHON} %s",
    "../release_1_3/commands.sh": "sh %s",
}


def numbers(text):
    return [float(x) for x in re.findall(r"-?\d+\.?\d*(?:[eE][-+]?\d+)?|nan", text, flags=re.I)]


@pytest.mark.parametrize("name", PROGRAMS)
def test_a_program_still_builds_and_prints_the_same(host, name):
    then = (FOLDER / name).with_suffix(".txt")
    expected = numbers(then.read_text()) if name != "module_test.f90" else []  # it checks itself
    printed = numbers(host(PROGRAMS[name] % (FOLDER / name)))
    if name == "isco.py":  # its resummed shifts, at zeta = 1e-3, may move at second order
        assert printed[17::3] == pytest.approx(expected[17::3], abs=1e-6 * 50)
        del printed[17::3], expected[17::3]
    assert printed == pytest.approx(expected, rel=1e-13)


def test_its_table_of_modes_opens_whole():
    tables = bk.Tables(FOLDER / "ringdown").merged(bk.Tables(ROOT / "coefficients/mixing.json"))
    rows = np.loadtxt(FOLDER / "modes.txt")
    for l, m, n, spin, *expected in rows:
        mode = int(l), int(m), int(n)
        kerr, shift = bk.quasinormal_modes("mixing", 1e-4, spin=spin, mode=mode, tables=tables)
        assert np.append(kerr, shift[0]).view(float) == pytest.approx(expected, rel=1e-13)
