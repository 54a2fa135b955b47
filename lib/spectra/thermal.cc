#include "lib/spectra/thermal.h"

#include <numbers>

#include "lib/math/polynomials.h"

namespace beyondkerr {
namespace {

// In centimetres, seconds and keV: the SI's constants, and the IAU's Sun and parsec.
constexpr double kLight = 2.99792458e10;
constexpr double kErgsPerKev = 1.602176634e-9;
constexpr double kPlanck = 6.62607015e-27 / kErgsPerKev;
constexpr double kSunCentimetres = 1.3271244e26 / (kLight * kLight);
constexpr double kKiloparsec = 1.495978707e13 * 648000e3 / std::numbers::pi;
constexpr double kPhaseSpace = 2 / (kPlanck * kPlanck * kPlanck * kLight * kLight);

// Temperatures and energies share one grid, which is even in their logarithm.
constexpr double kStep = 1.0 / 64;
constexpr int kCoolest = 1100;  // steps below the hottest cell
constexpr int kHardest = 300;   // steps above it, where exp(-E / kT) is 1e-47

// Lagrange's weights of the points -1, 0, 1 and 2.
std::array<double, 4> cubic_weights(double t) {
  return {-t * (t - 1) * (t - 2) / 6, (t + 1) * (t - 1) * (t - 2) / 2, -(t + 1) * t * (t - 2) / 2,
          (t + 1) * t * (t - 1) / 6};
}

// The sum of area / (exp(E / T) - 1) over the cells, where T = g F^(1/4) for M = 1.
class Occupation {
 public:
  Occupation(const Disk& disk, const AngularLaw& law) {
    const auto temperature = [&](const Disk::Ring& ring) {
      return std::sqrt(disk.mass * std::sqrt(std::max(0.0, ring.flux)));
    };
    for (const Disk::Ring& ring : disk.rings) {
      double bluest = 0;
      for (const Disk::Cell& cell : ring.cells) bluest = std::max(bluest, cell.redshift);
      hottest_ = std::max(hottest_, bluest * temperature(ring));
    }
    std::vector<double> areas(kCoolest + 4);  // entry k is k - 1 steps below the hottest
    for (const Disk::Ring& ring : disk.rings) {
      const double coolness = hottest_ / temperature(ring);
      for (const Disk::Cell& cell : ring.cells) {
        const double place = std::max(0.0, std::log(coolness / cell.redshift) / kStep);
        if (!(ring.flux > 0 && place < kCoolest)) continue;
        const int index = static_cast<int>(place);
        const auto weights = cubic_weights(place - index);
        const double area = cell.area * law.at(cell.cosine) / (disk.mass * disk.mass);
        for (int k = 0; k < 4; ++k) areas[index + k] += weights[k] * area;
      }
    }
    while (!areas.empty() && areas.back() == 0) areas.pop_back();
    lowest_ = static_cast<int>(areas.size()) + 450;
    std::vector<double> planck(lowest_ + kHardest + areas.size() + 1);
    for (int n = 0; n < std::ssize(planck); ++n)
      planck[n] = 1 / std::expm1(std::min(700.0, std::exp((n - lowest_ - 1) * kStep)));
    for (int n = 0; n <= lowest_ + kHardest; ++n) {
      const std::size_t count = std::min<std::size_t>(areas.size(), lowest_ + kHardest + 64 - n);
      logs_.push_back(std::log(std::max(
          1e-300, weighted_sum(std::span(areas).first(count), std::span(planck).subspan(n)))));
    }
  }

  [[nodiscard]] double hardest() const { return hottest_ * std::exp((kHardest - 2) * kStep); }

  // Below the grid every cell follows Rayleigh and Jeans's law.
  [[nodiscard]] double at_log(double log_energy) const {
    const double place = (log_energy - std::log(hottest_)) / kStep + lowest_;
    if (place < 1) return std::exp(logs_[1] + (1 - place) * kStep);
    const int index = std::min(static_cast<int>(place), lowest_ + kHardest - 2);
    const auto weights = cubic_weights(place - index);
    double sum = 0;
    for (int k = 0; k < 4; ++k) sum += weights[k] * logs_[index - 1 + k];
    return std::exp(sum);
  }

 private:
  double hottest_ = 0;
  int lowest_ = 0;            // the steps below the hottest at which `logs_` starts
  std::vector<double> logs_;  // in rising energy
};

}  // namespace

void thermal_spectrum(const Disk& disk, const Accretion& accretion, Limb limb,
                      std::span<const double> edges, double* photons) {
  const auto [solar_masses, grams_per_second, kiloparsecs, hardening] = accretion;
  const double length = solar_masses * kSunCentimetres;
  const double stefan =
      kPhaseSpace * std::pow(std::numbers::pi, 5) / 15 * kErgsPerKev;  // for kT in keV
  const double unit = hardening * std::sqrt(std::sqrt(grams_per_second / stefan) * kLight / length);
  const double factor = std::pow(length / (kiloparsecs * kKiloparsec), 2) * kPhaseSpace *
                        std::pow(unit / hardening, 3) / hardening;
  if (!std::isfinite(factor)) throw Error(Status::kBadArgument, "the spectrum overflows");
  const Occupation occupation(disk, AngularLaw::of(limb));
  for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
    const double high = std::min(edges[i + 1] / unit, occupation.hardest());
    const double low = std::max(edges[i] / unit, 1e-9 * high);
    photons[i] = 0;
    if (!(low < high && low > 0)) continue;
    const double span = std::log(high / low);
    const int panels = 1 + static_cast<int>(span / 0.05);
    for (int panel = 0; panel < panels; ++panel) {
      for (const auto& [x, weight] : gauss_legendre<double, 4>()) {
        const double log_energy = std::log(low) + span * (panel + 0.5 * (1 + x)) / panels;
        photons[i] += factor * 0.5 * weight * span / panels * std::exp(3 * log_energy) *
                      occupation.at_log(log_energy);
      }
    }
  }
}

}  // namespace beyondkerr
