beyondkerr binary --theory sgb --length 1km --convention ligo --masses 14Msun,8Msun --spins 0.9,-0.2 --frequency 20,100
beyondkerr observables --theory dcs --zeta 1e-4 --spin 0.9 --circular 0.05,0.1
beyondkerr ringdown --theory dcs,cubic_odd --zeta 1e-3,1e-4 --spin 0.9 --mode 2,2,0 --continuous
