using BeyondKerr, ForwardDiff, Test

@testset "BeyondKerr" begin
    hole = Spacetime("sgb,dcs", [1e-3, 2e-3]; spin = 0.9)

    @testset "Schwarzschild" begin
        static = Spacetime("kerr"; spin = 0)
        @test collect(metric(static, 4, π / 2)) ≈ [-0.5, 2, 16, 16, 0]
        @test christoffel(static, 4, π / 2)[2, 3, 3] ≈ -2
        @test geodesic_rhs(static, [0, 4, π / 2, 0, -1, 0, 0, 0])[1] ≈ 2
        @test separatrix(static, 0.5, 1) ≈ 7
        @test shadow(static, 1, 2).kerr ≈ sqrt(27)
        @test orbit_frequencies(static, 16, 0, 1).kerr[3] ≈ 1 / 64
        @test epicyclic_frequencies(static, 1 / 64).kerr[2] ≈ 1 / 64
        @test ergosurface(static, 1).kerr ≈ 2
    end

    @testset "corrections" begin
        static = Spacetime("sgb", 1e-3; spin = 0, form = :published)
        @test observable(static, "surface_gravity").shift ≈ 1e-3 * 73 / 480
        @test property(static, "h3_at_infinity") ≈ -1e-3 * 1117 / 1155
        @test metric(hole, 3, 1)[2] * inverse_metric(hole, 3, 1)[2] ≈ 1
        @test metric_correction(hole, 3, 1)[1] ≈ deformation(hole, 3, cos(1))[1]
        @test scalar_field(hole, :dcs, 3, 0.1) < 0
        @test length(metric.(hole, [3, 4, 5], 1.0)) == 3
    end

    @testset "ForwardDiff" begin
        exact = derivatives(metric, hole, 3.0, 1.2)
        g_tt(x) = metric(hole, x[1], x[2])[1]
        @test ForwardDiff.gradient(g_tt, [3.0, 1.2]) ≈ [exact.r[1], exact.angle[1]]
        @test ForwardDiff.hessian(g_tt, [3.0, 1.2]) ≈
              [exact.r_r[1] exact.r_angle[1]; exact.r_angle[1] exact.angle_angle[1]]
        @test ForwardDiff.derivative(r -> g_tt((r, 1.2)), 3.0) ≈ exact.r[1]
    end

    @testset "lists and errors" begin
        @test "axidilaton" in [theory.name for theory in theories()]
        @test "horizon_area" in observable_names()
        @test "mass" in property_names()
        @test instruction_set(with_instruction_set(hole, "portable")) == "portable"
        @test_throws BeyondKerrError Spacetime("sgb", 1e-3; spin = 1.2)
        @test_throws BeyondKerrError Tables("no such file.json")
        @test_throws BeyondKerrError Tables(Vector{UInt8}("{}"))
        @test_throws BeyondKerrError merge(Tables(), Tables())
        @test_throws BeyondKerrError metric(hole, -1, 1)
        @test_logs (:warn, r"too large") Spacetime("sgb", 0.5; spin = 0.5)
    end

    @testset "finalizer" begin
        finalize(hole)
        @test_throws BeyondKerrError metric(hole, 3, 1)
    end
end
