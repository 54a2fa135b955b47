"""Speed in the hosts, as ratios measured in the same run."""

import ctypes
import json
import resource
import runpy
import subprocess
import tempfile
import time
import timeit
from functools import partial
from pathlib import Path

import kerrgeopy
import numpy as np
from few.trajectory.inspiral import EMRIInspiral
from few.trajectory.ode import PN5
from qnm.spinsequence import KerrSpinSeq

from beyondkerr import Spacetime, Tables, quasinormal_modes
from beyondkerr._library import library
from beyondkerr.few import CorrectedPN5, SmallBlackHolePN5
from pybhpt_sum import losses
from scenes import KERR_METRIC, ROOT, own_redshift, render, scene_with

COMMAND = ROOT / "bazel-bin/offline/beyondkerr"


def seconds(work, rounds=3):
    times = []
    for _ in range(rounds):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def report(what, ours, baseline, name):
    print(f"{what}: {ours:.3g} s, against {baseline:.3g} s for {name}: {ours / baseline:.3g} times")


def orbits(spin):
    random = np.random.default_rng(1)
    hole = Spacetime("sgb", 1e-6, spin=spin)
    e, x = random.uniform(0, 0.7, 200), random.uniform(-1, 1, 200)
    p = hole.separatrix(e, x) + 0.5 + random.uniform(0, 10, 200)
    each = list(zip(p, e, x, strict=True))
    ours = seconds(lambda: [hole.orbit_frequencies(*orbit) for orbit in each])
    theirs = seconds(lambda: [kerrgeopy.fundamental_frequencies(spin, *orbit) for orbit in each])
    report(
        f"An orbit's frequencies and shifts at a = {spin}", ours / 200, theirs / 200, "kerrgeopy"
    )


def inspiral():
    example = runpy.run_path(ROOT / "examples/inspiral.py")
    theirs = EMRIInspiral(func=PN5)
    source, sampling = example["SOURCE"], example["SAMPLING"]
    plain = seconds(lambda: theirs(*source, **sampling), 15)
    for model, couplings in ((CorrectedPN5, (1e-4, 0.01)), (SmallBlackHolePN5, (1.0, 0.0))):
        work = partial(EMRIInspiral(func=model), *source, *couplings, **sampling)
        report(f"A one-year inspiral in {model.__name__}", seconds(work, 15), plain, "PN5")


def mode_sums():
    """Each sum is made finer until its dE/dt is within 1e-4."""

    def ours(orbit, tolerance):
        given = f"fluxes --spin {orbit[0]} --orbit {','.join(map(str, orbit[1:]))} --format json"
        command = [COMMAND, *given.split(), "--tolerance", str(tolerance)]
        return -json.loads(subprocess.check_output(command))[0]["E_rate"]

    def theirs(orbit, tolerance):
        return losses(*orbit, tolerance / 100)[0][0]

    def time_to_converge(flux, orbit, exact):
        for tolerance in 1e-3 * 0.3 ** np.arange(8):
            start = time.perf_counter()
            if abs(flux(orbit, tolerance) / exact - 1) < 1e-4:
                return time.perf_counter() - start
        raise RuntimeError(f"the sum for {orbit} does not converge")

    for orbit in ((0.5, 12, 0.2, 0.9), (0.9, 8, 0.3, 0.6)):
        exact = ours(orbit, 1e-8)
        times = (time_to_converge(flux, orbit, exact) for flux in (ours, theirs))
        report(f"The command's mode sum for {orbit}", *times, "pybhpt")


def single_points():
    hole, state = Spacetime("axidilaton", 1e-4, spin=0.97), np.array([0, 5, 1, 0, -1, 0.1, 0.2, 3])

    def each(work):
        return min(timeit.repeat(work, number=20000, repeat=9)) / 20000

    for name, work in (
        ("geodesic_rhs", lambda: hole.geodesic_rhs(state)),
        ("metric", lambda: hole.metric(5.0, 1.0)),
        ("modes", lambda: quasinormal_modes("sgb", spin=0.7, length_km=20.0, solar_masses=62.0)),
    ):
        report(f"Python's {name}", each(work), each(lambda: np.sin(state)), "np.sin")


