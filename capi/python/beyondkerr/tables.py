"""Sets of coefficient tables."""

from __future__ import annotations

import ctypes
import os
from typing import Any, NamedTuple

from ._convert import Handle, as_number, c_string, listed
from ._library import library
from .errors import check


class Theory(NamedTuple):
    """What a theory's name stands for, the highest |spin| of its table, and the table's error."""

    sectors: str
    lagrangian: str
    coupling: str
    citation: str
    max_spin: float
    accuracy: float


class Tables:
    """The built-in tables; or, given `path`, those of a JSON file or of a folder of them."""

    def __init__(self, path: str | os.PathLike[str] | None = None) -> None:
        self._handle: Handle | None = None
        self._recipe: tuple[Any, ...] = (Tables, ())
        if path is not None:
            self._make(library.bk_tables_load, c_string(os.fsencode(path)))
            self._recipe = (Tables, (os.path.abspath(path),))

    def _make(self, function: Any, *arguments: Any) -> None:
        self._handle = Handle(function, library.bk_tables_free, *arguments)

    def __repr__(self) -> str:
        return f"<Tables of {', '.join(self.theories() | self.families())}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return self._recipe

    @staticmethod
    def from_json(text: str | bytes) -> Tables:
        """One table, from `text`, the contents of its file."""
        data = text.encode() if isinstance(text, str) else text
        tables = Tables()
        tables._make(library.bk_tables_load_memory, data, len(data))
        tables._recipe = (Tables.from_json, (data,))
        return tables

    def merged(self, other: Tables) -> Tables:
        """The tables of this set and of `other`, which must not define the same sector."""
        tables = Tables()
        tables._make(library.bk_tables_merge, self._handle, other._handle)
        tables._recipe = (Tables.merged, (self, other))
        return tables

    def with_scalar_mass(self, scalar_mass: float) -> Tables:
        """Tables whose "sgb", "dcs" and "axidilaton" have a scalar of `scalar_mass` times 1 / M."""
        tables, mass = Tables(), as_number(scalar_mass, "scalar_mass")
        tables._make(library.bk_tables_with_scalar_mass, self._handle, mass)
        tables._recipe = (Tables.with_scalar_mass, (self, mass))
        return tables

    def theories(self) -> dict[str, Theory]:
        """Each first-order theory of these tables, by the name that a Spacetime accepts."""
        names = listed(lambda index: library.bk_theory_name(self._handle, index))
        return {name: self._describe(name.encode()) for name in names}

    def families(self) -> dict[str, Theory]:
        """Likewise each family, whose holes are exact in the coupling."""
        names = listed(lambda index: library.bk_family_name(self._handle, index))
        return {name: self._describe(name.encode()) for name in names}

    def _describe(self, name: bytes) -> Theory:
        def text(key: bytes) -> str:
            return str(library.bk_theory_text(self._handle, name, key).decode())

        max_spin, accuracy = ctypes.c_double(), ctypes.c_double()
        check(library.bk_theory_range(self._handle, name, max_spin, accuracy))
        return Theory(
            text(b"sectors"),
            text(b"lagrangian"),
            text(b"coupling"),
            text(b"citation"),
            max_spin.value,
            accuracy.value,
        )


def handle_of(tables: Tables | None) -> Handle | None:
    """What the C interface takes for `tables`."""
    return None if tables is None else tables._handle


def is_family(name: str, tables: Tables | None) -> bool:
    """A family alone has no sectors."""
    return bool(library.bk_theory_text(handle_of(tables), c_string(name), b"sectors") == b"")
