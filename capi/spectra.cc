#include "capi/boundary.h"
#include "lib/spectra/blur.h"
#include "lib/spectra/lamp_post.h"
#include "lib/spectra/thermal.h"

using namespace beyondkerr;

struct bk_disk : Disk {};

namespace {

bool is_positive(double x) { return x > 0 && std::isfinite(x); }

bool are_usable(const double* values, size_t count, double least) {
  return values == nullptr || std::all_of(values, values + count,
                                          [&](double x) { return x >= least && std::isfinite(x); });
}

void require_finite(const double* emitted, size_t count) {
  require_pointer(emitted, "emitted");
  if (!are_usable(emitted, count, -HUGE_VAL)) throw Error(Status::kBadPoint, "a bin is not finite");
}

// Runs fill(the edges, the limb, the photons). These may be the same array as an input.
template <class Fill>
int spectrum(const bk_disk* disk, const double* emissivity, int limb, size_t bins,
             const double* edges, double* photons, Fill fill) {
  if (!has_inputs(disk, bins, edges)) return BK_ERROR_ARGUMENT;
  const int status = guarded({}, [&] {
    if (limb != BK_LIMB_ISOTROPIC && limb != BK_LIMB_DARKENED) return Status::kBadArgument;
    if (bins == 0) return Status::kOk;
    const std::span<const double> all(edges, bins + 1);
    if (!are_usable(edges, bins + 1, 0) || !std::is_sorted(all.begin(), all.end()))
      return Status::kBadArgument;
    if (!are_usable(emissivity, disk->rings.size(), 0)) return Status::kBadPoint;
    std::vector<double> result(bins);
    fill(all, static_cast<Limb>(limb), result.data());
    if (!are_usable(result.data(), bins, -HUGE_VAL)) return Status::kBadPoint;  // it overflowed
    if (photons != nullptr) std::copy(result.begin(), result.end(), photons);
    return Status::kOk;
  });
  if (status < 0) spoil(photons, bins);
  return status;
}

}  // namespace

int bk_disk_new(const bk_spacetime* spacetime, double inclination, int direction, double inner,
                double outer, double tolerance, bk_disk** out, char* error, size_t error_size) {
  return make_handle(out, {error, error_size}, [&](Status&) {
    require_pointer(spacetime, "spacetime");
    return Disk(*spacetime, inclination, direction, inner, outer, tolerance, true);
  });
}

int bk_disk_new_first_image(const bk_spacetime* spacetime, double inclination, int direction,
                            double inner, double outer, double tolerance, bk_disk** out,
                            char* error, size_t error_size) {
  return make_handle(out, {error, error_size}, [&](Status&) {
    require_pointer(spacetime, "spacetime");
    return Disk(*spacetime, inclination, direction, inner, outer, tolerance, false);
  });
}

void bk_disk_free(bk_disk* disk) { delete disk; }

int bk_disk_radii(const bk_disk* disk, double* r, size_t capacity, size_t* size) {
  if (size != nullptr) *size = 0;
  return guarded({}, [&] {
    require_pointer(disk, "disk");
    std::vector<double> radii;
    for (const Disk::Ring& ring : disk->rings) radii.push_back(ring.radius);
    return hand_over(radii, r, capacity, size);
  });
}

int bk_disk_line(const bk_disk* disk, const double* emissivity, int limb, size_t bins,
                 const double* edges, double* photons) {
  return spectrum(disk, emissivity, limb, bins, edges, photons,
                  [&](auto all, Limb law, double* result) {
                    LineShape(*disk, emissivity, AngularLaw::of(law)).fill(all, result);
                  });
}

int bk_disk_blur(const bk_disk* disk, const double* emissivity, int limb, size_t bins,
                 const double* edges, const double* emitted, double* photons) {
  return spectrum(disk, emissivity, limb, bins, edges, photons,
                  [&](auto all, Limb law, double* result) {
                    require_finite(emitted, bins);
                    blur(*disk, emissivity, law, all, emitted, result);
                  });
}

int bk_disk_reflection(const bk_disk* disk, const double* emissivity, size_t angles,
                       const double* cosines, size_t bins, const double* edges,
                       const double* emitted, double* photons) {
  return spectrum(
      disk, emissivity, BK_LIMB_ISOTROPIC, bins, edges, photons,
      [&](auto all, Limb, double* result) {
        require_pointer(cosines, "cosines");
        const std::span given(cosines, angles);
        if (angles == 0 || !are_usable(cosines, angles, 0) || given.back() > 1 ||
            std::adjacent_find(given.begin(), given.end(), std::greater_equal()) != given.end())
          throw Error(Status::kBadArgument, "the cosines must rise, within [0, 1]");
        require_finite(emitted, angles * bins);
        reflect(*disk, emissivity, given, all, emitted, result);
      });
}

int bk_disk_thermal(const bk_disk* disk, double solar_masses, double grams_per_second,
                    double kiloparsecs, double hardening, int limb, size_t bins,
                    const double* edges, double* photons) {
  return spectrum(
      disk, nullptr, limb, bins, edges, photons, [&](auto all, Limb law, double* result) {
        if (!is_positive(solar_masses) || !is_positive(kiloparsecs) || !is_positive(hardening) ||
            !are_usable(&grams_per_second, 1, 0))
          throw Error(Status::kBadArgument,
                      "the mass, the distance and the hardening must be positive");
        if (grams_per_second > 0)
          thermal_spectrum(*disk, {solar_masses, grams_per_second, kiloparsecs, hardening}, law,
                           all, result);
      });
}

int bk_lamp_post(const bk_spacetime* spacetime, int direction, double height, double photon_index,
                 size_t count, const double* r, double* emissivity) {
  if (!has_inputs(spacetime, count, r)) return BK_ERROR_ARGUMENT;
  return guarded({}, [&] {
    spoil(emissivity, count);
    if (direction != 1 && direction != -1) return Status::kBadArgument;
    return lamp_post(*spacetime, direction, height, photon_index, {r, count}, emissivity);
  });
}

int bk_lamp_shares(const bk_spacetime* spacetime, int direction, double height, double inner,
                   double outer, double* shares) {
  spoil(shares, 4);
  return guarded({}, [&] {
    require_pointer(spacetime, "spacetime");
    const auto values = lamp_shares(*spacetime, direction, height, inner, outer);
    if (shares != nullptr) std::copy(values.begin(), values.end(), shares);
    return Status::kOk;
  });
}
