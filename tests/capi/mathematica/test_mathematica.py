"""The Mathematica package, run unchanged in Mathics3, against the library's own results."""

import ctypes
import os
import re

import foreign
import numpy as np
import pytest

import beyondkerr as bk
from beyondkerr._library import SIGNATURES, library
from helpers import ROOT

PACKAGE = ROOT / "capi/mathematica/BeyondKerr.wl"
HOLE = bk.Spacetime("sgb", 2.0**-10, spin=0.75)
TABLE, OTHER = ROOT / "coefficients/sgb.json", ROOT / "coefficients/dcs.json"
STATE = [0, 8, 1.5, 0, -0.9375, 0, 2, 2.5]
EVENT = [0, 3, 1, 1]
EDGES = [0.25, 0.75, 1, 1.5]
NAMES = {"s": STATE, "x": EVENT, "edges": EDGES}


@pytest.fixture(scope="module")
def wolfram():
    kernel = foreign.kernel(PACKAGE)
    kernel.evaluate(f'$BKLibrary = "{os.environ["BEYONDKERR_LIBRARY"]}"')
    kernel.evaluate('h = BKSpacetime["sgb", {2^-10}, 3/4]; d = BKDisk[h, 1, 1, {0, 400}]')
    for name, value in NAMES.items():
        kernel.evaluate(f"{name} = {{{str(value)[1:-1]}}}")

    def evaluate(source):
        foreign.faults.clear()
        kernel.evaluation.out.clear()
        result = kernel.evaluate(source)
        assert foreign.faults == []
        evaluate.messages = " ".join(message.text for message in kernel.evaluation.out)
        return result

    evaluate.kernel = kernel
    return evaluate


def numbers(result):
    if result.has_form("List", None):
        return [x for part in result.elements for x in numbers(part)]
    special = {"System`Indeterminate": np.nan}
    if result.has_form("DirectedInfinity", 1):
        return [np.inf * result.elements[0].value]
    return [special[str(result)] if str(result) in special else result.to_python()]


def flat(value):
    if isinstance(value, tuple | list):
        return [x for part in value for x in flat(part)]
    return np.ravel(value).tolist()


def direct(name, *arguments, sizes, after=()):
    """A C function's outputs. Lists are passed as doubles, and a negative size is of integers."""
    outputs = [(ctypes.c_double * n)() if n > 0 else (ctypes.c_int * -n)() for n in sizes]
    given = [(ctypes.c_double * len(x))(*x) if isinstance(x, list) else x for x in arguments]
    assert getattr(library, f"bk_{name}")(*given, *outputs, *after) >= 0
    return [list(output) for output in outputs]


def on_hole(name, *arguments, sizes, after=()):
    return direct(name, HOLE._handle, *arguments, sizes=sizes, after=after)


def series(name, *arguments):
    return bk._convert.sized(getattr(library, f"bk_{name}"), *arguments)


def modes(theory, zeta, spin):
    return list(bk.quasinormal_modes(theory, zeta, spin=spin))


