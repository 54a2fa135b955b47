"""The scripts that CI rests on."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

TOOLS = Path(__file__).parents[2] / "tools"


def test_two_checkouts_share_downloads_but_not_cmake_trees(tmp_path):
    folders = []
    for checkout in ("first", "second"):
        shutil.copytree(TOOLS / "platforms", tmp_path / checkout / "tools/platforms")
        folders.append(
            subprocess.check_output(
                ["bash", "-c", 'source tools/platforms/common.sh; echo "$cache"; echo "$builds"'],
                cwd=tmp_path / checkout,
                env={**os.environ, "BEYONDKERR_CACHE": str(tmp_path / "cache")},
                text=True,
            ).splitlines()
        )
    assert folders[0][0] == folders[1][0]
    assert folders[0][1] != folders[1][1]


def test_the_closing_lines_name_what_failed(tmp_path):
    (tmp_path / "python.xml").write_text(
        '<testsuite><testcase classname="a" name="good"/>'
        '<testcase classname="a" name="bad"><failure/></testcase>'
        '<testcase classname="a" name="left_out"><skipped message="why"/></testcase></testsuite>'
    )
    command = [sys.executable, TOOLS / "count_tests.py", tmp_path, "1"]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (result.returncode, result.stdout) == (
        1,
        "FAILED: a bad\nSKIPPED: a left_out: why\n1 passed, 1 failed, 1 skipped\n",
    )
