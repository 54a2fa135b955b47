"""python -m scans.higher_orders: the table of docs/binaries.md, on what its phase leaves out."""

import beyondkerr as bk

ZETA = 1e-10


def exact_over_kept(sector: str, spin: float, v: float) -> float:
    """Of the relative change in the chirp of a small body with no charge."""
    kerr, shift = bk.Spacetime(sector, ZETA, spin=spin).circular_inspiral(v**3)
    charge, dipole, quadrupole, heating = bk.hole_moments(sector, spin)
    kept = (dipole**2 / 384 - 5 * quadrupole) * v**4 + heating * v**5
    return float(shift[2] / kerr[2] / ZETA / (5 * charge**2 / (384 * v**2) if charge else kept))


if __name__ == "__main__":
    for name in ("sgb", "dcs", "cubic_even", "quartic_cc", "quartic_tt"):
        cells = (
            ", ".join(f"{exact_over_kept(name, a, v):.2f}" for v in (0.1, 0.2, 0.3))
            for a in (-0.5, 0.5, 0.9)
        )
        print(f"| `{name}` |", " | ".join(cells), "|")