DISK = HOLE.disk(1.0)
PLACE = 1, [3], [1]
CAMERA = 1e3, 1, 1, 0, 20, 2.0**-26, 2, [8, 0], [1, 0]
RESULTS = {
    "BKVersion[]": lambda: f'"{bk.__version__}"',
    "Length[BKTheories[]]": lambda: len(bk.Tables().theories()),
    f'Length[BKTheories[BKTables[BKTables["{TABLE}"], BKTables["{OTHER}"]]]]': (
        lambda: len(bk.Tables(TABLE).merged(bk.Tables(OTHER)).theories())
    ),
    'BKInstructionSet[BKInstructionSet[h, "portable"]]': lambda: '"portable"',
    "Length /@ {BKProperty[], BKObservable[], BKLengthFactor[]}": lambda: [
        len(bk.property_names()),
        len(bk.observable_names()),
        len(bk.convention_names()),
    ],
    'BKProperty[h, "horizon_radius"]': lambda: HOLE.property("horizon_radius"),
    'BKObservable[BKResummed[h], "prograde_isco_omega"]': lambda: HOLE.resummed().observable(
        "prograde_isco_omega"
    ),
    "BKMetric[h, {3, 4}, 1]": lambda: HOLE.metric([3, 4], 1),
    "BKMetric[h, 3, 1, 2]": lambda: on_hole("metric", *PLACE, sizes=[5, 10, 15]),
    "BKMetricCorrection[h, 3, 1]": lambda: HOLE.correction(3, 1),
    "BKInverseMetric[h, 3, 0]": lambda: on_hole(
        "inverse_metric", 1, [3], [0], sizes=[5], after=[None] * 2
    ),
    "BKDeformation[h, 3, 1, 1]": lambda: HOLE.deformation_derivatives(3, 1),
    'BKScalar[h, "sgb", 3, 1]': lambda: HOLE.scalar("sgb", 3, 1),
    "BKChristoffel[h, 3, 1]": lambda: HOLE.christoffel(3, 1),
    "BKGeodesicRHS[h, s]": lambda: HOLE.geodesic_rhs(STATE),
    "BKErgosurface[h, 1]": lambda: HOLE.ergosurface(1),
    "BKShadow[h, 1, 2]": lambda: on_hole("shadow", 1, 1, [2], sizes=[1, 1]),
    "BKEpicyclicFrequencies[h, 1/32]": lambda: HOLE.epicyclic_frequencies(1 / 32),
    "BKOrbitFrequencies[h, 10, 1/4, 1/2]": lambda: HOLE.orbit_frequencies(10, 0.25, 0.5),
    "BKSeparatrix[h, 1/4, 1/2]": lambda: HOLE.separatrix(0.25, 0.5),
    'BKChartMetric[h, "Cartesian", x]': lambda: on_hole(
        "chart_metric", 2, 1, EVENT, sizes=[16, 16, 64]
    ),
    'BKChartChristoffel[h, "KerrSchild", {x}]': lambda: on_hole(
        "chart_christoffel", 1, 1, EVENT, sizes=[64]
    ),
    'BKChartRiemann[h, "BoyerLindquist", x]': lambda: on_hole(
        "chart_riemann", 0, 1, EVENT, sizes=[256]
    ),
    'BKChartSplit[h, "Cartesian", x]': lambda: on_hole(
        "chart_split", 2, 1, EVENT, sizes=[1, 3, 9, 9]
    ),
    'BKChartScalar[h, "Cartesian", "sgb", x]': lambda: on_hole(
        "chart_scalar", 2, 0, 1, EVENT, sizes=[1, 4]
    ),
    'BKChartTransform[h, "KerrSchild", "Cartesian", x]': lambda: on_hole(
        "chart_transform", 1, 2, 1, EVENT, sizes=[4, 16]
    ),
    "BKMultipole[h, 2]": lambda: HOLE.multipole(2),
    "BKInspiralRates[BKStrongField[h], 1/8, 10, 1/4, 1/2]": lambda: (
        HOLE.with_strong_field().inspiral_rates(10, 0.25, 0.5, 0.125)
    ),
    "BKInspiralStep[h, 1/8, 10, 1/4, 1/2]": lambda: HOLE.inspiral_step(10, 0.25, 0.5, 0.125),
    "BKCircularInspiral[h, 1/8, 1/32]": lambda: HOLE.circular_inspiral(1 / 32, 0.125),
    "BKCircularDephasing[h, 0, 1/32, 1/16]": lambda: on_hole(
        "circular_dephasing", 0, 1, [1 / 32], [1 / 16], sizes=[2, 2]
    ),
    "Take[BKPack[h], 40]": lambda: series("spacetime_pack", HOLE._handle)[:40],
    "BKCircularOrbits[h, -1, 12]": lambda: on_hole("circular_orbits", -1, 1, [12], sizes=[5, 1]),
    "BKCamera[h, 1000, 1, 3, 4]": lambda: on_hole("camera", 1e3, 1, 1, [3], [4], sizes=[8]),
    "BKTrace[h, {s}, 50, Infinity, {0, 0}, 2^-26]": lambda: on_hole(
        "trace", 1, STATE, 50, np.inf, 0, 0, 2.0**-26, sizes=[8, -1]
    ),
    "BKPath[h, s, {5, 9}, 2^-26]": lambda: on_hole("path", STATE, 2, [5, 9], 2.0**-26, sizes=[16]),
    "BKPath[h, {0, 4, 1, 0, -1, -1, 0, 0}, {1, 99}, 2^-26]": lambda: on_hole(
        "path", [0, 4, 1, 0, -1, -1, 0, 0], 2, [1, 99], 2.0**-26, sizes=[16]
    ),
    "BKDiskImage[h, 1000, 1, 1, {0, 20}, 2^-26, {8, 0}, {1, 0}]": lambda: on_hole(
        "disk_image", *CAMERA, sizes=[2, 2, 2, -2]
    ),
    "BKDiskPixels[h, 1000, 1, 1, {0, 20}, 2^-26, {8, 0}, {1, 0}]": lambda: on_hole(
        "disk_pixels", *CAMERA, sizes=[16, -2]
    ),
    "BKDiskCrossing[h, 1000, 1, 1, 0, 2^-26, 8, 1]": lambda: on_hole(
        "disk_crossing", 1e3, 1, 1, 0, 2.0**-26, 1, [8], [1], sizes=[5, -1]
    ),
    "BKImageFrame[h, 1, {0, 30, 0, 0}]": lambda: on_hole(
        "image_frame", 1, [0, 30, 0, 0], sizes=[4], after=[None, 0]
    ),
    "BKDiskRadii[d]": lambda: DISK.radii,
    'BKDiskLine[d, edges, Automatic, "Darkened" -> True]': lambda: DISK.line(
        EDGES, limb="darkened"
    ),
    "BKDiskBlur[d, edges, {1, 2, 3}, BKDiskRadii[d]]": lambda: DISK.blur(
        EDGES, [1, 2, 3], DISK.radii
    ),
    "BKDiskThermal[d, edges, 10, 10^18, 8, 2]": lambda: DISK.thermal(
        EDGES, 10, 1e18, 8, hardening=2
    ),
    "BKLampPost[h, 1, 5, 2, {6, 9}]": lambda: HOLE.lamp_post(5)(np.array([6.0, 9.0])),
    'BKBinaryPhase["dcs", {{1}}, {{20, 10}}, {{1/2, 3/4}}]': lambda: direct(
        "binary_phase", None, b"dcs", 1, 0, 1, [1], [20, 10], [0.5, 0.75], sizes=[3, -1]
    ),
    'BKLargestLength["sgb", {{20, 2}}, {{1/2, 0}}, "SecondIsStar" -> True]': lambda: direct(
        "binary_largest_length", None, b"sgb", 1, 1, [20, 2], [0.5, 0], sizes=[1]
    ),
    "BKLampShares[h, 1, 5, {0, 400}]": lambda: list(HOLE.lamp_shares(5)),
    "BKDiskReflection[d, edges, {0, 1}, {{1, 2, 3}, {3, 0, 1}}, Automatic]": lambda: (
        DISK.reflection(EDGES, [0, 1], [[1, 2, 3], [3, 0, 1]])
    ),
    'BKDiskRadii[BKDisk[h, 1, 1, {0, 9}, "LaterImages" -> False]]': lambda: (
        HOLE.disk(1, outer=9).radii
    ),
    'BKCouplingRange["sgb_exact", 1/2]': lambda: bk.coupling_range("sgb_exact", 0.5),
    "Length[BKFamilies[]]": lambda: 3,
    'BKExactObservable[BKSpacetime["scalarised", {1}, 0], "entropy"]': lambda: bk.Spacetime(
        "scalarised", 1, spin=0
    ).exact_observable("entropy"),
    'BKMetric[BKSpacetime["dcs",{1/64},1/2,"Tables"->BKWithScalarMass[BKTables[],1]], 3, 1]': (
        lambda: bk.Spacetime("dcs", 1 / 64, spin=0.5, scalar_mass=1).metric(3, 1)
    ),
    'BKBinarySeries["sgb", {{1}}, {{20, 10}}, {{1/2, 3/4}}]': lambda: direct(
        "binary_series", None, b"sgb", 1, 0, 1, [1], [20, 10], [0.5, 0.75], sizes=[9, -1]
    ),
    "BKBinaryFactor[Range[9], 1/4, 2^-13, 2, 1/64, 30]": lambda: direct(
        "binary_factor", list(range(1, 10)), 0.25, 2.0**-13, 2, 1 / 64, 1, [30], sizes=[2]
    ),
    'BKHoleMoments["dcs", 1/2]': lambda: bk.hole_moments("dcs", 0.5),
    'BKHoleMomentSeries["dcs"]': lambda: series("hole_moment_series", None, b"dcs"),
    'BKQuasinormalModes["dcs", {2^-10}, {2, 2, 0}, 3/4]': lambda: modes("dcs", 2.0**-10, 0.75),
    'BKQuasinormalModes["dcs", {2^-10}, {2, 2, 0}, {}]': lambda: [],
    'Take[BKQuasinormalSamples["dcs", {{2^-10}}, {2, 2, 0}, 1, {3/4}], 2]': lambda: modes(
        "dcs", 2.0**-10, 0.75
    ),
    'First[BKQuasinormalSamples["dcs", {{0}, {0}}, {2, 2, 0}, 1, {3/4, 2}]["Result"]]': lambda: [
        modes("dcs", 0, 0.75)[0],
        np.nan,
    ],
    'BKQuasinormalSeries["dcs", {2, 2, 0}]': lambda: series(
        "quasinormal_series", None, b"dcs", 2, 2, 0
    ),
    'BKQuasinormalRange["dcs", {2, 2, 0}]': lambda: direct(
        "quasinormal_range", None, b"dcs", 2, 2, 0, sizes=[1, 1], after=[None, 0]
    ),
    'BKZetaFromLength["sgb", 1, 4]': lambda: 4.0**-4,
    'BKLengthFactor["sgb", "ligo"]': lambda: bk.length_factor("sgb", "ligo"),
    'BKSpinRange["sgb", {2^-10}]': lambda: bk.spin_range("sgb", 2.0**-10),
    "{BKPart[BKMetric[h, r, 1], 2]} /. r -> 3": lambda: HOLE.metric(3, 1)[1],
}
FAILURES = {
    'BKQuasinormalModes["kerr", {}, {2, 2, 0}, 0.7, "Tables" -> h]': "Tables",
    'BKHoleMoments["dcs", 0.7, "Tables" -> d]': "Tables",
    'BKSpacetime["sgb", {0}, 0.5, "Mass" -> m]': "Mass",
    'BKSpacetime["sgb", {0}, 0.5 I]': "spin",
    'BKSpacetime["sgb", {I}, 0.5]': "zeta",
    'BKSpacetime["sgb", {0}, 0.5, "Tables" -> BKTables["none.json"]]': "none.json",
    "BKTables[ByteArray[{123, 125}]]": "table",
    'BKMetric[BKSpacetime["dsc", {.001}, .9], 3., 1.2]': "dsc",
    "BKDiskLine[BKDisk[h, 9, 1, {0, 400}], edges, Automatic]": "inclination",
    'BKChartMetric[h, "cartesian", x]': "cartesian",
    "BKDiskImage[h, 1000, 1, 1, {0, Infinity}, 2^-26, 8, 1]": "radii",
    "BKDiskImage[h, 1000, 1, 7, {0, 20}, 2^-26, 8, 1]": "argument",
    "BKShadow[h, I, 1]": "argument",
    "BKMultipole[h, 2^40]": "argument",
    "BKMetric[h, {3, 4}, {1, 1, 1}]": "length",
    "BKMetric[h, -3, 1]": "point",
    "BKMetric[h, 10^400, 1]": "real",
    "BKDiskLine[d, edges, {1, 2}]": "emissivity",
    "BKDiskBlur[d, edges, {1}, Automatic]": "bins",
    'BKObservable[h, "nothing"]': "name",
    'BKHoleMoments["dsc", 0.5]': "name",
    'BKQuasinormalModes["dcs", {0}, {9, 9, 9}, 0.5]': "",
    'Block[{$BKLibrary = "none.so"}, BKVersion[]]': "cannot load none.so.*NoSuchLibrary",
    'Block[{$BKLibrary = "none.so", ForeignFunctionLoad}, BKTheories[]]': "13.3",
}


@pytest.mark.parametrize("source", RESULTS)
def test_results_are_the_librarys_to_the_bit(wolfram, source):
    np.testing.assert_array_equal(numbers(wolfram(source)), flat(RESULTS[source]()))


@pytest.mark.parametrize("source", FAILURES)
def test_bad_input_gives_a_message_and_a_failure(wolfram, source):
    assert wolfram(source).has_form("Failure", 2)
    assert wolfram.messages
    assert re.search(FAILURES[source], wolfram.messages, flags=re.S)


def test_a_warning_is_a_message_beside_the_result(wolfram):
    assert len(numbers(wolfram("BKMetric[h, 1, 1]"))) == 5
    assert "horizon" in wolfram.messages


def test_every_function_ran(wolfram):
    for source in [*RESULTS, *FAILURES] if len(foreign.called) < 50 else []:
        wolfram(source)
    foreign.free_all(wolfram.kernel)
    assert set(SIGNATURES) - foreign.called == {"bk_spacetime_new"}
    public = set(re.findall(r"^(BK\w+)::usage", PACKAGE.read_text(), flags=re.M))
    assert public - set(re.findall(r"BK\w+", " ".join([*RESULTS, *FAILURES]))) == {"BKObject"}
