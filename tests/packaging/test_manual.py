"""Runs the manual's examples against an installation. Blocks marked `console` are left out."""

import os
import re
import sys

import pytest

from helpers import ROOT, assert_below, code_blocks, per_unit_zeta, run

# The README and the new theory have tests of their own.
PAGES = [page for page in sorted(ROOT.glob("docs/*.md")) if page.stem != "new-theory"]
LINK = "$(pkg-config --cflags --libs beyondkerr) -o example && ./example"
RUNNERS = {
    "sh": "bash -euo pipefail example.sh",
    "python": f"PYTHONPATH={ROOT}/capi/python {sys.executable} example.python",
    "c": f"cc -Wall -Werror example.c {LINK}",
    "fortran": f"gfortran $PREFIX/include/beyondkerr.f90 -x f95 -ffree-form example.fortran {LINK}",
}
EXAMPLES = [
    pytest.param(language, code, id=f"{page.stem}-{language}")
    for page in PAGES
    for language in RUNNERS
    for code in code_blocks(page, language)
]


@pytest.mark.parametrize(("language", "code"), EXAMPLES)
def test_example(language, code, host, tmp_path):
    (tmp_path / f"example.{language}").write_text(code)
    assert not re.search(r"\bnan\b", host(f"HOME=$PWD {RUNNERS[language]}"), flags=re.I)


def test_the_format_page_evaluates_a_table_as_the_library_does(prefix):
    (code,) = code_blocks("docs/table-format.md", "python")
    printed = run(sys.executable, "-c", code, env=os.environ | {"PREFIX": str(prefix)}).stdout
    hole, zeta = per_unit_zeta("sgb", 0.99)
    errors = hole.deformation(2.5, 0.8) / zeta - list(map(float, printed.split()))
    assert_below(errors, 1e-12, "the manual's evaluator")


def test_links_lead_somewhere():
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        for target in re.findall(r"\]\((?!https:)([^)]+)\)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
