"""The Julia package's own tests, on the julia that the PATH has."""

import os
import shutil

import pytest

from beyondkerr import Spacetime
from helpers import ROOT, code_blocks, run

pytestmark = pytest.mark.skipif(not shutil.which("julia"), reason="there is no julia on the PATH")


def julia(*arguments, depot):
    environment = os.environ | {"JULIA_DEPOT_PATH": f"{depot}:"}
    return run("julia", f"--project={ROOT}/capi/julia", *arguments, env=environment).stdout


def test_the_packages_own_tests(tmp_path):
    assert "Pass" in julia(ROOT / "capi/julia/test/runtests.jl", depot=tmp_path)


def test_the_examples_give_pythons_numbers(tmp_path):
    printed = julia(ROOT / "examples/isco.jl", depot=tmp_path).splitlines()
    expected = Spacetime("dcs", 1e-3, spin=0.99).metric(3, 1.2).tolist()
    assert list(map(float, printed[1].strip("()").split(","))) == expected
    julia("-e", code_blocks("docs/julia.md", "julia")[0], depot=tmp_path)


def test_a_hole_in_a_precompiled_package(tmp_path):
    package = tmp_path / "Holes/src/Holes.jl"
    package.parent.mkdir(parents=True)
    package.write_text(
        "module Holes\nusing BeyondKerr\n"
        'const HOLE = resummed(Spacetime("dcs", 1e-3; spin = 0.9))\nend'
    )
    script = f'push!(LOAD_PATH, "{tmp_path}"); using BeyondKerr, Holes'
    script += "; print(metric(Holes.HOLE, 3, 1)[1])"
    assert (
        float(julia("-e", script, depot=tmp_path))
        == Spacetime("dcs", 1e-3, spin=0.9).metric(3, 1)[0]
    )
