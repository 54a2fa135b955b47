"""Each way of getting the library, tried away from the checkout."""

import json
import os
import re
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from helpers import (
    BAZEL_FLAGS,
    BUILT,
    COMMAND,
    ROOT,
    assert_orbit_conserved,
    code_blocks,
    run,
    shell,
)

QUERY = ["observables", "--theory", "sgb", "--zeta", "1e-3", "--spin", "0.9"]
FINGERPRINT = """
import hashlib, warnings, numpy as np, beyondkerr
warnings.simplefilter("ignore")
r, theta = np.geomspace(1.2, 1e3, 99), np.linspace(0.1, 3, 99)
paths = ["portable", "avx2", "avx512"]
fastest = beyondkerr.Spacetime("kerr", spin=0).instruction_set
for path in ["portable", "neon"] if fastest == "neon" else paths[: 1 + paths.index(fastest)]:
    hole = beyondkerr.Spacetime("axidilaton,cubic_odd", [1e-4, 1e-4], spin=0.99,
                                form="published", instruction_set=path)
    results = [*hole.metric_derivatives(r, theta, 2), hole.christoffel(r, theta)]
    results += hole.metric_derivatives(r[:3], theta[:3], 1)
    results += [hole.geodesic_rhs(np.column_stack([r, r, *6 * [theta]]))]
    results += hole.orbit_frequencies(6, 0.3, 0.5)
    hole = beyondkerr.Spacetime("sgb", 1e-3, spin=0.99, instruction_set=path, resummed=True)
    results += hole.chart("cartesian").metric_derivatives(np.column_stack([r, r, theta, theta]))
    results += [hole.scalar("sgb", r, theta), hole.inspiral_rates(6, 0.3, 0.5)]
    results += hole.shadow(1, [2])
    results += beyondkerr.quasinormal_modes("sgb", 1e-3, spin=[0.7])
    print(path, hashlib.sha256(b"".join(x.tobytes() for x in results)).hexdigest())
"""


def fingerprint(library):
    environment = os.environ | {
        "BEYONDKERR_LIBRARY": str(library),
        "PYTHONPATH": str(ROOT / "capi/python"),
    }
    return run(sys.executable, "-c", FINGERPRINT, env=environment).stdout


