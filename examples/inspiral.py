"""The dephasing of a one-year inspiral in FastEMRIWaveforms, from the frequency shifts alone."""

import numpy as np
from few.trajectory.inspiral import EMRIInspiral
from few.trajectory.ode import PN5

from beyondkerr.few import ShiftedPN5

SOURCE = (1e6, 10.0, 0.9, 8.5, 0.4, 0.7)  # m1, m2, a, p0, e0, Y0
SAMPLING = {"T": 1.0, "dt": 86400.0, "DENSE_STEPPING": 1}

if __name__ == "__main__":
    kerr = np.array(EMRIInspiral(func=PN5)(*SOURCE, **SAMPLING))
    for zeta in (0.0, 1e-4, 2e-4):
        shifted = np.array(EMRIInspiral(func=ShiftedPN5)(*SOURCE, zeta, **SAMPLING))
        print(f"zeta = {zeta}: (phi, theta, r) gain", (shifted - kerr)[4:, -1], "radians")
