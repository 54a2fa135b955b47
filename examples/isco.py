"""The metric on a grid, and the ISCO's frequency against spin, in Chern-Simons gravity."""

import numpy as np

import beyondkerr

hole = beyondkerr.Spacetime("dcs", 1e-3, spin=0.99)
r, theta = np.linspace(2, 10, 5)[:, None], np.linspace(0, np.pi / 2, 3)
print("g_tt:", hole.metric(r, theta)[..., 0], sep="\n")

for spin in (0.5, 0.9, 0.99):
    kerr, shift = beyondkerr.Spacetime("dcs", 1e-3, spin=spin).observable("prograde_isco_omega")
    print(f"a = {spin}: the ISCO's frequency is {kerr:.6f} {shift:+.6f}")
