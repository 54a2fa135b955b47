# Geodesics and disks, for the metric taken as exact.

const FATES = (:running, :horizon, :escaped, :disk)
fate_of(code) = code < 0 ? :bad : FATES[code + 1]
sense_of(direction::Symbol) = 1 - 2 * index_of(direction, (:prograde, :retrograde))

function as_state(state)
    length(state) == 8 || throw(DimensionMismatch("a state has 8 numbers"))
    return Ref(ntuple(i -> Float64(state[firstindex(state) + i - 1]), Val(8)))
end

"θ, `omega`, `energy`, `angular_momentum`, `u_t` and Page and Thorne's `flux`, at the radius r."
function circular_orbit(hole::Spacetime, r::Real; direction::Symbol = :prograde)
    orbit, flux = buffer(Val(5)), Ref(0.0)
    check(hole, GC.@preserve orbit bk_circular_orbits(hole, sense_of(direction), 1, number(r), doubles(orbit), flux))
    return NamedTuple{(:theta, :omega, :energy, :angular_momentum, :u_t, :flux)}((orbit[]..., flux[]))
end

"The state of the photon that arrives at a camera from (α, β) on the sky of `shadow`."
function camera_state(hole::Spacetime, distance::Real, inclination::Real, α::Real, β::Real)
    state = buffer(Val(8))
    check(hole, GC.@preserve state bk_camera(hole, distance, inclination, 1, number(α), number(β), doubles(state)))
    return state[]
end

"""
    trace_geodesic(hole, state, length = -Inf; far = Inf, disk = (0, 0), tolerance = 1e-8)

A geodesic's last `state`, and its `fate`: `:running`, `:horizon`, `:escaped` or `:disk`.
"""
function trace_geodesic(hole::Spacetime, state, length::Real = -Inf; far::Real = Inf, disk = (0, 0), tolerance::Real = 1e-8)
    start, last, fate = as_state(state), buffer(Val(8)), Ref{Cint}(0)
    check(hole, GC.@preserve start last bk_trace(hole, 1, doubles(start), length, far, disk[1], disk[2], tolerance, doubles(last), fate))
    return (state = last[], fate = fate_of(fate[]))
end

"A column for each affine parameter, in order from zero. It is NaN once the geodesic has fallen in."
function geodesic_path(hole::Spacetime, state, affine; tolerance::Real = 1e-10)
    start, states = as_state(state), Matrix{Float64}(undef, 8, length(affine))
    check(hole, GC.@preserve start bk_path(hole, doubles(start), length(affine), collect(Float64, affine), tolerance, states))
    return states
end

"""
    disk_image(hole, inclination; pixels = 256, outer, inner, width, distance, emissivity, direction, tolerance)

A thin disk, as matrices `[α, β]` of `radius`, `redshift`, `brightness`, `fate`, `phi`, `time`,
`cos_emission` and `crossings`. A length of zero asks for its default. Inside the ISCO, orbits are
unstable. `emissivity(r)` is the flux from one face; by default, Page and Thorne's. It uses all of
Julia's threads.
"""
function disk_image(
    hole::Spacetime,
    inclination::Real;
    pixels::Integer = 256,
    direction::Symbol = :prograde,
    outer::Real = 0,
    inner::Real = 0,
    width::Real = 0,
    distance::Real = 0,
    emissivity = nothing,
    tolerance::Real = 1e-8,
)
    pixels > 0 && width >= 0 || throw(ArgumentError("pixels and width must be positive"))
    frame = Float64[inner, outer, width, distance]
    check(with_sentence(bk_image_frame, hole, sense_of(direction), frame, frame)...)
    centres = collect(frame[3] / pixels .* ((1:pixels) .- (pixels + 1) / 2))
    values, fates, statuses = Array{Float64}(undef, 8, pixels, pixels), Matrix{Cint}(undef, pixels, pixels), zeros(Cint, pixels)
    scene = (frame[4], inclination, sense_of(direction), frame[1], frame[2], tolerance)
    Threads.@threads for j in 1:pixels
        statuses[j] = bk_disk_pixels(hole, scene..., pixels, centres, fill(centres[j], pixels), view(values, :, :, j), view(fates, :, j))
    end
    check(hole, minimum(statuses) < 0 ? minimum(statuses) : maximum(statuses))
    radius, phi, time, redshift, cosine, crossings, gain, brightness = (values[k, :, :] for k in 1:8)
    return (
        alpha = centres, beta = centres, radius = radius, redshift = redshift,
        brightness = isnothing(emissivity) ? brightness : gain .* emitted.(emissivity, radius),
        fate = fate_of.(fates), pixel_size = frame[3] / pixels,
        phi = phi, time = time, cos_emission = cosine, crossings = crossings, gain = gain,
    )
end

emitted(emissivity, r) = isnan(r) ? 0.0 : emissivity(r)

"Where the ray from (α, β) crosses the disk's surface once it has done so `order` times; NaN if it never does."
function disk_crossing(hole::Spacetime, inclination::Real, α::Real, β::Real, order::Integer; distance::Real = 1e6 * property(hole, "mass"), direction::Symbol = :prograde, tolerance::Real = 1e-8)
    found = zeros(5)
    check(hole, bk_disk_crossing(hole, distance, inclination, sense_of(direction), order, tolerance, 1, number(α), number(β), found, C_NULL))
    return NamedTuple{(:radius, :phi, :time, :redshift, :cos_emission)}(Tuple(found))
end

"""
    line_profile(image; energy = 1, bins = 100, emissivity)

The `energy` at the middle of each bin, and the energy `flux` per unit of it, times the camera's
distance squared. `bins` is their number, or their edges.
"""
function line_profile(image; energy::Real = 1, bins = 100, emissivity = nothing)
    brightness = isnothing(emissivity) ? image.brightness : image.gain .* emitted.(emissivity, image.radius)
    on_disk = findall(isfinite, image.redshift)
    seen = energy .* image.redshift[on_disk]
    edges = bins isa Integer ? range(minimum(seen), maximum(seen); length = bins + 1) : bins
    flux = zeros(length(edges) - 1)
    for (e, pixel) in zip(seen, on_disk)
        bin = e == edges[end] ? length(flux) : searchsortedlast(edges, e)
        1 <= bin <= length(flux) && (flux[bin] += brightness[pixel] * image.pixel_size^2)
    end
    return (energy = (edges[1:(end - 1)] .+ edges[2:end]) ./ 2, flux = flux ./ diff(edges))
end
