// XSPEC's local models, in its C interface (the XSPEC manual, appendix C). lmodel.dat gives their
// parameters, in the order that they are read here. Python's _fitted_hole.py has the same rules.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <memory>
#include <mutex>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

#include "beyondkerr.h"

// XSPEC's own, which sets one of the strings that `xset` lists. Other hosts may lack it.
extern "C" void FPMSTR(const char* key, const char* value) __attribute__((weak));  // NOLINT

namespace {

enum LightParameter { kIndex, kOuterIndex, kBreak, kHeight, kPhotonIndex, kRedshift, kLineEnergy };
enum ThermalParameter { kSolarMasses, kRate, kKiloparsecs, kHardening, kLength };

constexpr std::array<const char*, 13> kTheories = {
    "kerr",       "sgb",    "dcs",        "cubic_even", "cubic_odd", "quartic_cc", "quartic_tt",
    "quartic_ct", "mixing", "axidilaton", "sgb_exact",  "dilatonic", "scalarised"};
constexpr std::size_t kFirstFamily = 10;
constexpr double kSunKilometres = 1.4766250380501249;

using Sentence = std::array<char, 1024>;

void require(int status, const char* sentence = "") {
  if (status < 0) throw std::runtime_error(*sentence != '\0' ? sentence : bk_status_text(status));
}

std::string text_of(double number) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.7g", number);
  return text.data();
}

// The parameters that make a disk, as the two kinds of model give them.
struct Setting {
  static Setting plain(const double* p) {
    return {{p[0], p[1], 0, 0, 0, p[2], p[3], p[4], p[5], 3, 1}, false, p[6], p + 7};
  }
  static Setting in_fractions(const double* p) {
    return {{p[0], p[1], p[2], 0, 0, p[3], p[4], p[5], p[6], p[8], p[9]}, true, p[7], p + 10};
  }

  enum Key {
    kTheory,
    kZeta,
    kReach,
    kKilometres,
    kMass,
    kSpin,
    kDegrees,
    kInner,
    kOuter,
    kDigits,
    kImages
  };
  std::array<double, 11> key;
  bool is_fraction;
  double limb;
  const double* own;
};

// A negative spin is a retrograde disk, as in other relativistic models.
struct View {
  explicit View(const Setting& setting)
      : key(setting.key), direction(key[Setting::kSpin] < 0 ? -1 : 1) {
    if (!(key[Setting::kTheory] >= 0 && key[Setting::kTheory] < kTheories.size()))
      throw std::runtime_error("the theory must be from 0 to 12");
    const auto index = static_cast<std::size_t>(key[Setting::kTheory]);
    const std::size_t count = index == 0 ? 0 : 1;
    find_zeta(index);
    Sentence said{};
    double fastest = 1;
    if (setting.is_fraction)
      require(bk_spin_range(nullptr, kTheories[index], &zeta, count, &fastest, said.data(),
                            said.size()),
              said.data());
    if (setting.is_fraction && std::abs(fastest - 1) < 1e-7)
      fastest = 1 - 1e-7;  // Kerr's own end is slow
    spin = key[Setting::kSpin] * fastest;
    bk_spacetime* made = nullptr;
    const int status = bk_spacetime_new(nullptr, kTheories[index], &zeta, count, 1, std::abs(spin),
                                        BK_FORM_UNIFORM, &made, said.data(), said.size());
    require(status, said.data());
    hole.reset(made);
    if (status > 0) warning = said.data();
    make_disk();
  }

  void find_zeta(std::size_t theory) {
    const double reach = key[Setting::kReach];
    const double length = key[Setting::kKilometres];
    zeta = key[Setting::kZeta];
    if ((zeta != 0 && reach != 0) || (length != 0 && (zeta != 0 || reach != 0)))
      throw std::runtime_error("only one of zeta, zfrac and length may differ from zero");
    Sentence said{};
    if (reach != 0) {
      if (theory < kFirstFamily)
        throw std::runtime_error("zfrac is for the families, theories 10 to 12; use zeta");
      std::array<double, 2> ends{};
      require(bk_coupling_range(nullptr, kTheories[theory], 0, &ends[0], &ends[1], said.data(),
                                said.size()),
              said.data());
      zeta = std::abs(reach) * ends[reach > 0 ? 1 : 0];
    } else if (length != 0) {
      require(bk_zeta_from_length(nullptr, kTheories[theory], length,
                                  kSunKilometres * key[Setting::kMass], &zeta, said.data(),
                                  said.size()),
              said.data());
    }
  }