@pytest.fixture(scope="module")
def expected():
    return fingerprint(BUILT / "capi/libbeyondkerr.so.1")


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a git repository of its own."""
    folder = tmp_path_factory.mktemp("repository")
    left_out = "--exclude=./.git --exclude='./bazel-*' --exclude=./.venv --exclude=./solutions"
    shell(f"tar -C {ROOT} {left_out} -cf - . | tar -xf -", cwd=folder)
    identity = "-c user.name=test -c user.email=test@example.invalid"
    shell(f"git init -q -b main && git add . && git {identity} commit -qm copy", cwd=folder)
    return folder


@pytest.mark.parametrize(
    "unpack",
    [
        f"tar --strip-components=1 -xf {BUILT}/beyondkerr.tar.gz",
        f"dpkg-deb -x {BUILT}/beyondkerr.deb . && mv usr/* .",
    ],
    ids=["tarball", "deb"],
)
def test_a_binary_package_runs_the_readmes_first_example(unpack, tmp_path):
    shell(unpack, cwd=tmp_path)
    example = code_blocks("README.md", "sh")[0].replace("tools/run", "bin/beyondkerr")
    header, row = shell(example, cwd=tmp_path).stdout.splitlines()
    shown = code_blocks("README.md", "text")[0].splitlines()
    assert header.split() == shown[0].split()
    assert list(map(float, row.split())) == pytest.approx(
        list(map(float, shown[1].split())), rel=1e-13
    )
    tables = shell(
        "bin/beyondkerr info --format json --tables share/beyondkerr/coefficients", cwd=tmp_path
    )
    assert len(json.loads(tables.stdout)) == 9
    build = "cc -O2 -Iinclude share/doc/beyondkerr/examples/orbit.c -Llib -lbeyondkerr -lm"
    assert_orbit_conserved(shell(f"{build} && LD_LIBRARY_PATH=lib ./a.out", cwd=tmp_path).stdout)


@pytest.mark.builds
def test_the_source_bundle_gives_the_same_bits_under_both_compilers(expected, tmp_path):
    def build_with(compiler):
        folder = tmp_path / compiler
        folder.mkdir()
        run("tar", "--strip-components=1", "-xf", BUILT / "beyondkerr-source.tar.gz", cwd=folder)
        shell(code_blocks(folder / "README.md", "sh")[0].replace("g++", compiler, 1), cwd=folder)
        return fingerprint(folder / "libbeyondkerr.so")

    with ThreadPoolExecutor() as pool:
        assert list(pool.map(build_with, ["g++", "clang++"])) == [expected, expected]


@pytest.mark.hosts
def test_pip_installs_from_git_and_from_the_wheel_that_it_built(expected, repository, tmp_path):
    clean = {
        key: value
        for key, value in os.environ.items()
        if key not in ("BEYONDKERR_LIBRARY", "PYTHONPATH")
    }
    commit = run("git", "rev-parse", "HEAD", cwd=repository).stdout.strip()
    # pip keeps the wheel of a named commit, which saves building it twice.
    sources = [f"git+file://{repository}@{commit}", "$(find cache -name 'beyondkerr*.whl')"]
    for name, source in zip(["from_git", "from_wheel"], sources, strict=True):
        script = (
            f"{sys.executable} -m venv {name} && {name}/bin/pip install --cache-dir cache {source}"
        )
        shell(script, cwd=tmp_path, env=clean)
        python = tmp_path / name / "bin/python"
        assert run(python, "-c", FINGERPRINT, cwd=tmp_path, env=clean).stdout == expected
        assert "ISCO" in run(python, ROOT / "examples/isco.py", env=clean).stdout
        assert list((tmp_path / name).glob("lib/*/site-packages/beyondkerr/py.typed"))
    assert "cp39-abi3" in next(tmp_path.glob("cache/**/beyondkerr*.whl")).name
    run(python, "-c", "import beyondkerr._fast", env=clean)
    solve = "import beyondkerr\n"
    solve += "print(beyondkerr.solve_hole('phi', 0.08, 0.3).exact_observable('entropy'))"
    entropy = float(run(python, "-c", solve, cwd=tmp_path, env=clean).stdout)
    assert entropy == pytest.approx(12.9267836338, rel=1e-7)

    assert (
        run(python.with_name("beyondkerr"), *QUERY, env=clean).stdout == run(COMMAND, *QUERY).stdout
    )
    shell(
        f"{sys.executable} -m twine check --strict $(find cache -name 'beyondkerr*.whl')",
        cwd=tmp_path,
    )

    # The package also serves C, Fortran and Julia.
    where = f"{python} -m beyondkerr"
    build = f"cc -O2 $({where} --cflags) {ROOT}/examples/orbit.c $({where} --libs) -lm && ./a.out"
    assert_orbit_conserved(shell(build, cwd=tmp_path, env=clean).stdout)
    build = (
        f"gfortran $({where} --fortran) {ROOT}/examples/fixed_form.f $({where} --libs) && ./a.out"
    )
    shell(f"{build} && test -f $({where} --mathematica)/BeyondKerr.wl", cwd=tmp_path, env=clean)
    if shutil.which("julia"):
        shell(f"julia --project=$({where} --julia) {ROOT}/examples/isco.jl", env=clean)


def test_cmake_and_bazel_have_the_same_sources_and_flags(tmp_path):
    run(
        "cmake",
        "-S",
        ROOT,
        "-B",
        tmp_path,
        "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON",
        "-DBEYONDKERR_JOIN=OFF",
    )
    commands = json.loads((tmp_path / "compile_commands.json").read_text())
    query = 'filter("^//.*\\.cc$", kind("source file", deps(//offline:beyondkerr)))'
    labels = run("bazel", "cquery", *BAZEL_FLAGS, query, cwd=ROOT).stdout.splitlines()
    expected = {f"{ROOT}/{label.split()[0][2:].replace(':', '/')}" for label in labels}
    assert {entry["file"] for entry in commands} == expected | {f"{tmp_path}/builtin_tables.cc"}
    rules = (ROOT / "tools/bazel/rules.bzl").read_text()
    flags = set(re.findall(r'"(-[^W"]+)"', re.search(r"COPTS = \[.*?\]", rules, flags=re.S)[0]))
    faster = re.findall(
        r'name = "(\w+)",[^=]*=.*\n.*\n *copts = \["-O3"\]', (ROOT / "offline/BUILD").read_text()
    )
    assert len(flags) == 4 and faster
    for entry in commands:
        words = entry["command"].replace("-std=c++2a", "-std=c++20").split()
        level = [word for word in words if word.startswith("-O")][-1]
        assert flags <= set(words)
        assert level == ("-O3" if entry["file"].split("/")[-2] in faster else "-O2")


@pytest.mark.builds
def test_cmake_installs_what_bazel_does_and_gives_the_same_bits(expected, prefix, tmp_path):
    script = f"cmake -S {ROOT} -B build -DCMAKE_INSTALL_LIBDIR=lib && cmake --build build -j 2"
    shell(f"{script} && cmake --install build --prefix prefix", cwd=tmp_path)
    assert fingerprint(tmp_path / "prefix/lib/libbeyondkerr.so.1") == expected
    ours, bazels = (
        {
            str(p.relative_to(top))
            for p in top.rglob("*")
            if p.is_file() and not {"notices", "__pycache__"} & set(p.parts)
        }
        for top in (tmp_path / "prefix", prefix)
    )
    assert ours == bazels
    assert run(tmp_path / "prefix/bin/beyondkerr", *QUERY).stdout == run(COMMAND, *QUERY).stdout


@pytest.mark.builds
def test_another_bazel_workspace_depends_on_this_one(repository, tmp_path):
    workspace, build = code_blocks("docs/install.md", "starlark")
    (tmp_path / "WORKSPACE").write_text(workspace.replace("/path/to/beyondkerr", str(repository)))
    (tmp_path / "BUILD").write_text(build)
    run("cp", ROOT / "examples/orbit.c", tmp_path)
    bazel = ["bazel", "--batch", f"--output_base={tmp_path}/.output"]
    flags = ["-c", "opt"]
    (tmp_path / ".bazelrc").write_text("always --noenable_bzlmod")
    assert_orbit_conserved(run(*bazel, "run", *flags, "//:orbit", cwd=tmp_path).stdout)
