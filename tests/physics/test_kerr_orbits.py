import kerrgeopy
import numpy as np

from beyondkerr import Spacetime
from helpers import assert_below


def test_kerrs_frequencies_and_separatrix_match_kerrgeopy():
    random = np.random.default_rng(2026)
    of_separatrix, of_frequencies = [], []
    for _ in range(1000):
        a, e, x = random.uniform(0, 0.9999), random.uniform(0, 0.95), random.uniform(-1, 1)
        hole = Spacetime("kerr", spin=a)
        separatrix = float(hole.separatrix(e, x))
        p = separatrix + 10 ** random.uniform(-2, 2)
        of_separatrix.append(separatrix / kerrgeopy.separatrix(a, e, x) - 1)
        theirs = kerrgeopy.fundamental_frequencies(a, p, e, x)
        of_frequencies.append(hole.orbit_frequencies(p, e, x).kerr / theirs - 1)
    assert_below(of_separatrix, 1e-10, "the separatrix against kerrgeopy")
    assert_below(of_frequencies, 1e-10, "Kerr's frequencies against kerrgeopy")
