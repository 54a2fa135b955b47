// XSPEC's local models bkline, bkconv and bkdisk, in its C interface (the XSPEC manual, appendix
// C). lmodel.dat gives their parameters, in the order that they are read here.
#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <cstdio>
#include <memory>
#include <mutex>
#include <stdexcept>
#include <vector>

#include "beyondkerr.h"

namespace {

enum DiskParameter { kTheory, kZeta, kSpin, kInclination, kInner, kOuter, kLimb, kOwn };
enum LightParameter {
  kIndex = kOwn,
  kOuterIndex,
  kBreak,
  kHeight,
  kPhotonIndex,
  kRedshift,
  kLineEnergy
};
enum ThermalParameter { kSolarMasses = kOwn, kRate, kKiloparsecs, kHardening };

constexpr std::array<const char*, 13> kTheories = {
    "kerr",       "sgb",    "dcs",        "cubic_even", "cubic_odd", "quartic_cc", "quartic_tt",
    "quartic_ct", "mixing", "axidilaton", "sgb_exact",  "dilatonic", "scalarised"};

void require(int status, const char* sentence = "") {
  if (status < 0) throw std::runtime_error(*sentence != '\0' ? sentence : bk_status_text(status));
}

// A negative spin is a retrograde disk, as in other relativistic models.
struct View {
  explicit View(const double* given) : direction(given[kSpin] < 0 ? -1 : 1) {
    std::copy_n(given, key.size(), key.begin());
    if (!(given[kTheory] >= 0 && given[kTheory] < kTheories.size()))
      throw std::runtime_error("the theory must be from 0 to 12");
    const auto theory = static_cast<std::size_t>(given[kTheory]);
    std::array<char, 1024> error{};
    bk_spacetime* made_hole = nullptr;
    require(bk_spacetime_new(nullptr, kTheories[theory], &given[kZeta], theory == 0 ? 0 : 1, 1,
                             std::abs(given[kSpin]), BK_FORM_UNIFORM, &made_hole, error.data(),
                             error.size()),
            error.data());
    hole.reset(made_hole);
    bk_disk* made_disk = nullptr;
    require(bk_disk_new(hole.get(), given[kInclination] * std::acos(-1.0) / 180, direction,
                        given[kInner], given[kOuter], 0, &made_disk, error.data(), error.size()),
            error.data());
    disk.reset(made_disk);
  }

  std::vector<double> emissivity(const double* given) const {
    std::size_t count = 0;
    require(bk_disk_radii(disk.get(), nullptr, 0, &count));
    std::vector<double> r(count);
    std::vector<double> values(count);
    require(bk_disk_radii(disk.get(), r.data(), count, nullptr));
    if (given[kHeight] > 0) {
      require(bk_lamp_post(hole.get(), direction, given[kHeight], given[kPhotonIndex], count,
                           r.data(), values.data()),
              "the lamp must be outside the horizon");
      return values;
    }
    for (std::size_t i = 0; i < count; ++i)
      values[i] = std::pow(r[i], -given[kIndex]) *
                  std::pow(std::max(1.0, r[i] / given[kBreak]), given[kIndex] - given[kOuterIndex]);
    return values;
  }

  std::array<double, kLimb> key{};
  int direction;
  std::unique_ptr<bk_spacetime, decltype(&bk_spacetime_free)> hole{nullptr, bk_spacetime_free};
  std::unique_ptr<bk_disk, decltype(&bk_disk_free)> disk{nullptr, bk_disk_free};
};

// Each model keeps its last disk, since a fit changes the other parameters far more often.
class Model {
 public:
  explicit Model(const char* name) : name_(name) {}

  template <class Fill>
  void run(const double* given, int bins, double* flux, Fill fill) noexcept {
    try {
      if (bins > 0)
        fill(*view_of(given), given[kLimb] >= 0.5 ? BK_LIMB_DARKENED : BK_LIMB_ISOTROPIC);
    } catch (const std::exception& error) {
      std::fill_n(flux, bins, 0.0);
      if (!has_spoken_.exchange(true))
        std::fprintf(stderr, "%s: the spectrum is zero, here and wherever there is no disk: %s\n",
                     name_, error.what());
    }
  }

 private:
  std::shared_ptr<const View> view_of(const double* given) {
    std::unique_lock<std::mutex> lock(mutex_);
    std::shared_ptr<const View> view = last_;
    lock.unlock();
    if (view && std::equal(view->key.begin(), view->key.end(), given)) return view;
    view = std::make_shared<const View>(given);
    lock.lock();
    return last_ = view;
  }

  const char* name_;
  std::mutex mutex_;
  std::shared_ptr<const View> last_;
  std::atomic<bool> has_spoken_{false};
};

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

void bkline(const double* energy, int bins, const double* given, int /*spectrum*/, double* flux,
            double* /*variance*/, const char* /*init*/) {
  static Model model("bkline");
  model.run(given, bins, flux, [&](const View& view, int limb) {
    // Two more bins hold the photons outside the grid, so that the whole line has unit area.
    std::vector<double> edges = {0};
    for (int i = 0; i <= bins; ++i)
      edges.push_back(std::max(1e-300, energy[i] * (1 + given[kRedshift]) / given[kLineEnergy]));
    edges.push_back(1e300);
    std::vector<double> photons(bins + 2);
    require(bk_disk_line(view.disk.get(), view.emissivity(given).data(), limb, photons.size(),
                         edges.data(), photons.data()));
    double total = 0;
    for (const double bin : photons) total += bin;
    if (!(total > 0)) throw std::runtime_error("the emissivity is zero");
    for (int i = 0; i < bins; ++i) flux[i] = photons[i + 1] / total;
  });
}

void bkconv(const double* energy, int bins, const double* given, int /*spectrum*/, double* flux,
            double* /*variance*/, const char* /*init*/) {
  static Model model("bkconv");
  model.run(given, bins, flux, [&](const View& view, int limb) {
    require(bk_disk_blur(view.disk.get(), view.emissivity(given).data(), limb, bins, energy, flux,
                         flux));
  });
}

void bkdisk(const double* energy, int bins, const double* given, int /*spectrum*/, double* flux,
            double* /*variance*/, const char* /*init*/) {
  static Model model("bkdisk");
  model.run(given, bins, flux, [&](const View& view, int limb) {
    require(bk_disk_thermal(view.disk.get(), given[kSolarMasses], 1e18 * given[kRate],
                            given[kKiloparsecs], given[kHardening], limb, bins, energy, flux));
  });
}
}
#pragma GCC visibility pop
