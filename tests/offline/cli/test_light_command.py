"""pip's build of the command reads options as the full one does, and has no solvers."""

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


@pytest.mark.parametrize("program", [LIGHT, COMMAND])
def test_a_switch_takes_every_spelling_of_true_and_false(program):
    def terms(switch, status=0):
        line = "binary --theory sgb --masses 9Msun,2Msun --spins 0.3,0 --length 0.1km"
        return run(program, *line.split(), *switch.split(), status=status).stdout

    assert {terms(f"--star={x}") for x in ("0", "no", "off", "False", "n", "-1")} == {terms("")}
    assert {terms(f"--star={x}") for x in ("1", "yes", "ON", "True", "")} == {terms("--star")}
    assert terms("--star") != terms("") == terms("--star --star=0")
    terms("--star=perhaps", status=2)


@pytest.mark.parametrize(
    "options",
    [
        "--point 3,1 --quantity [metric,scalar] --derivatives 01 --format CSV",
        "--point=3,1 --quantity metric scalar -- --derivatives=0x1 --format= csv",
        "--point 3,1 --quantity metric, --quantity scalar --derivatives +1 --format csv",
    ],
)
def test_released_spellings_keep_their_meaning(options):
    def printed(text):
        return run(LIGHT, "eval", "--theory", "kerr", "--spin", "-0.5", *text.split()).stdout

    assert printed(options) == printed("--point 3,1 --derivatives 1 --format csv")


def test_help_gives_defaults_and_a_typo_gets_a_hint():
    assert "(by default, 256)" in run(LIGHT, "image", "--help").stdout
    assert "Did you mean --theory?" in run(LIGHT, "info", "--theroy", "sgb", status=2).stderr


def test_it_lists_every_subcommand_and_says_how_to_get_the_solvers():
    every = re.findall(r"^  ([a-z][a-z-]+)  ", run(COMMAND, "--help").stdout, flags=re.M)
    assert set(every) == set(
        re.findall(r"^  ([a-z][a-z-]+)  ", run(LIGHT, "--help").stdout, flags=re.M)
    )
    assert "tools/run solve" in run(LIGHT, "solve", "--theory", "sgb", status=1).stderr
