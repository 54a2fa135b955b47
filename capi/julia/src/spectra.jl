# The spectra of a thin disk. Each gives the photons between rising `edges`.

"""
    Disk(hole, inclination; inner = 0, outer = 400 M, direction = :prograde, tolerance = 1e-3, later_images = true)

A thin disk seen from far away, for its spectra. An inner radius of zero is the ISCO.
"""
function Disk(hole::Spacetime, inclination::Real; inner::Real = 0, outer::Real = 400 * property(hole, "mass"), direction::Symbol = :prograde, tolerance::Real = 1e-3, later_images::Bool = true)
    return adopt(Disk, later_images ? bk_disk_new : bk_disk_new_first_image, hole, inclination, sense_of(direction), inner, outer, tolerance)
end

"Where a disk wants an emissivity."
radii(disk::Disk) = sized(bk_disk_radii, disk)

emissivity_on(disk, ::Nothing) = C_NULL
emissivity_on(disk, emissivity) = Float64[emissivity(r) for r in radii(disk)]
function emissivity_on(disk, values::AbstractVector)
    length(values) == length(radii(disk)) || throw(DimensionMismatch("an emissivity needs a value at each of the disk's radii"))
    return collect(Float64, values)
end

function spectrum(call, leading, limb, edges, more...)
    photons = zeros(max(0, length(edges) - 1))
    check(call(leading..., index_of(limb, (:isotropic, :darkened)), length(photons), collect(Float64, edges), more..., photons))
    return photons
end

"A narrow line, for edges in the redshift g. `emissivity` is a function of r, its values at `radii(disk)`, or `nothing` for Page and Thorne's."
function line_spectrum(disk::Disk, edges; emissivity = nothing, limb::Symbol = :isotropic)
    return spectrum(bk_disk_line, (disk, emissivity_on(disk, emissivity)), limb, edges)
end

"The photons `emitted` in each bin of energy, as the disk blurs them."
function blurred_spectrum(disk::Disk, edges, emitted; emissivity = nothing, limb::Symbol = :isotropic)
    length(edges) == length(emitted) + 1 || throw(DimensionMismatch("there must be one edge more than there are bins"))
    return spectrum(bk_disk_blur, (disk, emissivity_on(disk, emissivity)), limb, edges, collect(Float64, emitted))
end

"The same for `emitted[bin, angle]`, which leaves the disk at those `cosines`. It is not normalised."
function reflected_spectrum(disk::Disk, edges, cosines, emitted::AbstractMatrix; emissivity = nothing)
    size(emitted) == (length(edges) - 1, length(cosines)) || throw(DimensionMismatch("emitted needs a row for each bin, and a column for each cosine"))
    photons = zeros(length(edges) - 1)
    check(bk_disk_reflection(disk, emissivity_on(disk, emissivity), length(cosines), collect(Float64, cosines), length(photons), collect(Float64, edges), collect(Float64, emitted), photons))
    return photons
end

"The thermal continuum per square centimetre and second, for edges in keV."
function thermal_spectrum(disk::Disk, edges; solar_masses::Real, grams_per_second::Real, kiloparsecs::Real, hardening::Real = 1.7, limb::Symbol = :isotropic)
    return spectrum(bk_disk_thermal, (disk, solar_masses, grams_per_second, kiloparsecs, hardening), limb, edges)
end

"The emissivity at the radii `r` of a disk that is lit from this `height` on the axis."
function lamp_post(hole::Spacetime, height::Real, r::AbstractVector; photon_index::Real = 2, direction::Symbol = :prograde)
    values = zeros(length(r))
    check(hole, bk_lamp_post(hole, sense_of(direction), height, photon_index, length(r), collect(Float64, r), values))
    return values
end

"The fractions of a lamp's photons that reach the disk, escape and fall in, and its redshift."
function lamp_shares(hole::Spacetime, height::Real; inner::Real = 0, outer::Real = 400 * property(hole, "mass"), direction::Symbol = :prograde)
    shares = zeros(4)
    check(hole, bk_lamp_shares(hole, sense_of(direction), height, inner, outer, shares))
    return NamedTuple{(:disk, :escaped, :fallen, :redshift)}(Tuple(shares))
end
