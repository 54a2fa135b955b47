import numpy as np

import beyondkerr as bk

hole = bk.Spacetime("sgb", 1e-3, spin=0.9, tolerance=1e-6)
disk, edges = hole.disk(1.0, outer=100), np.geomspace(1, 10, 6)
line = disk.line(edges, bk.power_law(3), energy=6.4)
print(*(line / line.sum()).round(2), *disk.blur(edges, np.ones(5), hole.lamp_post(5)).round(2))
print(*disk.thermal(edges, 10, 1e18, 10).round(1), *bk.spin_range("sgb", 1e-3))
print(*np.concatenate(hole.circular_inspiral(0.05)), *hole.dephasing(0.02, 0.1).phase)
phase = bk.binary_phase("dcs", 14.2, 7.5, 0.9, 0.5, length_km=2, redshift=0.09)
print(*phase.terms, *phase.ppe.beta, *phase.factor([30.0, 90.0]).real.round(10))
print(*bk.hole_moments("dcs", 0.9), bk.largest_length("dcs", 14.2, 7.5, 0.9, 0.5).round(4))
print(*hole.crossings(1.0, 3.0, 4.0).radius.ravel()[:1].round(4))
