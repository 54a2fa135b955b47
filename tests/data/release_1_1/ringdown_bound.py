"""From a measured ringdown to a bound on the coupling's length, in scalar Gauss-Bonnet gravity."""

import numpy as np

import beyondkerr

# A made-up event. The inspiral gave the remnant's mass and spin, which are taken here as exact.
SOLAR_MASSES, SPIN = 62.0, 0.68
HERTZ, HERTZ_ERROR = 273.0, 2.0
SECONDS, SECONDS_ERROR = 3.75e-3, 0.2e-3


def chi_squared(length_km: float) -> float:
    """The misfit of the (2,2,0) mode. Either parity may have rung, so the better one counts."""
    modes = beyondkerr.quasinormal_modes(
        "sgb", spin=SPIN, length_km=length_km, solar_masses=SOLAR_MASSES, resummed=True
    )
    frequency = (modes.hertz(SOLAR_MASSES) - HERTZ) / HERTZ_ERROR
    damping = (modes.damping_seconds(SOLAR_MASSES) - SECONDS) / SECONDS_ERROR
    return float(np.min(frequency**2 + damping**2))


if __name__ == "__main__":
    lengths = np.linspace(0, 55, 551)
    misfits = np.array([chi_squared(length) for length in lengths])
    bound = lengths[misfits < misfits.min() + 2.71].max()
    zeta = beyondkerr.zeta_from_length("sgb", bound, SOLAR_MASSES)
    print(f"At 90% confidence, the length is below {bound:.1f} km, where zeta = {zeta:.2g}")
