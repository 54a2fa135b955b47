"""These tests use what `tools/test` has built."""

import os
from pathlib import Path

import pytest

_LIBRARY = Path(__file__).resolve().parent.parent / "bazel-bin/capi/libbeyondkerr.so.1"
_SWITCHES = ("hosts", "builds")

# These import a heavy host, or need one in every test.
_ONLY_HOSTS = (
    "capi/gyoto",
    "capi/julia",
    "capi/mathematica",
    "capi/python/test_bilby.py",
    "capi/python/test_elisa.py",
    "capi/python/test_few.py",
    "capi/python/test_jax.py",
    "capi/python/test_odd_containers.py",
    "capi/test_devices.py",
    "docs/test_examples.py",
    "lib/orbits/test_kerr_orbits.py",
    "offline/export/test_export.py",
)


def pytest_configure(config):
    os.environ["BEYONDKERR_LIBRARY"] = str(config.getoption("--library").resolve())
    if config.getoption("--command"):
        os.environ["BEYONDKERR_TESTED_COMMAND"] = config.getoption("--command")


def pytest_addoption(parser):
    parser.addoption("--reference", type=Path, help="the folder that holds published/")
    parser.addoption("--library", type=Path, default=_LIBRARY, help="another build to test")
    parser.addoption("--command", help="another build of the command to test")
    for mark in _SWITCHES:
        parser.addoption(f"--{mark}", action="store_true", help=f"also run the tests marked {mark}")


def pytest_ignore_collect(collection_path, config):
    name = collection_path.as_posix().rpartition("/tests/")[2]
    return True if name in _ONLY_HOSTS and not config.getoption("--hosts") else None


def pytest_collection_modifyitems(config, items):
    off = [mark for mark in _SWITCHES if not config.getoption(f"--{mark}")]
    items[:] = [item for item in items if not any(map(item.get_closest_marker, off))]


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
