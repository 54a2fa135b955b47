"""count_tests.py REPORTS FAILED: names each case that failed or was skipped, and counts all.

FAILED is how many steps failed. It stands in when no test case did, as after a failed build.
"""

import json
import sys
from collections import Counter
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


def outcomes(path: Path) -> Iterator[tuple[str, str]]:
    try:
        cases = ElementTree.parse(path).iter("testcase")
    except ElementTree.ParseError:  # the program died before it wrote its report
        yield str(path), "failed"
        return
    for case in cases:
        name = f"{case.get('classname', path.parent.name)} {case.get('name')}"
        if (skipped := case.find("skipped")) is not None:
            yield f"{name}: {skipped.get('message', '')}", "skipped"
        else:
            is_sound = case.find("failure") is None and case.find("error") is None
            yield name, "passed" if is_sound else "failed"


if __name__ == "__main__":
    results = [result for path in junit_files(Path(sys.argv[1])) for result in outcomes(path)]
    for case_name, outcome in results:
        if outcome != "passed":
            print(f"{outcome.upper()}: {case_name}")
    counts = Counter(outcome for _, outcome in results)
    failed = counts["failed"] or int(sys.argv[2])
    skips = f", {counts['skipped']} skipped" if counts["skipped"] else ""
    print(f"{counts['passed']} passed, {failed} failed{skips}")
    sys.exit(1 if failed else 0)
