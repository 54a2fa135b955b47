"""python -m bindings.generate: writes what the bindings take from capi/functions.toml."""

from __future__ import annotations

import textwrap
from pathlib import Path

import jinja2

from .description import OUTPUTS, ROOT, constants, functions

LANGUAGES = ("c", "python", "julia", "mathematica")
_DOUBLES = ("DOUBLES", "Doubles", "doubles")
_SIZE = ("size_t", "c_size_t", "Csize_t", '"CSizeT"')
_INT = ("int", "c_int", "Cint", '"CInt"')
TYPES = {
    "handle": ("const bk_{}*", "c_void_p", "Handle", "handle"),
    "free": ("bk_{}*", "c_void_p", "Handle", "handle"),
    "new": ("bk_{}**", "POINTER(c_void_p)", "NewHandle", "newHandle"),
    "text": ("const char*", "c_char_p", "Cstring", "bytes"),
    "bytes": ("const char*", "c_char_p", "Bytes", "bytes"),
    "error": ("char*", "c_char_p", "Bytes", "bytes"),
    "double": ("double", "c_double", "Cdouble", '"CDouble"'),
    **dict.fromkeys(("in", "maybe"), ("const double*", *_DOUBLES)),
    "ints": ("int*", "POINTER(c_int)", "Ptr{Cint}", "ints"),
    "sizes": ("size_t*", "POINTER(c_size_t)", "Ptr{Csize_t}", "sizes"),
    "nothing": ("void", "None", "Cvoid", '"Void"'),
    **dict.fromkeys(("out", "complex"), ("double*", *_DOUBLES)),
    **dict.fromkeys(("size", "index", "error_size"), _SIZE),
    **dict.fromkeys(("int", "flag", "status"), _INT),
}

# Each file's template. A file that has the marks keeps all that is outside them.
FILES = {
    "capi/fortran/beyondkerr.f90": "fortran.jinja",
    "capi/python/beyondkerr/_library.py": "python.jinja",
    "capi/julia/src/c_interface.jl": "julia.jinja",
    "capi/mathematica/BeyondKerr.wl": "mathematica.jinja",
}
FIRST_MARK, LAST_MARK = "Generated from capi/functions.toml:", "End of the generated lines."


def type_in(kind: str, language: str) -> str:
    return TYPES[kind][LANGUAGES.index(language)]


def _fortran_lines(text: str) -> str:
    """Indents by structure, and continues what is too long."""
    lines, depth = [], 0
    for line in map(str.strip, text.splitlines()):
        words = line.replace("(", " (").split() or [""]
        if words[0] in ("end", "contains") and words[1:2] != ["="]:
            depth -= 1
        indent = "  " * depth
        parts = textwrap.wrap(line, 94 - len(indent), break_on_hyphens=False)
        whole = line.startswith("!") or len(indent + line) <= 100
        lines.append((indent + (line if whole else f" &\n{indent}    ".join(parts))).rstrip())
        opens = {"function", "subroutine", "interface", "contains", "do", "then", "type,"}
        if words[0] not in ("end", "!") and (
            opens & set(words) or (words[0] == "module" and len(words) == 2)
        ):
            depth += 1
    return "\n".join(lines) + "\n"


def generated() -> dict[Path, str]:
    """What each file should hold."""
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        undefined=jinja2.StrictUndefined,
        line_statement_prefix="%%",
        line_comment_prefix="##",
        keep_trailing_newline=True,
    )
    templates.filters["type_in"] = type_in
    templates.globals.update(functions=functions(), constants=constants(), OUTPUTS=OUTPUTS)
    files = {}
    for name, template in FILES.items():
        path, text = ROOT / name, templates.get_template(template).render()
        if path.suffix == ".f90":
            files[path] = _fortran_lines(text).replace("\n\n\n", "\n\n")
            continue
        old = path.read_text()
        start = old.index("\n", old.index(FIRST_MARK)) + 1
        files[path] = old[:start] + text + old[old.rindex("\n", 0, old.index(LAST_MARK)) + 1 :]
    return files


if __name__ == "__main__":
    for file, contents in generated().items():
        file.write_text(contents)
