"""Reads capi/functions.toml, which explains its own notation."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import Path

import tomllib

ROOT = Path(__file__).resolve().parents[2]
HANDLES = ("tables", "spacetime", "disk")
OUTPUTS = ("out", "ints", "sizes", "complex")


@dataclass(frozen=True)
class Argument:
    kind: str
    name: str
    handle: str = ""  # the type of a handle
    shape: tuple[str, ...] = ()
    name_for_one: str = ""
    is_reversed: bool = False


@dataclass(frozen=True)
class Function:
    name: str  # without bk_
    arguments: tuple[Argument, ...]
    result: str
    by_hand: bool

    def of_kind(self, *kinds: str) -> list[Argument]:
        return [argument for argument in self.arguments if argument.kind in kinds]

    @property
    def has_points(self) -> bool:
        return any(size.name == "count" for size in self.of_kind("size"))

    @property
    def has_pure_form(self) -> bool:
        return self.has_points and self.arguments[0].handle == "spacetime"

    def for_one_point(self) -> Function:
        def dropped(argument: Argument) -> Argument:
            if argument.name == "count":
                return replace(argument, kind="one")
            shape = tuple(size for size in argument.shape if size != "count")
            return replace(argument, name=argument.name_for_one or argument.name, shape=shape)

        return replace(self, arguments=tuple(map(dropped, self.arguments)))


def _arguments(text: str) -> list[Argument]:
    match = re.fullmatch(r"(\w+) ?(\w*)\|?(\w*)((?:\[\w+\])*)('?)", text)
    if match is None:
        raise ValueError(f"capi/functions.toml: cannot read the argument {text!r}")
    kind, name, name_for_one, shape, prime = match.groups()
    if kind == "error":
        return [Argument("error", "error"), Argument("error_size", "error_size")]
    if kind in HANDLES:
        return [Argument("handle", name or kind, kind)]
    if kind in ("new", "free"):
        return [Argument(kind, "out" if kind == "new" else name, name)]
    return [Argument(kind, name, "", tuple(re.findall(r"\w+", shape)), name_for_one, bool(prime))]


def functions() -> list[Function]:
    document = tomllib.loads((ROOT / "capi/functions.toml").read_text())
    found = []
    for name, text in document["functions"].items():
        listed, _, result = text.partition("->")
        arguments = [a for one in listed.split(",") if one for a in _arguments(one.strip())]
        is_by_hand = name in document["by_hand"]
        found.append(Function(name[3:], tuple(arguments), result.strip() or "status", is_by_hand))
    return found


def constants() -> dict[str, str]:
    header = (ROOT / "capi/beyondkerr.h").read_text()
    return dict(re.findall(r"#define (BK_\w+) \(?(-?\d+)\)?", header))
