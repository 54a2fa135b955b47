"""Builds the C library into the Python package. It needs a C++20 compiler, and not Bazel."""

import os
import shlex
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from importlib.util import find_spec
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.bdist_wheel import bdist_wheel
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent
COMPILER = shlex.split(os.environ.get("CXX", "c++"))
FLAGS = ["-std=c++20", "-O2", "-DNDEBUG", "-ffp-contract=off", "-fPIC", "-fvisibility=hidden"]


def json_include_flags() -> list[str]:
    """nlohmann/json from its Python package, or else the system's."""
    spec = find_spec("nlohmann_json")
    return [f"-I{Path(spec.origin).parent / 'include'}"] if spec and spec.origin else []


def compile_all(sources: list[Path], folder: Path) -> list[Path]:
    def compile_one(source: Path) -> Path:
        target = folder / f"{source.parent.name}_{source.stem}.o"
        flags = [*FLAGS, "-Wno-psabi", f"-I{ROOT}", *json_include_flags()]
        subprocess.run([*COMPILER, *flags, "-c", source, "-o", target], check=True)
        return target

    with ThreadPoolExecutor(min(8, len(os.sched_getaffinity(0)))) as pool:
        return list(pool.map(compile_one, sources))


def build_library(library: Path, folder: Path) -> None:
    embed, builtin = folder / "embed", folder / "builtin_tables.cc"
    reader = sorted(ROOT.glob("lib/tables/*.cc"))
    main, *objects = compile_all([ROOT / "coefficients/embed.cc", *reader], folder)
    subprocess.run([*COMPILER, main, *objects, "-o", embed], check=True)
    subprocess.run([embed, builtin, *sorted(ROOT.glob("coefficients/*.json"))], check=True)

    rest = {*ROOT.glob("lib/**/*.cc"), *ROOT.glob("capi/*.cc")}.difference(reader)
    objects += compile_all([builtin, *sorted(rest)], folder)
    link = ["-shared", "-static-libstdc++", "-static-libgcc"]
    link += [f"-Wl,-soname,{library.name}", f"-Wl,--version-script={ROOT / 'capi/exports.lds'}"]
    subprocess.run([*COMPILER, *objects, *link, "-o", library], check=True)


class BuildWithLibrary(build_py):
    def run(self) -> None:
        super().run()
        in_place = self.editable_mode
        package = (ROOT / "capi/python" if in_place else Path(self.build_lib)) / "beyondkerr"
        with tempfile.TemporaryDirectory() as folder:
            build_library(package / "libbeyondkerr.so.1", Path(folder))


class BinaryDistribution(Distribution):
    def has_ext_modules(self) -> bool:
        return True


class WheelForAnyPython(bdist_wheel):
    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


# Not build/, which is Bazel's BUILD on a file system that ignores case.
with tempfile.TemporaryDirectory() as build_folder:
    setup(
        distclass=BinaryDistribution,
        cmdclass={"build_py": BuildWithLibrary, "bdist_wheel": WheelForAnyPython},
        options={"build": {"build_base": build_folder}},
    )