def modes():
    track = KerrSpinSeq(s=-2, l=2, m=2, n=0)
    track.do_find_sequence()
    spins = np.linspace(0.1, 0.95, 50)
    theirs = seconds(lambda: [track(a) for a in spins]) / 50
    zeta, spin, out = ctypes.c_double(1e-3), ctypes.c_double(0.7), (ctypes.c_double * 4)()

    def each(theories):
        arguments = None, theories, zeta, 1, 2, 2, 0, 0, 1, spin, out, out
        call = partial(library.bk_quasinormal_modes, *arguments)
        return min(timeit.repeat(call, number=10000, repeat=9)) / 10000

    # A call without theories is refused at once, and so measures ctypes.
    whole, binding = each(b"sgb"), each(None)
    print(f"A mode's shifts take 1/{theirs / (whole - binding):.0f} of qnm's {theirs:.2g} s,")
    print(f"or 1/{theirs / whole:.0f} with the time in ctypes")


def million_points(folder):
    random = np.random.default_rng(1)
    points = np.column_stack([random.uniform(2, 50, 10**6), random.uniform(0, 3, 10**6)])
    np.savetxt(folder / "points.csv", points, "%.17g", ",", header="r,theta", comments="")
    hole = "--theory axidilaton --zeta 1e-4 --spin 0.97 --format csv --points points.csv"
    command = f"time -f %M -o memory {COMMAND} eval {hole} >out.csv"
    ours = seconds(lambda: subprocess.run(f"env {command}", shell=True, check=True, cwd=folder))
    theirs = seconds(
        lambda: np.savetxt(
            folder / "out.csv", np.loadtxt(folder / "points.csv", delimiter=",", skiprows=1)
        ),
        1,
    )
    report("eval on a million points", ours, theirs, "NumPy to read and write the points alone")
    print(f"Its peak memory is {int((folder / 'memory').read_text()) / 1000:.1f} MB")


def disk(folder):
    kerr = scene_with(Metric=KERR_METRIC)
    theirs = seconds(lambda: render(kerr, folder))
    report("The disk in Gyoto", seconds(lambda: render(scene_with(), folder)), theirs, "KerrBL")

    exact = own_redshift(Spacetime("kerr", spin=0.9), 64, 1e-13)
    errors = (
        render(kerr, folder) - exact,
        own_redshift(Spacetime("kerr", spin=0.9), 64, 1e-9) - exact,
    )
    ours = seconds(lambda: own_redshift(Spacetime("sgb", 1e-3, spin=0.9), 64, 1e-9))
    report("The disk from bk_trace, with making the hole", ours, theirs, "KerrBL")
    print("Gyoto's largest error and ours: {:.1e} and {:.1e}".format(*np.abs(errors).max((1, 2))))


def large_batch():
    hole = Spacetime("sgb", 1e-4, spin=0.99)
    r, theta = np.geomspace(1.2, 50, 10**7), np.linspace(0, 3, 10**7)
    before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    large = seconds(lambda: hole.metric(r, theta))
    grown = (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before) / 1000
    report(
        "A batch of 1e7 points",
        large,
        seconds(lambda: hole.metric(r[: 10**6], theta[: 10**6])),
        "1e6",
    )
    print(f"It raised the peak memory by {grown:.0f} MB; its output is 400 MB")


def large_table(folder):
    """A shipped table, and the same with its rows repeated at an amplitude too small to matter."""

    def with_rows(copies):
        table, path = (
            json.loads((ROOT / "coefficients/sgb.json").read_text()),
            folder / f"{copies}.json",
        )
        scales = [1e-40] + (copies - 1) * [
            1e-70
        ]  # spelled alike, so that each takes as long to read
        for key in ("H1", "H2", "H3", "H4", "scalar"):
            table[key] = [[[c * s for c in m] for m in j] for s in scales for j in table[key]]
        table["unit"] *= 1e40
        table["mass_shift"] = [c * 1e-40 for c in table["mass_shift"]]
        path.write_text(json.dumps(table, separators=(",", ":")))
        subprocess.run([COMMAND, "checksum", "--write", path], check=True, capture_output=True)
        return path

    usual, large = with_rows(1), with_rows(10)

    def use(path):
        return seconds(lambda: Spacetime("sgb", 1e-6, spin=0.99, tables=Tables(path)))

    def peak(path):
        timed = ["time", "-f", "%M", COMMAND, "info", "--tables", path]
        return int(subprocess.run(timed, check=True, capture_output=True).stderr) / 1000

    report(
        f"A table {large.stat().st_size / usual.stat().st_size:.0f} times the size",
        use(large),
        use(usual),
        "sgb.json",
    )
    print(f"Its peak memory is {peak(large):.0f} MB, against {peak(usual):.0f} MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        large_batch()
        large_table(Path(scratch))
        for spin in (0.5, 0.99, 0.9999):
            orbits(spin)
        inspiral()
        mode_sums()
        single_points()
        modes()
        million_points(Path(scratch))
        disk(Path(scratch))
