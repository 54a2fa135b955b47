#include <iostream>

#include "offline/cli/hole.h"
#include "offline/input/binned.h"
#include "offline/input/units.h"

namespace beyondkerr {
namespace {

// Empty for Page and Thorne's.
std::vector<double> emissivity_of(const bk_spacetime* spacetime, const bk_disk* disk,
                                  const SpectrumOptions& options) {
  const std::vector<double> law = numbers_in(options.power_law, "--power-law");
  const std::vector<double> lamp = numbers_in(options.lamp_post, "--lamp-post");
  if (law.empty() && lamp.empty()) return {};
  if (law.size() == 2 || law.size() > 3 || lamp.size() > 2 || (law.size() == 3 && !(law[2] > 0)))
    throw Error(Status::kBadArgument,
                "give --power-law INDEX or INDEX,OUTER_INDEX,BREAK; or --lamp-post HEIGHT or "
                "HEIGHT,PHOTON_INDEX");
  std::size_t count = 0;
  bk_disk_radii(disk, nullptr, 0, &count);
  std::vector<double> r(count);
  std::vector<double> values(count);
  bk_disk_radii(disk, r.data(), count, nullptr);
  if (!lamp.empty()) {
    require_ok(bk_lamp_post(spacetime, options.disk.direction(), lamp[0],
                            lamp.size() == 2 ? lamp[1] : 2, count, r.data(), values.data()),
               "--lamp-post, which must be outside the horizon");
    return values;
  }
  for (std::size_t i = 0; i < count; ++i)
    values[i] = std::pow(r[i], -law[0]) *
                (law.size() == 3 && r[i] > law[2] ? std::pow(r[i] / law[2], law[0] - law[1]) : 1);
  return values;
}

BinnedSpectrum bins_of(const SpectrumOptions& options) {
  if (!options.blur_file.empty()) return read_spectrum(bytes_of(options.blur_file), warn);
  const std::vector<double> edges = numbers_in(options.edges, "--edges");
  if (edges.size() < 2 || !(edges[0] >= 0) ||
      std::adjacent_find(edges.begin(), edges.end(), std::greater_equal()) != edges.end())
    throw Error(Status::kBadArgument,
                "--edges must be two or more rising energies, such as 1:10:91");
  return {edges, std::vector<double>(edges.size() - 1)};
}

}  // namespace

int run_spectrum(const HoleOptions& hole, const SpectrumOptions& options, Format format) {
  auto [edges, photons] = bins_of(options);
  const TablesHandle tables = open_tables(hole);
  const SpacetimeHandle spacetime = open_spacetime(tables.get(), hole, single_spin(hole));
  const double outer = options.disk.outer.empty() ? 400 * geometric_mass(hole)
                                                  : length_in(hole, options.disk.outer, "--outer");
  bk_disk* made = nullptr;
  with_sentence(bk_disk_new, spacetime.get(), inclination_in(options.disk),
                options.disk.direction(), length_in(hole, options.disk.inner, "--inner"), outer,
                options.tolerance, &made);
  const std::unique_ptr<bk_disk, decltype(&bk_disk_free)> disk(made, bk_disk_free);
  const std::vector<double> values = emissivity_of(spacetime.get(), made, options);
  const double* emissivity = values.empty() ? nullptr : values.data();
  const int limb = options.is_darkened ? BK_LIMB_DARKENED : BK_LIMB_ISOTROPIC;

  if (options.grams_per_second) {
    const auto suns = solar_masses(hole);
    const auto distance = with_unit(options.distance, Dimension::kLength);
    if (!suns || !distance || emissivity != nullptr)
      throw Error(Status::kBadArgument,
                  "--thermal needs a --mass such as 10Msun and a --distance such as 8kpc, and "
                  "takes no emissivity");
    require_ok(
        bk_disk_thermal(made, *suns, *options.grams_per_second,
                        *distance / with_unit("1kpc", Dimension::kLength).value(),
                        options.hardening, limb, photons.size(), edges.data(), photons.data()),
        "--thermal");
  } else if (options.line_energy) {
    std::vector<double> redshifts = edges;
    for (double& g : redshifts) g /= *options.line_energy;
    require_ok(
        bk_disk_line(made, emissivity, limb, photons.size(), redshifts.data(), photons.data()),
        "--line");
  } else {
    require_ok(bk_disk_blur(made, emissivity, limb, photons.size(), edges.data(), photons.data(),
                            photons.data()),
               "--blur");
  }
  Report report(std::cout, format, {"low", "high", "photons"});
  for (std::size_t i = 0; i < photons.size(); ++i)
    report.add_numbers(std::array{edges[i], edges[i + 1], photons[i]});
  report.finish();
  return 0;
}

}  // namespace beyondkerr
