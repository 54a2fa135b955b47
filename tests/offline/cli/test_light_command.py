"""pip's build of the command has its own reader of options, and no solvers."""

import re

import pytest

from helpers import BUILT, COMMAND, ROOT, code_blocks, run

LIGHT = BUILT / "offline/light_command"


def assert_same(line, folder):
    light, full = (
        run("bash", "-c", f"{x} {line}", status=None, cwd=folder) for x in (LIGHT, COMMAND)
    )
    assert (light.returncode, light.stdout) == (full.returncode, full.stdout), line


def test_it_answers_every_query_of_the_manual_as_the_full_one_does(tmp_path):
    text = "".join(code for page in ROOT.glob("docs/*.md") for code in code_blocks(page, "sh"))
    queries = "eval|observables|ringdown|info|binary|spectrum|image|export"
    lines = re.findall(rf"^beyondkerr ((?:{queries}).*)", text.replace("\\\n", ""), flags=re.M)
    assert len(lines) > 15
    for line in lines:
        assert_same(line, tmp_path)


@pytest.mark.parametrize(
    "line",
    [
        "",
        "--version",
        "eval --spin",
        "eval --theory=kerr --spin -0.5 --point 3,1 4,1",
        "image --theory kerr --spin 0",
        "info --format xml",
        "info --nothing",
        "info extra",
    ],
)
def test_it_reads_odd_command_lines_as_the_full_one_does(line, tmp_path):
    assert_same(line, tmp_path)


def test_it_lists_every_subcommand_and_says_how_to_get_the_solvers():
    every = re.findall(r"^  ([a-z][a-z-]+)  ", run(COMMAND, "--help").stdout, flags=re.M)
    assert set(every) == set(re.findall(r"^  ([a-z-]+)$", run(LIGHT, "--help").stdout, flags=re.M))
    assert "tools/run solve" in run(LIGHT, "solve", "--theory", "sgb", status=1).stderr
