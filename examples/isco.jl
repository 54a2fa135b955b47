using BeyondKerr, ForwardDiff

hole = Spacetime("dcs", 1e-3; spin = 0.99)
println(metric(hole, 3.0, 1.2))
println(ForwardDiff.hessian(x -> metric(hole, x[1], x[2])[1], [3.0, 1.2]))
println(observable(hole, "prograde_isco_omega"))
