"""These tests use what `tools/test` has built."""

import os
from pathlib import Path

import pytest

_LIBRARY = Path(__file__).resolve().parent.parent / "bazel-bin/capi/libbeyondkerr.so.1"


def pytest_configure(config):
    os.environ["BEYONDKERR_LIBRARY"] = str(config.getoption("--library").resolve())


def pytest_addoption(parser):
    parser.addoption("--reference", type=Path, help="the folder that holds published/")
    parser.addoption("--library", type=Path, default=_LIBRARY, help="another build to test")
    parser.addoption("--builds", action="store_true", help="also run the tests marked builds")


def pytest_collection_modifyitems(config, items):
    if not config.getoption("--builds"):
        items[:] = [item for item in items if not item.get_closest_marker("builds")]


@pytest.fixture
def published(request):
    """The folder of other people's numbers, which the repository does not hold."""
    folder = request.config.getoption("--reference")
    if folder is None or not (folder / "published").is_dir():
        pytest.skip("there is no --reference FOLDER with published numbers")
    return folder / "published"


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    """An installation outside the checkout."""
    from helpers import BAZEL_FLAGS, ROOT, run

    folder = tmp_path_factory.mktemp("prefix")
    run("bazel", "run", *BAZEL_FLAGS, "//:install", "--", folder, cwd=ROOT)
    return folder


@pytest.fixture
def host(prefix, tmp_path):
    """Runs a shell script as a user of that installation would, beside a copy of the examples."""
    from helpers import ROOT, run, shell

    run("cp", "-r", ROOT / "examples", tmp_path)
    environment = os.environ | {
        "PREFIX": str(prefix),
        "PATH": f"{prefix}/bin:{os.environ['PATH']}",
        "PKG_CONFIG_PATH": f"{prefix}/lib/pkgconfig",
    }
    return lambda script: shell(script, cwd=tmp_path, env=environment).stdout
