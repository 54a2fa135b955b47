using BeyondKerr, Test
using Serialization: deserialize, serialize

if isnothing(Base.find_package("ForwardDiff"))
    @info "ForwardDiff is not installed, so the extension runs on a stand-in."
    include("dual_stand_in.jl")
    include_string(Main, replace(read(BeyondKerr.forwarddiff_extension(), String), "using ForwardDiff" => "using Main.ForwardDiff"))
else
    import ForwardDiff
    VERSION < v"1.9" && include(BeyondKerr.forwarddiff_extension())
end

function round_trip(object)
    stream = IOBuffer()
    serialize(stream, object)
    return deserialize(seekstart(stream))
end

function work(hole, rate, state)
    total = 0.0
    for r in 3:100
        total += metric(hole, Float64(r), 1.0)[1] + geodesic_rhs!(rate, hole, state)[1]
    end
    return total < 0
end

function fill_tensors(Γ, g, inverse, hole)
    christoffel!(Γ, hole, -3.0, 1.2)
    return chart_metric!(g, inverse, Γ, hole, :cartesian, (0.0, 1.0, 2.0, 3.0))
end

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
        @test metric_correction(static, 3, 1)[1] ≈ deformation(static, 3, cos(1))[1]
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

        state = [0, 4, 1.2, 0, -0.9, 0.1, 0.3, 2.5]
        step(k) = 1e-5 * (1:8 .== k)
        rhs(y) = geodesic_rhs(hole, y)
        differences = hcat([(rhs(state + step(k)) - rhs(state - step(k))) / 2e-5 for k in 1:8]...)
        @test ForwardDiff.jacobian(rhs, state) ≈ differences rtol = 1e-8

        on_axis, kerr = [0, 6, 0, 0, -1, 0.5, 0, 0], Spacetime("kerr"; spin = 0.9)
        values = Float64[]
        ForwardDiff.jacobian(on_axis) do y
            rate = geodesic_rhs(kerr, y)
            append!(empty!(values), ForwardDiff.value.(rate))
            rate
        end
        @test values ≈ geodesic_rhs(kerr, on_axis) rtol = 1e-12
    end

    @testset "duals in the spin, the couplings and the mass" begin
        # Kerr's closed forms, also at both ends of the tables and at no spin.
        for a in (0.0, 0.6, 0.9999, -0.9999)
            kerr_at(spin, mass = 1) = Spacetime("sgb", 0; spin = spin, mass = mass, form = :published)
            Σ = 9 + a^2 * cos(1.2)^2
            slope = ForwardDiff.derivative(s -> metric(kerr_at(s), 3, 1.2)[5], a)
            @test slope ≈ -6 * sin(1.2)^2 * (Σ - 2 * a^2 * cos(1.2)^2) / Σ^2 rtol = 1e-7
            root = sqrt(1 - a^2)
            @test ForwardDiff.derivative(s -> observable(kerr_at(s), "horizon_omega").kerr, a) ≈ 1 / (2 * root * (1 + root)) rtol = 1e-7
            @test ForwardDiff.derivative(m -> observable(kerr_at(a, m), "horizon_area").kerr, 2.0) ≈ 32π * (1 + root) rtol = 1e-7
        end
        at(ζ, spin = 0.9) = Spacetime("sgb", ζ; spin = spin)
        @test ForwardDiff.derivative(ζ -> metric(at(ζ), 3, 1.2)[1], 1e-3) ≈ 0.00102 atol = 5e-6
        for (name, power) in (("prograde_isco_omega", 1), ("scalar_charge", 0.5))
            shift(ζ) = observable(at(ζ), name).shift
            @test ForwardDiff.derivative(shift, 1e-6) ≈ power * shift(1e-6) / 1e-6 rtol = 1e-7
        end

        # With duals in r at once, and in the geodesic equation.
        central(f, x, h = 1e-4) = (8 * (f(x + h) - f(x - h)) - f(x + 2h) + f(x - 2h)) / 12h
        both = ForwardDiff.gradient(x -> metric(at(1e-3, x[2]), x[1], 1.2)[2], [3.0, 0.9])
        @test both ≈ [derivatives(metric, at(1e-3), 3, 1.2).r[2], central(a -> metric(at(1e-3, a), 3, 1.2)[2], 0.9)] rtol = 1e-7
        force(a) = geodesic_rhs(at(1e-3, a), [0, 4, 1.2, 0, -0.9, 0.1, 0.3, 2.5])[6]
        @test ForwardDiff.derivative(force, 0.9) ≈ central(force, 0.9) rtol = 1e-7
        tone(a, ζ = 1e-4) = imag(quasinormal_modes("cubic_odd", ζ; spin = a).shift[1])
        @test ForwardDiff.derivative(tone, 0.8468) ≈ central(tone, 0.8468, 1e-6) rtol = 1e-7
        @test ForwardDiff.derivative(ζ -> tone(0.999, ζ), 1e-6) ≈ tone(0.999) / 1e-4 rtol = 1e-7
    end

    @testset "rays and disks" begin
        static = Spacetime("kerr"; spin = 0, tolerance = 1e-6)
        @test circular_orbit(static, 6).energy ≈ sqrt(8 / 9)
        @test trace_geodesic(static, camera_state(static, 1e3, 1, 0, 5.19)).fate == :horizon
        @test trace_geodesic(static, camera_state(static, 1e3, 1, 0, 5.2); far = 1e3).fate == :escaped
        @test geodesic_path(static, camera_state(static, 100, 1, 0, 0), [0, -50])[2, :] ≈ [100, 50]
        image = disk_image(static, 0; pixels = 20, emissivity = r -> r^-3)
        seen = image.fate .== :disk
        @test count(seen) > 100 && image.redshift[seen] ≈ sqrt.(1 .- 3 ./ image.radius[seen])
        line = line_profile(image; energy = 6.4, bins = 4:0.1:6.5)
        @test 0.1 * sum(line.flux) ≈ sum(image.brightness) * image.pixel_size^2
        @test pack_spacetime(hole)[3] == property(hole, "background_spin")
    end

    @testset "an integrator's calls neither throw nor allocate" begin
        quiet, Γ, g, inverse = unchecked(hole), zeros(4, 4, 4), zeros(4, 4), zeros(4, 4)
        @test all(isnan, (@test_logs metric(quiet, -1, 1)))
        @test all(isfinite, (@test_logs metric(round_trip(quiet), 1, 1)))
        @test christoffel!(Γ, quiet, 3, 1.2) == chart_christoffel(hole, :boyer_lindquist, (0, 3, 1.2, 0))
        fill_tensors(Γ, g, inverse, quiet)
        @test (@allocated fill_tensors(Γ, g, inverse, quiet)) == 0
        @test (g = g, inverse = inverse, dg = Γ) == chart_metric(hole, :cartesian, (0, 1, 2, 3))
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

    @testset "charts" begin
        x = [0, 3, 1.2, 0.4]
        y, J = chart_transform(hole, :boyer_lindquist, :cartesian, x)
        g, inverse, dg = chart_metric(hole, :cartesian, y)
        @test J' * g * J ≈ chart_metric(hole, :boyer_lindquist, x).g
        @test dg[2, :, :] ≈ (chart_metric(hole, :cartesian, y + [0, 1e-7, 0, 0]).g - g) / 1e-7 rtol = 1e-5
        @test chart_christoffel(hole, :boyer_lindquist, x) == christoffel(hole, 3, 1.2)
        @test chart_split(hole, :cartesian, y).lapse ≈ 1 / sqrt(-inverse[1, 1])
        @test chart_scalar(hole, :cartesian, :dcs, y).value ≈ scalar_field(hole, :dcs, 3, 1.2)
        @test chart_riemann(Spacetime("kerr"; spin = 0), :kerr_schild, x)[1, 2, 1, 2] ≈ -2 / 27
    end

    @testset "inspirals and ringdown" begin
        @test multipole(hole, 2).kerr[1] ≈ -0.81
        static = Spacetime("kerr"; spin = 0)
        @test inspiral_rates(static, 1e10, 0, 1; secondary_charge = 1)[1] ≈ -1e-20 / 6
        @test inspiral_step(static, 1e10, 0, 1; secondary_charge = 1).rates[1] ≈ -1e-20 / 6
        @test quasinormal_modes("kerr"; spin = 0).kerr ≈ 0.373671684418 - 0.088962315689im
        @test quasinormal_modes("cubic_odd", 1e-3; spin = 0.7).shift[1].re > 0
        @test quasinormal_range("sgb", (2, 1, 0)) == (-0.99, 0.99)
        @test inspiral_rates(with_strong_field(static), 1e10, 0, 1; secondary_charge = 1)[1] ≈ -1e-20 / 6
        draws = quasinormal_modes("sgb"; lengths = [10, 20], mass = 100, spin = [0.5, 2], errors = :nan)
        @test 100 * draws[1].shift[1] ≈ quasinormal_modes("sgb", 1e-4; spin = 0.5).shift[1] && isnan(draws[2].kerr)
        @test quasinormal_matrix("dcs", 1e-3; spin = 0.5)[2, 2] == quasinormal_modes("dcs", 1e-3; spin = 0.5).shift[2]
        @test BeyondKerr.quasinormal_series("kerr")[2] == 0.999
        @test zeta_from_length("quartic_cc", 1, 10) ≈ 1e-6
        fast = Spacetime("sgb", 1e-3; spin = 0.9999)
        @test_logs (:warn, r"resummed") observable(fast, "prograde_isco_omega")
        @test sum(observable(resummed(fast), "prograde_isco_omega")) ≈ 0.413 atol = 1e-3
    end

    @testset "binaries and spectra" begin
        @test binary_phase("sgb", 1, (20, 10), (0, 0))[1] ≈ -5 / 28672 * (2 / 400 - 2 / 100)^2
        @test 0 < largest_length("dcs", (20, 10), (0.5, 0.5)) < 10
        @test hole_moments("dcs", 0.5)[2] ≈ -hole_moments("dcs", -0.5)[2]
        kerr = Spacetime("kerr", Float64[]; spin = 0.998)
        disk = Disk(kerr, deg2rad(70))
        @test sum(line_spectrum(disk, [0, 1, 9]; emissivity = r -> r^-3)) ≈ 0.481189 rtol = 1e-3
        @test sum(blurred_spectrum(disk, [0, 1, 2, 9], [0, 1, 0])) ≈ 1
        @test thermal_spectrum(disk, [0.999, 1.001]; solar_masses = 10, grams_per_second = 1e18, kiloparsecs = 10)[1] ≈ 0.002 * 1.9836 rtol = 1e-3
        @test issorted(lamp_post(kerr, 5, [3.0, 9.0, 27.0]); rev = true)
        @test circular_inspiral(Spacetime("kerr", Float64[]; spin = 0), 1e-12).kerr[2] ≈ 32 / 5 * 1e-40 rtol = 1e-6
    end

    @testset "families, masses and reflection" begin
        @test length(families()) == 3
        @test 0.1 < coupling_range("sgb_exact", 0)[2] < 0.1058
        exact = Spacetime("sgb_exact", 0.08; spin = 0.3)
        @test exact_observable(exact, "entropy") ≈ 12.9267836338 rtol = 1e-6
        massive = Spacetime("sgb", 1e-3; spin = 0, tables = with_scalar_mass(Tables(), 0.1))
        @test observable(massive, "horizon_area").shift ≈ -0.054596669714 rtol = 1e-6
        terms = binary_series("sgb", 1, (20, 10), (0, 0))
        @test terms[1] == binary_phase("sgb", 1, (20, 10), (0, 0))[1]
        @test abs(binary_factor(terms, 0.2, 1e-4, [30.0])[1]) ≈ 1
        disk = Disk(exact, 1; later_images = false)
        @test sum(reflected_spectrum(disk, [0, 1, 2, 9], [0, 1], [0 0; 1 1; 0 0])) ≈ line_spectrum(disk, [0, 9])[1]
        @test sum(Tuple(lamp_shares(exact, 5))[1:3]) ≈ 1
    end

    @testset "derivatives ignore the tolerance" begin
        slope(tolerance) = ForwardDiff.derivative(a -> metric_correction(Spacetime("sgb", 1e-3; spin = a, tolerance = tolerance), 2.5, 1.2)[1], 0.62564)
        @test slope(1e-4) ≈ slope(0) rtol = 1e-7
    end

    @testset "views, and no allocation" begin
        states = [0 0; 4 5; 1.2 1; 0 0; -0.9 -1; 0.1 0; 0.3 0; 2.5 3]
        state, rate = view(states, :, 2), view(zeros(2, 8), 1, :)
        @test geodesic_rhs!(rate, hole, state) == geodesic_rhs(hole, states)[:, 2]
        work(hole, rate, state)
        @test (@allocated work(hole, rate, state)) == 0
    end

    @testset "other processes, and printing" begin
        path = joinpath(@__DIR__, "..", "..", "..", "tests", "data", "format_1", "table.json")
        if isfile(path)  # in a checkout
            tables = CoefficientTables(path)
            @test length(theories(round_trip(tables))) == 1
            own = Spacetime("sgb", 1e-3; spin = 0.2, tables = tables)
            close(tables)
            @test_throws BeyondKerrError theories(tables)
            @test metric(round_trip(own), 3, 1) == metric(own, 3, 1)
        end
        @test length(theories(round_trip(Tables()))) == 9
        @test repr(round_trip(resummed(hole))) ==
              "resummed(Spacetime(\"sgb,dcs\", [0.001, 0.002]; spin = 0.9, mass = 1, form = :uniform))"
    end

    @testset "finalizer" begin
        finalize(hole)
        @test_throws BeyondKerrError metric(hole, 3, 1)
    end
end
