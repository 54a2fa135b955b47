"""Runs the manual's examples against an installation. Blocks of `console` or `py` are left out."""

import inspect
import os
import re
import runpy
import sys

import pytest

import beyondkerr
from beyondkerr._library import SIGNATURES
from helpers import ROOT, assert_below, code_blocks, per_unit_zeta, run

# The new theory, the tutorial and the README's commands have tests of their own.
PAGES = [p for p in sorted(ROOT.glob("docs/*.md")) if p.stem not in ("new-theory", "tutorial")]
LINK = "$(pkg-config --cflags --libs beyondkerr) -lm -o example && ./example"
RUNNERS = {
    "sh": "bash -euo pipefail example.sh",
    "python": f"PYTHONPATH={ROOT}/capi/python {sys.executable} example.python",
    "c": f"cc -Wall -Werror example.c {LINK}",
    "fortran": f"gfortran $PREFIX/include/beyondkerr.f90 -x f95 -ffree-form example.fortran {LINK}",
}


def marks_of(code):
    return [pytest.mark.hosts] if re.search(r"\b(jax|few|bilby|elisa|gyoto)\b", code) else []


EXAMPLES = [
    pytest.param(language, code, id=f"{page.stem}-{language}", marks=marks_of(code))
    for page in PAGES
    for language in RUNNERS
    for code in code_blocks(page, language)
]
EXAMPLES += [pytest.param("python", *code_blocks("README.md", "python"), id="README-python")]


@pytest.mark.parametrize(("language", "code"), EXAMPLES)
def test_example(language, code, host, tmp_path):
    (tmp_path / f"example.{language}").write_text(code)
    printed = host(f"HOME=$PWD {RUNNERS[language]}")
    assert not re.search(r"\bnan\b", printed, flags=re.I)

    # A comment of numbers alone, after a print, gives the figures that the page relies on.
    for figures in re.findall(r"print\(.*\)  # ([-\d.e, ]+)$", code, flags=re.M):
        assert set(figures.split(", ")) <= set(printed.split())


def test_the_tutorial_draws_its_plots_without_a_warning(tmp_path):
    script = "".join(code_blocks("docs/tutorial.md", "python"))
    script += "sums = [line.get_xydata().sum() for a in axes.flat for line in a.lines]\n"
    script += (
        "assert np.isfinite(sums).sum() == 8 and 0 < np.median(abs(change[change != 0])) < 0.01"
    )
    environment = os.environ | {"PYTHONPATH": str(ROOT / "capi/python"), "MPLBACKEND": "agg"}
    result = run(sys.executable, "-c", script, cwd=tmp_path, env=environment)
    assert "728.5 Hz" in result.stdout
    assert "Warning" not in result.stderr
    assert (tmp_path / "tutorial.png").exists()


def test_the_ringdown_example_finds_where_the_misfit_rises():
    path = ROOT / "examples/ringdown_bound.py"
    printed = run(sys.executable, path, env=os.environ | {"PYTHONPATH": f"{ROOT}/capi/python"})
    bound, misfit = (
        float(re.search(r"(\S+) km", printed.stdout)[1]),
        runpy.run_path(path)["chi_squared"],
    )
    assert misfit(bound) < misfit(0) + 2.71 < misfit(bound + 0.5)


def test_the_format_page_evaluates_a_table_as_the_library_does(prefix):
    (code,) = code_blocks("docs/table-format.md", "python")
    printed = run(sys.executable, "-c", code, env=os.environ | {"PREFIX": str(prefix)}).stdout
    hole, zeta = per_unit_zeta("sgb", 0.99)
    errors = hole.deformation(2.5, 0.8) / zeta - list(map(float, printed.split()))
    assert_below(errors, 1e-12, "the manual's evaluator")


def test_links_lead_somewhere():
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        for target in re.findall(r"(?<!\[)\]\((?!https:)([^)]+)\)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


@pytest.mark.hosts
def test_the_site_builds_with_no_warning_and_has_every_name(tmp_path):
    run(sys.executable, "-m", "mkdocs", "build", "--site-dir", tmp_path, cwd=ROOT)
    python, c = ((tmp_path / f"{name}-reference.html").read_text() for name in ("python", "c"))
    methods = [f"Spacetime.{x}" for x in dir(beyondkerr.Spacetime) if x[0] != "_"]
    assert [
        x for x in [*beyondkerr.__all__, *methods] if f'id="beyondkerr.{x}"' not in python
    ] == []
    assert [name for name in SIGNATURES if f"<code>{name}</code>" not in c] == []
    assert "<mfrac>" in (tmp_path / "binaries.html").read_text()
    assert "GW151226" in (tmp_path / "search/search_index.json").read_text()


def test_the_manual_stays_short():
    pages = [ROOT / "README.md", *ROOT.glob("docs/*.md")]
    assert sum(len(page.read_text().split()) for page in pages) <= 22000


def test_each_public_docstring_names_every_argument():
    public = [getattr(beyondkerr, name) for name in beyondkerr.__all__]
    functions = [(x, x.__doc__) for x in public if inspect.isfunction(x)]
    for kind in filter(inspect.isclass, public):
        for name, method in inspect.getmembers(kind, inspect.isfunction):
            if name[0] != "_" and method.__module__.startswith("beyondkerr"):
                functions.append((method, f"{kind.__doc__} {method.__doc__}"))
    assert len(functions) > 50
    unnamed = [
        f"{function.__qualname__}: {name}"
        for function, text in functions
        for name in inspect.signature(function).parameters
        if name not in ("self", "cls") and not re.search(rf"\b{name}\b", text or "")
    ]
    assert unnamed == []
