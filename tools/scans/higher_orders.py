"""python -m scans.higher_orders: the table of docs/binaries.md, on what its phase leaves out."""

import numpy as np

import beyondkerr as bk
from beyondkerr.units import SUN_KILOMETRES

ZETA, SPINS = 1e-10, (-0.5, 0.1, 0.9)


def exact_over_kept(sector: str, spin: float, v: float) -> float:
    """Of the change in Psi's curvature, 2 / (d omega / dt), for a small body with no charge."""
    kerr, shift = bk.Spacetime(sector, ZETA, spin=abs(spin)).circular_inspiral(np.sign(spin) * v**3)
    power = ZETA * SUN_KILOMETRES ** (6 if "quartic" in sector else 4)
    phase = bk.binary_phase(
        sector, 1, 1e-9, spin, signed_power=power, second_is_star=True, terms="all"
    )
    n = np.arange(-2, 7)
    kept = np.where(n == 5, -1 / 3, (n - 5) * (n - 8) / 9) * v ** (n - 11.0) @ phase.terms
    return float(-2 * shift[2] / kerr[2] ** 2 / kept)


if __name__ == "__main__":
    print("| |", " | ".join(f"a = {a}" for a in SPINS), "|\n|---|---|---|---|")
    for name in ("sgb", "dcs", "cubic_even", "quartic_cc", "quartic_tt"):
        cells = (", ".join(f"{exact_over_kept(name, a, v):.2f}" for v in (0.2, 0.3)) for a in SPINS)
        print(f"| `{name}` |", " | ".join(cells), "|")
