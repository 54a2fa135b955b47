"""Wolfram's foreign-function primitives for Mathics3, over ctypes.

They are strict: a type must match exactly, and fresh memory is poisoned. Whatever Wolfram leaves
undefined, such as importing a NaN, is added to `faults`.
"""

import ctypes
import math
import os
from pathlib import Path

from mathics.core.atoms import ByteArray, Integer, MachineReal, String
from mathics.core.builtin import Builtin
from mathics.core.expression import Expression
from mathics.core.list import ListExpression
from mathics.core.load_builtin import import_and_load_builtins
from mathics.core.symbols import Symbol, SymbolNull
from mathics.session import MathicsSession

TYPES = {
    "CInt": ctypes.c_int,
    "CSizeT": ctypes.c_size_t,
    "CDouble": ctypes.c_double,
    "UnsignedInteger8": ctypes.c_uint8,
    "UnsignedInteger64": ctypes.c_uint64,
    "OpaqueRawPointer": ctypes.c_void_p,
}
POISON = 0x7B
blocks, functions, managed, faults, called = {}, [], [], [], set()


def expression(head, *parts):
    return Expression(Symbol("System`" + head), *parts)


def need(condition, why):
    if not condition:
        raise ValueError(why)


def manage(value, free=None):
    managed.append((value, free))
    return expression("ManagedObject", Integer(len(managed) - 1))


def unwrap(x):
    return managed[x.elements[0].value][0] if x.has_form("ManagedObject", 1) else x


def pointer(x):
    need(unwrap(x).has_form("RawPointer", 2), f"not a RawPointer: {x}")
    return [part.value for part in unwrap(x).elements]


def c_type(kind):
    return TYPES[kind.value] if isinstance(kind, String) else ctypes.c_void_p


def to_c(x, kind):
    if not isinstance(kind, String):
        address, element = pointer(x)
        need(element == kind.elements[0].value, f"a pointer to {element} given for {kind}")
        return address
    if kind.value == "OpaqueRawPointer":
        need(unwrap(x).has_form("OpaqueRawPointer", 1), f"not an OpaqueRawPointer: {x}")
        return unwrap(x).elements[0].value
    need(isinstance(x, MachineReal if kind.value == "CDouble" else Integer), f"{x} is no {kind}")
    need(c_type(kind)(x.value).value == x.value, f"{x} does not fit {kind}")
    return x.value


def from_c(value, kind):
    if not isinstance(kind, String):
        return expression("RawPointer", Integer(value or 0), kind.elements[0])
    if kind.value == "OpaqueRawPointer":
        return expression("OpaqueRawPointer", Integer(value or 0))
    if kind.value != "CDouble":
        return Integer(value)
    need(math.isfinite(value), "a double that is not finite")
    return MachineReal(value)


def allocate(kind, count=None):
    need(count is None or count.value > 0, f"the length {count}")
    block = (c_type(kind) * (1 if count is None else count.value))()
    ctypes.memset(block, POISON, ctypes.sizeof(block))
    blocks[ctypes.addressof(block)] = block
    return manage(expression("RawPointer", Integer(ctypes.addressof(block)), kind))


def export(x, kind=None):
    if isinstance(x, String | ByteArray):
        kind = String("UnsignedInteger8")
        values = x.value.encode() + b"\0" if isinstance(x, String) else bytes(x.value)
    else:
        need(kind is not None and x.has_form("List", None), f"cannot export {x}")
        values = [to_c(element, kind) for element in x.elements]
    made = allocate(kind, Integer(len(values)))
    blocks[pointer(made)[0]][:] = values
    return made


def read(where, count, offset=0):
    address, kind = pointer(where)
    size = ctypes.sizeof(TYPES[kind])
    need((offset + count) * size <= ctypes.sizeof(blocks[address]), "a read outside a block")
    start = address + offset * size
    need(bytes([POISON] * size) not in ctypes.string_at(start, count * size), "unwritten memory")
    return [from_c(value, String(kind)) for value in (TYPES[kind] * count).from_address(start)]


def import_from(where, form):
    if form.has_form("List", 2):
        return ListExpression(*read(where, form.elements[1].value))
    address, kind = pointer(where)
    need(form.value == "String" and address and kind == "UnsignedInteger8", "not a string")
    need(address not in blocks or 0 in blocks[address], "an unwritten string")
    return String(ctypes.string_at(address).decode())


def load(library, name, signature):
    if not os.path.isfile(library.value):
        return expression("Failure", String("NoSuchLibrary"), expression("Association"))
    function, (given, result) = getattr(ctypes.CDLL(library.value), name.value), signature.elements
    function.argtypes = [c_type(kind) for kind in given.elements]
    function.restype = None if result.sameQ(String("Void")) else c_type(result)
    functions.append((function, given.elements, result))
    return expression("ForeignFunction", Integer(len(functions) - 1))


def call(index, *arguments):
    function, given, result = functions[index.value]
    need(len(arguments) == len(given), "the wrong number of arguments")
    try:
        converted = list(map(to_c, arguments, given))
    except ValueError:
        return Symbol("System`$Failed")  # as Wolfram's own call does
    value = function(*converted)
    called.add(function.__name__)
    return SymbolNull if function.restype is None else from_c(value, result)


PRIMITIVES = {
    "ForeignFunctionLoad": load,
    "RawMemoryAllocate": allocate,
    "RawMemoryExport": export,
    "RawMemoryImport": import_from,
    "RawMemoryRead": lambda where, offset=None: read(where, 1, offset.value if offset else 0)[0],
    "CreateManagedObject": manage,
    "call": call,
    "unwrap": unwrap,
}


class FFI(Builtin):
    """The one door from Wolfram code into this file."""

    context, summary_text = "System`", "foreign functions"

    def eval(self, name, arguments, evaluation):
        "FFI[name_String, arguments_List]"
        try:
            return PRIMITIVES[name.value](*arguments.elements)
        except (ValueError, AttributeError, KeyError) as error:
            faults.append(f"{name.value}: {error}")
            return Symbol("System`$Failed")


def kernel(package):
    import_and_load_builtins()
    made = MathicsSession(character_encoding="UTF-8")
    FFI(expression=False).contribute(made.definitions)
    for name in PRIMITIVES.keys() - {"call", "unwrap"}:
        made.evaluate(f'System`{name}[a___] := FFI["{name}", {{a}}]')
    made.evaluate(f'Get["{Path(__file__).with_name("gaps.wl")}"]')
    made.evaluate('ManagedObject[i_]["Value"] := FFI["unwrap", {ManagedObject[i]}]')
    made.evaluate(f'Get["{package}"]')
    return made


def free_all(made):
    """What Wolfram does when nothing refers to an object any more."""
    while managed:
        value, free = managed.pop()
        if free is not None:
            Expression(free, value).evaluate(made.evaluation)
