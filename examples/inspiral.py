"""A small black hole's inspiral in scalar Gauss-Bonnet gravity, with FastEMRIWaveforms.

It plots the dephasing and the waveform's mismatch with general relativity, for the scalar radiation
at leading order and in the strong field.
"""

from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from few.trajectory.inspiral import EMRIInspiral
from few.trajectory.ode import PN5
from few.waveform import Pn5AAKWaveform

from beyondkerr import zeta_from_length
from beyondkerr.few import SmallBlackHolePN5, secondary_charge

SAMPLING = {"T": 1.0, "dt": 86400.0, "DENSE_STEPPING": 1}
SKY = (1.0, 0.8, 0.4, 1.1, 0.3)  # the distance in Gpc, and the angles of the source and its spin

# m1, m2, a, p0, e0 and Y0; and then the coupling's length in km, and the small hole's spin.
SOURCE, COUPLING = (1e6, 10.0, 0.9, 8.5, 0.4, 0.7), (1.0, 0.0)

# The same as zeta and the small body's charge, which `CorrectedPN5` takes. A neutron star has no
# charge, so it probes the large hole, which must be light to be corrected.
CASES = {
    "small black hole": (
        SOURCE,
        (zeta_from_length("sgb", 1, 1e6), secondary_charge("sgb", 1, 10, 0)),
    ),
    "neutron star": ((1e3, 1.4, 0.9, 220.0, 0.4, 0.7), (zeta_from_length("sgb", 30, 1e3), 0.0)),
}


class LeadingOrder(SmallBlackHolePN5):
    strong_field = False


def waveform(model: type, *coupling: float) -> Any:
    """h+ - i hx for a year, from the AAK model."""
    generate = Pn5AAKWaveform(inspiral_kwargs={"func": model}, force_backend="cpu")
    return generate(*SOURCE, *SKY, *coupling, T=1.0, dt=100.0)


def mismatch(one: Any, other: Any) -> Any:
    """From the start to each time, in white noise, and with no parameter adjusted."""
    norms = np.cumsum(np.abs(one) ** 2) * np.cumsum(np.abs(other) ** 2)
    return 1 - np.cumsum(one * other.conj()).real / np.sqrt(norms)


def draw() -> Any:
    figure, (left, right) = plt.subplots(1, 2, figsize=(9, 3.4), layout="constrained")
    kerr, einstein = np.array(EMRIInspiral(func=PN5)(*SOURCE, **SAMPLING)), waveform(PN5)
    for name, model in (("leading order", LeadingOrder), ("strong field", SmallBlackHolePN5)):
        gain = np.array(EMRIInspiral(func=model)(*SOURCE, *COUPLING, **SAMPLING)) - kerr
        apart = mismatch(waveform(model, *COUPLING), einstein)[1000::100]
        print(f"{name}: phi gains {gain[4, -1]:.3f} radians, and the mismatch is {apart[-1]:.3f}")
        left.plot(kerr[0] / 86400, gain[4], label=name)
        right.semilogy((1e5 + 1e4 * np.arange(apart.size)) / 86400, apart)
    left.set(xlabel="days", ylabel="dephasing in φ, radians")
    right.set(xlabel="days", ylabel="mismatch with general relativity", ylim=(1e-6, 2))
    left.legend()
    return figure


if __name__ == "__main__":
    draw().savefig("inspiral.png")