  // A negative Rin is in units of the ISCO. No disk starts inside r = 1 or half the ISCO, so one
  // between is 1 - ISCO / r, which lets a fit move either way from zero.
  void make_disk() {
    bk_property(hole.get(), direction > 0 ? "prograde_isco_radius" : "retrograde_isco_radius",
                &isco);
    const double given = key[Setting::kInner];
    inner = given <= -0.5 ? -given * isco : given < 1 ? isco / (1 - given) : given;
    const auto make = key[Setting::kImages] >= 0.5 ? bk_disk_new : bk_disk_new_first_image;
    const bool is_isco = given == 0 || given == -1;
    Sentence said{};
    bk_disk* made = nullptr;
    require(make(hole.get(), key[Setting::kDegrees] * std::acos(-1.0) / 180, direction,
                 is_isco ? 0 : inner, key[Setting::kOuter], std::pow(10, -key[Setting::kDigits]),
                 &made, said.data(), said.size()),
            said.data());
    disk.reset(made);
  }

  std::vector<double> emissivity(const double* own) const {
    std::size_t count = 0;
    require(bk_disk_radii(disk.get(), nullptr, 0, &count));
    std::vector<double> r(count);
    std::vector<double> values(count);
    require(bk_disk_radii(disk.get(), r.data(), count, nullptr));
    if (own[kHeight] > 0) {
      const int status = bk_lamp_post(hole.get(), direction, own[kHeight], own[kPhotonIndex], count,
                                      r.data(), values.data());
      require(status, status == BK_ERROR_ARGUMENT
                          ? "the lamp must be outside the horizon"
                          : "this coupling makes the disk shade itself from the lamp");
      return values;
    }
    for (std::size_t i = 0; i < count; ++i)
      values[i] = std::pow(r[i], -own[kIndex]) *
                  std::pow(std::max(1.0, r[i] / own[kBreak]), own[kIndex] - own[kOuterIndex]);
    return values;
  }

  decltype(Setting::key) key;
  int direction;
  double spin = 0, zeta = 0, isco = 0, inner = 0;
  std::string warning;
  std::unique_ptr<bk_spacetime, decltype(&bk_spacetime_free)> hole{nullptr, bk_spacetime_free};
  std::unique_ptr<bk_disk, decltype(&bk_disk_free)> disk{nullptr, bk_disk_free};
};

struct Call {
  const double* energy;
  int bins;
  double* flux;
};

// Each model keeps its last disk, since a fit changes the other parameters far more often.
class Model {
 public:
  using Fill = void (*)(const View&, int limb, const double* own, const Call&);
  Model(const char* name, Fill fill) : name_(name), fill_(fill) {}

  void run(const Setting& setting, const Call& call) noexcept {
    try {
      if (call.bins > 0)
        fill_(*view_of(setting), setting.limb >= 0.5 ? BK_LIMB_DARKENED : BK_LIMB_ISOTROPIC,
              setting.own, call);
    } catch (const std::exception& error) {
      std::fill_n(call.flux, call.bins, 0.0);
      const std::lock_guard<std::mutex> lock(mutex_);
      say_once("the spectrum is zero, here and wherever there is no disk: ", error.what());
      publish("STATUS", error.what());
    }
  }

 private:
  std::shared_ptr<const View> view_of(const Setting& setting) {
    std::unique_lock<std::mutex> lock(mutex_);
    std::shared_ptr<const View> view = last_;
    lock.unlock();
    if (!view || view->key != setting.key) view = std::make_shared<const View>(setting);
    lock.lock();
    report(*view);
    return last_ = view;
  }

