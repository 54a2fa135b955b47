"""count_tests.py REPORTS FAILED: one closing line for pytest's and Bazel's test cases.

FAILED is how many steps failed. It stands in when no test case did, as after a failed build.
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote, urlparse
from xml.etree import ElementTree


def junit_files(reports: Path) -> Iterator[Path]:
    yield from reports.glob("*.xml")
    for events in reports.glob("*.events"):
        for line in events.read_text().splitlines():
            for output in json.loads(line).get("testResult", {}).get("testActionOutput", []):
                if output["name"] == "test.xml":
                    yield Path(unquote(urlparse(output["uri"]).path))


def outcomes(path: Path) -> Iterator[bool]:
    try:
        cases = ElementTree.parse(path).iter("testcase")
    except ElementTree.ParseError:  # the program died before it wrote its report
        yield False
        return
    for case in cases:
        if case.find("skipped") is None:
            yield case.find("failure") is None and case.find("error") is None


if __name__ == "__main__":
    results = [passed for path in junit_files(Path(sys.argv[1])) for passed in outcomes(path)]
    failed = results.count(False) or int(sys.argv[2])
    print(f"{results.count(True)} passed, {failed} failed")
    sys.exit(1 if failed else 0)
