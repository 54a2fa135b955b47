"""The exported closed forms and their symbolic derivatives, against the library."""

import json
import re
import runpy
import sys
from pathlib import Path

import numpy as np
import pytest
import sympy

from beyondkerr import Spacetime
from helpers import assert_below, beyondkerr, run

R, THETA = 4.1, 0.9


def export(path, language, spin, form, tolerance):
    hole = f"--theory axidilaton,cubic_odd --zeta 1e-6,2e-6 --spin {spin} --mass 2 --form {form}"
    beyondkerr(f"export {hole} --language {language} --tolerance {tolerance} --out", path)
    return Spacetime("axidilaton,cubic_odd", [1e-6, 2e-6], spin=spin, mass=2, form=form)


def compare(hole, h, dh, scalars, g, dg, what):
    expected, slopes = hole.deformation_derivatives(R, np.cos(THETA))
    scale = hole.property("max_deformation")
    assert_below((h - expected) / scale, 1e-10, f"{what}: H")
    assert_below((dh - slopes) / scale, 1e-7, f"{what}: its derivatives")
    assert_below(
        np.array(scalars) / [hole.scalar(f, R, THETA) for f in ("sgb", "dcs")] - 1,
        1e-8,
        f"{what}: scalars",
    )
    expected, slopes = hole.metric_derivatives(R, THETA)
    assert_below(
        np.append(g - expected, dg - slopes), 1e-11, f"{what}: the metric and its derivatives"
    )


@pytest.mark.parametrize(("form", "spin"), [("published", -0.3), ("uniform", 0.9)])
def test_sympy(form, spin, tmp_path):
    hole = export(tmp_path / "hole.py", "sympy", spin, form, 1e-10)
    module = runpy.run_path(tmp_path / "hole.py")
    r, angle = sympy.symbols("r angle")

    def with_slopes(expressions, at):
        # Shared parts are differentiated once, which takes a tenth of the time.
        parts, results = sympy.cse(expressions)
        values, slopes = {r: R, angle: at}, {r: np.array([1, 0]), angle: np.array([0, 1])}
        ends = sympy.symbols(f"end:{len(results)}")
        for name, part in [*parts, *zip(ends, results)]:
            values[name] = part.xreplace(values)
            slopes[name] = sum(
                float(part.diff(x).xreplace(values)) * slopes[x] for x in part.free_symbols
            )
        return np.array([values[i] for i in ends], float), np.transpose([slopes[i] for i in ends])

    h, dh = with_slopes(module["deformation"](r, angle), np.cos(THETA))
    g, dg = with_slopes(module["metric"](r, angle), THETA)
    compare(hole, h, dh, [float(x) for x in module["scalars"](R, np.cos(THETA))], g, dg, "SymPy")


def test_the_tolerance_holds_on_the_horizon_at_the_highest_spin(tmp_path):
    sizes = []
    for tolerance in (1e-5, 1e-13):
        hole = export(tmp_path / "hole.py", "sympy", 0.9999, "uniform", tolerance)
        deformation, r = (
            runpy.run_path(tmp_path / "hole.py")["deformation"],
            hole.property("horizon_radius"),
        )
        errors = [
            np.array(deformation(r, chi), float) - hole.deformation(r, chi)
            for chi in (-1.0, 0.0, 0.6)
        ]
        assert_below(
            np.array(errors) / hole.property("max_deformation"), tolerance, "the export at 0.9999"
        )
        sizes.append((tmp_path / "hole.py").stat().st_size)
    assert sizes[0] < sizes[1] / 3


def test_wolfram(tmp_path):
    hole = export(tmp_path / "hole.wl", "wolfram", 0.4, "published", 1e-10)  # woxi is slow on more
    (tmp_path / "check.wl").write_text(f"""
        Get["{tmp_path}/hole.wl"];
        h = bkDeformation[r, chi]; g = bkMetric[r, theta];
        point = {{r -> {R}, theta -> {THETA}, chi -> Cos[{THETA}]}};
        all = {{h, {{D[h, r], D[h, chi]}}, bkScalars[r, chi], g, {{D[g, r], D[g, theta]}}}};
        Print[all /. point // InputForm]
    """)
    woxi = Path(sys.executable).with_name("woxi")
    printed = run(woxi, "run", tmp_path / "check.wl", timeout=600).stdout
    printed = printed.removeprefix("InputForm[").rstrip("]\n").replace("*^", "e")
    compare(hole, *map(np.array, json.loads(printed.replace("{", "[").replace("}", "]"))), "woxi")


def test_a_wolfram_file_has_its_own_context_and_the_uniform_form_is_exact(tmp_path):
    hole = "--theory sgb --zeta 2e-2 --spin 0.1 --tolerance 1e-9 --context Strong"
    text = beyondkerr(f"export {hole}").stdout
    assert re.findall(r'"(\w*`\w*`?)"', text) == ["Strong`", "`Private`"]
    # woxi has no contexts, so it can only hold one file at a time.
    (tmp_path / "check.wl").write_text(text + "Print[bkMetric[3., 1.][[1]]]")
    printed = run(Path(sys.executable).with_name("woxi"), "run", tmp_path / "check.wl").stdout
    expected = Spacetime("sgb", 2e-2, spin=0.1).metric(3, 1)[0]
    assert float(printed) == pytest.approx(expected, abs=1e-10)
    refused = beyondkerr("export --theory kerr --spin 0 --context 'a`];Exit['", status=1)
    assert "letters" in refused.stderr


def test_the_uniform_form_in_sympy_has_its_terms_of_higher_order(tmp_path):
    beyondkerr(
        "export --theory sgb --zeta 2e-2 --spin 0.9 --language sympy --out", tmp_path / "hole.py"
    )
    g = np.array(runpy.run_path(tmp_path / "hole.py")["metric"](1.6, 1.0), float)
    assert_below(
        g - Spacetime("sgb", 2e-2, spin=0.9).metric(1.6, 1), 1e-9, "the exported uniform form"
    )