  // The last of these messages says where a fit has ended.
  void report(const View& view) {
    if (view.warning.empty() != (!last_ || last_->warning.empty())) {
      std::fprintf(
          stderr, "%s: %s%s\n", name_,
          view.warning.empty() ? "first order holds again" : "first order fails from here on: ",
          view.warning.c_str());
    }
    const double given = view.key[Setting::kInner];
    if (view.inner < view.isco)
      say_once("the disk starts inside the ISCO, where no orbit is stable: ", text_of(view.isco));
    if (given != 0 && given > -0.5 && given < 1)
      say_once("Rin near zero is taken as 1 - ISCO / r, so the disk starts at r = ",
               text_of(view.inner));
    publish("SPIN", text_of(view.spin));
    publish("ZETA", text_of(view.zeta));
    publish("RIN", text_of(view.inner));
    publish("STATUS", view.warning.empty() ? "ok" : "first order fails");
  }

  // Two sentences have one cause if they differ only in their numbers.
  void say_once(const char* start, const std::string& rest) {
    std::string cause = start;
    for (const char letter : rest) {
      if (std::string("+-.0123456789e").find(letter) == std::string::npos) cause += letter;
    }
    if (causes_.insert(cause).second)
      std::fprintf(stderr, "%s: %s%s\n", name_, start, rest.c_str());
  }

  void publish(const char* key, const std::string& value) const {
    if (FPMSTR != nullptr) FPMSTR((name_ + std::string("_") + key).c_str(), value.c_str());
  }

  const char* name_;
  Fill fill_;
  std::mutex mutex_;
  std::shared_ptr<const View> last_;
  std::set<std::string> causes_;
};

constexpr const char* kBadBins =
    "the energies must rise from zero or above, and the emissivity and the spectrum be finite";

void line(const View& view, int limb, const double* own, const Call& call) {
  // Two more bins hold the photons outside the grid, so that the whole line has unit area.
  std::vector<double> edges = {0};
  for (int i = 0; i <= call.bins; ++i)
    edges.push_back(std::max(0.0, call.energy[i] * (1 + own[kRedshift]) / own[kLineEnergy]));
  edges.push_back(1e300);
  std::vector<double> photons(call.bins + 2);
  require(bk_disk_line(view.disk.get(), view.emissivity(own).data(), limb, photons.size(),
                       edges.data(), photons.data()),
          kBadBins);
  double total = 0;
  for (const double bin : photons) total += bin;
  if (!(total > 0)) throw std::runtime_error("the emissivity is zero");
  for (int i = 0; i < call.bins; ++i) call.flux[i] = photons[i + 1] / total;
}

void blur(const View& view, int limb, const double* own, const Call& call) {
  require(bk_disk_blur(view.disk.get(), view.emissivity(own).data(), limb, call.bins, call.energy,
                       call.flux, call.flux),
          kBadBins);
}

void thermal(const View& view, int limb, const double* own, const Call& call) {
  require(bk_disk_thermal(view.disk.get(), own[kSolarMasses], 1e18 * own[kRate], own[kKiloparsecs],
                          own[kHardening], limb, call.bins, call.energy, call.flux),
          "the mass, the distance and the hardening must be positive, and the energies rise");
}

Setting with_length(const double* given) {
  Setting setting = Setting::in_fractions(given);
  setting.key[Setting::kKilometres] = setting.own[kLength];
  if (setting.own[kLength] != 0) setting.key[Setting::kMass] = setting.own[kSolarMasses];
  return setting;
}

}  // namespace

#define BK_MODEL(name, setting_of, fill)                                                   \
  extern "C" __attribute__((visibility("default"))) void name(                             \
      const double* energy, int bins, const double* given, int /*spectrum*/, double* flux, \
      double* /*variance*/, const char* /*init*/) {                                        \
    static Model model(#name, fill);                                                       \
    model.run(setting_of(given), {energy, bins, flux});                                    \
  }

BK_MODEL(bkline, Setting::plain, line)
BK_MODEL(bkconv, Setting::plain, blur)
BK_MODEL(bkdisk, Setting::plain, thermal)
BK_MODEL(bkfline, Setting::in_fractions, line)
BK_MODEL(bkfconv, Setting::in_fractions, blur)
BK_MODEL(bkfdisk, with_length, thermal)
