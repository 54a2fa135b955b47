import numpy as np

import beyondkerr as bk

hole = bk.Spacetime("sgb", length_km=4, solar_masses=10, spin=0.9)
image = hole.image(1.0, pixels=4)
print(*np.nan_to_num(image.radius).round(5).ravel(), *image.fate.ravel())
print(*(1e9 * image.brightness).round(1).ravel())
print(*hole.with_strong_field().inspiral_rates(8, 0.3, 0.7, 0.1))
print(*bk.quasinormal_matrix("dcs", 1e-3, spin=0.7).real.ravel())
