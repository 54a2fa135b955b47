#include <iostream>
#include <mutex>
#include <numbers>
#include <sstream>

#include "lib/tables/names.h"
#include "offline/cli/hole.h"
#include "offline/input/fields.h"
#include "offline/input/units.h"
#include "offline/report/fits.h"
#include "offline/support/atomic_file.h"
#include "offline/support/parallel.h"
#include "offline/support/progress.h"

namespace beyondkerr {
namespace {

constexpr std::array kPlanes = {"brightness", "radius", "redshift", "fate"};
enum Plane { kBrightness, kRadius, kRedshift, kFate };

// In the unit of the mass.
struct Scene {
  Scene(const bk_spacetime* spacetime, const HoleOptions& hole, const ImageOptions& options)
      : inclination(angle_in(options.inclination, "--inclination", std::numbers::pi)) {
    const auto length = [&](const std::string& text, const std::string& option, double usual) {
      if (text.empty()) return usual;
      const auto suns = solar_masses(hole);
      const auto kilometres = with_unit(text, Dimension::kLength);
      const auto value =
          kilometres && suns ? *kilometres / (*suns * kSunKilometres) : to_number(text);
      if (value && *value > 0 && std::isfinite(*value)) return *value;
      throw Error(Status::kBadArgument, option + ": " + in_quotes(text) +
                                            " must be a positive number; or a length such as "
                                            "8.2kpc, with a --mass such as 4e6Msun");
    };
    const std::string way = options.retrograde ? "retrograde" : "prograde";
    double isco = 0;
    double ring = 0;
    require_ok(bk_property(spacetime, (way + "_isco_radius").c_str(), &isco), "the ISCO");
    require_ok(bk_property(spacetime, (way + "_light_ring_radius").c_str(), &ring),
               "the light ring");
    const double mass = geometric_mass(hole);
    inner = length(options.inner, "--inner", isco);
    outer = length(options.outer, "--outer", 20 * mass);
    distance = length(options.distance, "--distance", std::max(1e4 * mass, 500 * outer));
    pixel = length(options.width, "--width", 2.1 * (outer + 2 * mass)) / options.pixels;
    if (!(ring < inner && inner <= outer)) {
      throw Error(Status::kBadArgument,
                  "the disk from " + to_text(inner) + " to " + to_text(outer) +
                      " must lie outside the light ring, at r = " + to_text(ring));
    }
    if (!std::isfinite(inclination))
      throw Error(Status::kBadArgument, "--inclination must be finite");
  }

  double inclination, inner, outer, distance, pixel;
};

struct Picture {
  std::vector<double> centres;  // of the pixels, along either side
  std::array<std::vector<double>, kPlanes.size()> planes;
};

Picture render(const bk_spacetime* spacetime, const Scene& scene, const ImageOptions& options) {
  const auto side = static_cast<std::size_t>(options.pixels);
  Picture picture;
  for (int i = 0; i < options.pixels; ++i)
    picture.centres.push_back(scene.pixel * (i - 0.5 * (options.pixels - 1)));
  for (auto& plane : picture.planes) plane.resize(side * side);
  std::mutex mutex;
  Progress progress("rows", side);
  run_in_parallel(side, options.jobs, [&](std::size_t row) {
    const auto in = [&](Plane plane) { return &picture.planes[plane][row * side]; };
    const std::vector<double> beta(side, picture.centres[row]);
    std::vector<int> fates(side);
    const int status =
        bk_disk_image(spacetime, scene.distance, scene.inclination, options.retrograde ? -1 : 1,
                      scene.inner, scene.outer, options.tolerance, side, picture.centres.data(),
                      beta.data(), in(kRadius), in(kRedshift), in(kBrightness), fates.data());
    if (status == BK_ERROR_POINT)
      throw Error(Status::kBadPoint,
                  "no photon reaches the camera from some pixels; is --distance too small?");
    for (std::size_t i = 0; i < side; ++i) {
      in(kFate)[i] = fates[i];
      in(kBrightness)[i] = fates[i] != BK_FATE_DISK ? 0
                                                    : std::pow(in(kRedshift)[i], 4) *
                                                          in(kBrightness)[i] / std::numbers::pi;
    }
    const std::scoped_lock lock(mutex);
    require_ok(status, "the image");
    progress.advance();
  });
  return picture;
}

void write_csv(std::ostream& out, const Picture& picture) {
  std::vector<std::string> columns = {"alpha", "beta"};
  columns.insert(columns.end(), kPlanes.begin(), kPlanes.end());
  Report report(out, Format::kCsv, columns);
  const auto& [centres, planes] = picture;
  for (std::size_t i = 0; i < planes[0].size(); ++i) {
    report.add_numbers(std::array{centres[i % centres.size()], centres[i / centres.size()],
                                  planes[0][i], planes[1][i], planes[2][i], planes[3][i]});
  }
  report.finish();
}

std::string as_fits(const Picture& picture, const Scene& scene, std::vector<FitsCard> cards) {
  const std::size_t side = picture.centres.size();
  cards.insert(cards.end(), {{"INCL", scene.inclination, "radians"},
                             {"DISTANCE", scene.distance, "in the unit of MASS, as all lengths"},
                             {"RINNER", scene.inner, ""},
                             {"ROUTER", scene.outer, ""},
                             {"CREATOR", std::string("BeyondKerr ") + bk_version(), ""}});
  for (const std::string axis : {"1", "2"}) {
    cards.insert(cards.end(), {{"CTYPE" + axis, axis == "1" ? "ALPHA" : "BETA", "impact parameter"},
                               {"CRPIX" + axis, 0.5 * static_cast<double>(side + 1), ""},
                               {"CRVAL" + axis, 0.0, ""},
                               {"CDELT" + axis, scene.pixel, ""}});
  }
  cards.push_back({"EXTNAME", "", ""});
  std::string bytes;
  for (std::size_t k = 0; k < kPlanes.size(); ++k) {
    cards.back().value = kPlanes[k];
    bytes += fits_image(k == 0, side, picture.planes[k], cards);
  }
  return bytes;
}

}  // namespace

int run_image(const HoleOptions& hole, const ImageOptions& options) {
  const std::string ending =
      normalised_name(std::filesystem::path(options.out).extension().string());
  const bool is_fits = ending == ".fits" || ending == ".fit";
  if (!options.out.empty() && !is_fits && ending != ".csv")
    throw Error(Status::kBadArgument,
                "--out " + in_quotes(options.out) + " must end in .fits or .csv");
  const TablesHandle tables = open_tables(hole);
  const SpacetimeHandle spacetime = open_spacetime(tables.get(), hole, single_spin(hole));
  const Scene scene(spacetime.get(), hole, options);
  const Picture picture = render(spacetime.get(), scene, options);
  if (is_fits) {
    std::vector<FitsCard> cards = {
        {"THEORY", hole.theories, ""},
        {"SPIN", single_spin(hole), ""},
        {"MASS", geometric_mass(hole), ""},
        {"FORM", hole.form == Form::kUniform ? "uniform" : "published", ""},
        {"DISK", options.retrograde ? "retrograde" : "prograde", ""}};
    int number = 0;
    for (const double zeta : zetas_of(tables.get(), hole))
      cards.push_back({"ZETA" + std::to_string(++number), zeta, ""});
    write_atomically(options.out, as_fits(picture, scene, cards));
  } else if (options.out.empty()) {
    write_csv(std::cout, picture);
  } else {
    std::ostringstream text;
    write_csv(text, picture);
    write_atomically(options.out, text.str());
  }
  return 0;
}

}  // namespace beyondkerr
