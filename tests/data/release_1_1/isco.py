"""The metric on a grid, and the ISCO's frequency against spin, in Chern-Simons gravity."""

import numpy as np

import beyondkerr

hole = beyondkerr.Spacetime("dcs", 1e-3, spin=0.99)
r, theta = np.linspace(2, 10, 5)[:, None], np.linspace(0, np.pi / 2, 3)
print("g_tt:", hole.metric(r, theta)[..., 0], sep="\n")

spins = [0.5, 0.9, 0.99, 0.9999]
kerr, shift = beyondkerr.sweep("prograde_isco_omega", "dcs", 1e-3, spin=spins, resummed=True)
for i, spin in enumerate(spins):
    print(f"a = {spin}: the ISCO's frequency is {kerr[i]:.6f} {shift[i]:+.6f}")
