beyondkerr observables --theory dcs --zeta 1e-3 --spin 0.9 --multipoles
beyondkerr observables --theory sgb --zeta 1e-3 --spin 0.9 --inspiral 20,0.3,0.7 --secondary-charge 0.01 --strong-field
beyondkerr ringdown --theory sgb --zeta 1e-3 --spin 0.7
beyondkerr image --theory sgb --zeta 5e-3 --spin 0.9 --inclination 60deg --pixels 2 | head -1
