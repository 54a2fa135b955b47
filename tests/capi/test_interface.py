"""The header against its released record, against the library, and against each binding."""

import ctypes
import re
import sys
from pathlib import Path

import pytest
import tomllib

import beyondkerr
from beyondkerr._library import SIGNATURES
from bindings.description import functions
from bindings.generate import generated, type_in
from helpers import BUILT, ROOT, run

HEADER = re.sub(r"/\*.*?\*/", "", (ROOT / "capi/beyondkerr.h").read_text(), flags=re.S)
CONSTANTS = dict(re.findall(r"#define (BK_\w+) \(?(-?\d+)\)?", HEADER))
LIBRARY = BUILT / "capi/libbeyondkerr.so.1"
TOOLS = Path(sys.executable).parent
JULIA_FILES = [*ROOT.glob("capi/julia/**/*.jl"), ROOT / "examples/isco.jl"]


def read_header():
    """Each function's types, the result first."""
    for result, name, arguments in re.findall(
        r"^([\w ]+?[ *]+)(bk_\w+)\(([^)]*)\);", HEADER, flags=re.M
    ):
        types = (
            [] if arguments == "void" else [re.sub(r"\w+$", "", a) for a in arguments.split(",")]
        )
        yield name, [" ".join(t.split()).replace(" *", "*") for t in (result, *types)]


FUNCTIONS = dict(read_header())


def header_in(**names):
    """The header's signatures, with a language's name for each kind of type."""

    def kind(c_type):
        if "bk_" in c_type:
            return "new_handle" if c_type.endswith("**") else "handle"
        pointers = {"double*": "doubles", "char*": "bytes", "int*": "ints", "size_t*": "sizes"}
        return pointers.get(c_type.removeprefix("const "), c_type)

    return {name: [names[kind(t)] for t in types] for name, types in FUNCTIONS.items()}


def current_record():
    prototypes = [f"{types[0]} {name}({', '.join(types[1:])})" for name, types in FUNCTIONS.items()]
    constants = [f"{name} = {value}" for name, value in CONSTANTS.items()]
    names = [f"property {name}" for name in beyondkerr.property_names()]
    names += [f"observable {name}" for name in beyondkerr.observable_names()]
    names += [f"theory {name}" for name in beyondkerr.Tables().theories()]
    return prototypes + constants + names


def test_the_interface_is_the_recorded_one():
    lines = (ROOT / "tests/data/interface.txt").read_text().splitlines()
    assert {line for line in lines if not line.startswith("#")} == set(current_record())


def test_the_library_exports_the_header_alone_and_needs_only_libc():
    symbols = {
        line.split()[-1] for line in run("nm", "-D", "--defined-only", LIBRARY).stdout.splitlines()
    }
    assert symbols - {"BEYONDKERR_1"} == {f"{name}@@BEYONDKERR_1" for name in FUNCTIONS}
    dynamic = run("readelf", "-d", LIBRARY).stdout
    needed = re.findall(r"NEEDED.*\[(.*)\]", dynamic)
    assert {name for name in needed if not name.startswith("ld-linux")} == {
        "libc.so.6",
        "libm.so.6",
    }
    assert "soname: [libbeyondkerr.so.1]" in dynamic


def test_every_version_number_agrees():
    versions = {
        tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"],
        tomllib.loads((ROOT / "capi/julia/Project.toml").read_text())["version"],
        re.search(r"^version: (.*)", (ROOT / "CITATION.cff").read_text(), flags=re.M)[1],
        re.search(r'version = "(.*)"', (ROOT / "MODULE.bazel").read_text())[1],
    }
    assert versions == {beyondkerr.__version__}


def test_the_description_is_the_header():
    def declared(argument):
        c_type = type_in(argument.kind, "c").format(argument.handle)
        return f"{c_type} {argument.name}"

    described = {
        f"bk_{f.name}": ", ".join(map(declared, f.arguments)) or "void" for f in functions()
    }
    written = re.findall(r"(bk_\w+)\(([^)]*)\);", HEADER)
    assert described == {name: " ".join(arguments.split()) for name, arguments in written}
    results = {f"bk_{f.name}": type_in(f.result, "c") for f in functions()}
    assert results == {name: types[0] for name, types in FUNCTIONS.items()}


def test_the_generated_files_are_up_to_date():
    assert [path.name for path, text in generated().items() if path.read_text() != text] == []


def test_python_signatures():
    assert {name: [result, *rest] for name, (result, rest) in SIGNATURES.items()} == header_in(
        int=ctypes.c_int,
        size_t=ctypes.c_size_t,
        double=ctypes.c_double,
        void=None,
        bytes=ctypes.c_char_p,
        doubles=ctypes.POINTER(ctypes.c_double),
        ints=ctypes.POINTER(ctypes.c_int),
        sizes=ctypes.POINTER(ctypes.c_size_t),
        handle=ctypes.c_void_p,
        new_handle=ctypes.POINTER(ctypes.c_void_p),
    )


def test_fortran_signatures_and_constants(tmp_path):
    module = ROOT / "capi/fortran/beyondkerr.f90"
    assert dict(re.findall(r":: (BK_\w+) = (-?\d+)", module.read_text())) == CONSTANTS
    prototypes = run("gfortran", "-fc-prototypes", "-fsyntax-only", module, cwd=tmp_path).stdout
    prototypes = re.sub(r" */\*.*?\*/ *", "", prototypes)
    found = {
        name: [
            re.sub(r"const |\w+$| ", "", part) for part in (result, *filter(None, rest.split(",")))
        ]
        for result, name, rest in re.findall(r"^(.*?)(bk_\w+) ?\((.*)\);", prototypes, flags=re.M)
    }
    # gfortran writes size_t as long, and every type(c_ptr) as void*.
    expected = header_in(
        int="int",
        size_t="long",
        double="double",
        void="void",
        bytes="char*",
        doubles="double*",
        ints="int*",
        sizes="long*",
        handle="void*",
        new_handle="void*",
    )
    assert found == {name: [t[0].replace("char*", "void*"), *t[1:]] for name, t in expected.items()}


def test_julia_uses_every_function():
    users = "".join(
        p.read_text() for p in ROOT.glob("capi/julia/src/*.jl") if p.stem != "c_interface"
    )
    assert set(FUNCTIONS) - set(re.findall(r"\bbk_\w+", users)) == {
        "bk_spacetime_new",
        "bk_quasinormal_modes",
        "bk_disk_image",
    }


@pytest.mark.hosts
@pytest.mark.parametrize("path", JULIA_FILES, ids=lambda path: path.name)
def test_julia_parses_and_lints(path):
    import tree_sitter
    import tree_sitter_julia

    parser = tree_sitter.Parser(tree_sitter.Language(tree_sitter_julia.language()))
    assert not parser.parse(path.read_bytes()).root_node.has_error
    run(TOOLS / "fatou", "lint", path)


def test_mathematica_uses_every_function():
    source = (ROOT / "capi/mathematica/BeyondKerr.wl").read_text()
    assert set(FUNCTIONS) ^ set(re.findall(r'"(bk_\w+)"(?! ->)', source)) == {"bk_spacetime_new"}


@pytest.mark.hosts
@pytest.mark.parametrize("file", ["capi/mathematica/BeyondKerr.wl", "examples/isco.wl"])
def test_mathematica_parses(file):
    def parses(text):
        check = run(TOOLS / "woxi", "eval", "-", input=f"Head[Hold[{text}]]", status=None)
        return check.stdout.strip() == "Hold"

    source = (ROOT / file).read_text()
    assert parses(source)
    assert not parses(source.replace("];", ";", 1))
