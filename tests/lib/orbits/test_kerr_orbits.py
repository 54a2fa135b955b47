import kerrgeopy
import mpmath as mp
import numpy as np

from beyondkerr import Spacetime
from helpers import assert_below


@mp.workdps(40)
def exact_frequencies(*orbit):
    """From Carter's potentials by quadrature, with 40 digits: the judge of a disagreement."""
    a, p, e, x = map(mp.mpf, orbit)
    peri, apo, z2 = p / (1 + e), p / (1 - e), 1 - x**2

    def parts(r, energy, momentum):
        carter = z2 * (a**2 * (1 - energy**2) + (momentum / x) ** 2)
        big_p, delta = energy * (r**2 + a**2) - a * momentum, r**2 - 2 * r + a**2
        return big_p**2 - delta * (r**2 + (momentum - a * energy) ** 2 + carter), big_p / delta

    energy, momentum = mp.findroot(
        lambda *constants: [parts(r, *constants)[0] / r**4 for r in (peri, apo)],
        kerrgeopy.constants_of_motion(*orbit)[:2],
    )

    def radial(rate):
        def integrand(angle):
            r = peri + (apo - peri) * mp.sin(angle) ** 2
            potential, p_over_delta = parts(r, energy, momentum)
            return 2 * rate(r, p_over_delta) * mp.sqrt((r - peri) * (apo - r) / potential)

        return mp.quad(
            integrand, mp.linspace(0, mp.pi / 2, 9), method="gauss-legendre", maxdegree=5
        )

    def polar(rate):
        def integrand(angle):
            sin2 = 1 - z2 * mp.sin(angle) ** 2
            return rate(sin2) / mp.sqrt((momentum / x) ** 2 + a**2 * (1 - energy**2) * sin2)

        return 2 * mp.quad(integrand, [0, mp.pi / 2])

    radial_time, polar_time = radial(lambda *_: 1), polar(lambda _: 1)
    t = radial(lambda r, ratio: (r**2 + a**2) * ratio) / radial_time + a * momentum
    t -= a**2 * energy * polar(lambda sin2: sin2) / polar_time
    phi = a * radial(lambda _, ratio: ratio - energy) / radial_time
    phi += momentum * polar(lambda sin2: 1 / sin2) / polar_time
    return np.array([mp.pi / radial_time / t, mp.pi / polar_time / t, phi / t], dtype=float)


def test_kerrs_frequencies_and_separatrix_match_kerrgeopy():
    random = np.random.default_rng(2026)
    of_separatrix, of_frequencies = [], []
    for _ in range(1000):
        a, e, x = random.uniform(0, 0.9999), random.uniform(0, 0.95), random.uniform(-1, 1)
        hole = Spacetime("kerr", spin=a)
        separatrix = float(hole.separatrix(e, x))
        p = separatrix + 10 ** random.uniform(-2, 2)
        of_separatrix.append(separatrix / kerrgeopy.separatrix(a, e, x) - 1)
        ours = hole.orbit_frequencies(p, e, x).kerr
        theirs = kerrgeopy.fundamental_frequencies(a, p, e, x)
        if np.abs(ours / theirs - 1).max() > 1e-10:
            exact = exact_frequencies(a, p, e, x)
            print(f"\nkerrgeopy is off by {theirs / exact - 1} at (a, p, e, x) = {a, p, e, x}")
            assert_below(ours / exact - 1, 1e-13, "ours there")
        else:
            of_frequencies.append(ours / theirs - 1)
    assert len(of_frequencies) >= 990
    assert_below(of_separatrix, 1e-10, "the separatrix against kerrgeopy")
    assert_below(of_frequencies, 1e-10, f"{len(of_frequencies)} orbits against kerrgeopy")
