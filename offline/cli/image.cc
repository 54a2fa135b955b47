#include <iostream>
#include <mutex>
#include <numbers>
#include <sstream>

#include "lib/tables/names.h"
#include "offline/cli/hole.h"
#include "offline/input/units.h"
#include "offline/report/fits.h"
#include "offline/support/atomic_file.h"
#include "offline/support/parallel.h"
#include "offline/support/progress.h"

namespace beyondkerr {
namespace {

constexpr std::array kPlanes = {"brightness", "radius", "redshift",     "fate",
                                "phi",        "time",   "cos_emission", "crossings"};
constexpr int kFate = 3;
constexpr std::array kInPixel = {7, 0, 3, 0, 1, 2, 4, 5};  // each plane's place in bk_disk_pixels

// In the unit of the mass.
struct Scene {
  Scene(const bk_spacetime* spacetime, const HoleOptions& hole, const ImageOptions& options)
      : inclination(inclination_in(options.disk)) {
    std::array frame = {length_in(hole, options.disk.inner, "--inner"),
                        length_in(hole, options.disk.outer, "--outer"),
                        length_in(hole, options.width, "--width"),
                        length_in(hole, options.distance, "--distance")};
    with_sentence(bk_image_frame, spacetime, options.disk.direction(), frame.data(), frame.data());
    inner = frame[0];
    outer = frame[1];
    pixel = frame[2] / options.pixels;
    distance = frame[3];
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
    const std::vector<double> beta(side, picture.centres[row]);
    std::vector<std::array<double, 8>> pixels(side);
    std::vector<int> fates(side);
    const int status =
        bk_disk_pixels(spacetime, scene.distance, scene.inclination, options.disk.direction(),
                       scene.inner, scene.outer, options.tolerance, side, picture.centres.data(),
                       beta.data(), pixels[0].data(), fates.data());
    if (status == BK_ERROR_POINT)
      throw Error(Status::kBadPoint,
                  "no photon reaches the camera from some pixels; is --distance too small?");
    for (std::size_t k = 0; k < kPlanes.size(); ++k) {
      for (std::size_t i = 0; i < side; ++i)
        picture.planes[k][row * side + i] = k == kFate ? fates[i] : pixels[i][kInPixel[k]];
    }
    const std::scoped_lock lock(mutex);
    require_ok(status, "the image");
    progress.advance();
  });
  return picture;
}

void write_csv(std::ostream& out, const Picture& picture, bool has_every_plane) {
  const std::size_t count = has_every_plane ? kPlanes.size() : kFate + 1;
  std::vector<std::string> columns = {"alpha", "beta"};
  columns.insert(columns.end(), kPlanes.begin(), kPlanes.begin() + count);
  Report report(out, Format::kCsv, columns);
  const auto& [centres, planes] = picture;
  for (std::size_t i = 0; i < planes[0].size(); ++i) {
    std::array<double, 2 + kPlanes.size()> row = {centres[i % centres.size()],
                                                  centres[i / centres.size()]};
    for (std::size_t k = 0; k < count; ++k) row[2 + k] = planes[k][i];
    report.add_numbers(std::span(row).first(2 + count));
  }
  report.finish();
}

// Seen from a physical distance, the axes are angles, and right ascension grows to the left.
std::string as_fits(const Picture& picture, const Scene& scene, bool has_angles,
                    std::vector<FitsCard> cards) {
  const std::size_t side = picture.centres.size();
  cards.insert(cards.end(), {{"INCL", scene.inclination, "radians"},
                             {"DISTANCE", scene.distance, "in the unit of MASS, as all lengths"},
                             {"RINNER", scene.inner, ""},
                             {"ROUTER", scene.outer, ""},
                             {"CREATOR", std::string("BeyondKerr ") + bk_version(), ""}});
  const double degrees = scene.pixel / scene.distance * 180 / std::numbers::pi;
  for (const std::string axis : {"1", "2"}) {
    const bool is_across = axis == "1";
    cards.insert(cards.end(), {{"CTYPE" + axis,
                                has_angles  ? (is_across ? "RA---SIN" : "DEC--SIN")
                                : is_across ? "X"
                                            : "Y",
                                ""},
                               {"CRPIX" + axis, 0.5 * static_cast<double>(side + 1), ""},
                               {"CRVAL" + axis, 0.0, ""},
                               {"CDELT" + axis,
                                has_angles ? (is_across ? -degrees : degrees) : scene.pixel, ""}});
    if (has_angles)
      cards.insert(cards.end(),
                   {{"CUNIT" + axis, "deg", ""}, {is_across ? "OBSRA" : "OBSDEC", 0.0, ""}});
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
  if (!options.out.empty()) check_writable(options.out);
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
        {"DISK", options.disk.retrograde ? "retrograde" : "prograde", ""}};
    int number = 0;
    for (const double zeta : zetas_of(tables.get(), hole))
      cards.push_back({"ZETA" + std::to_string(++number), zeta, ""});
    if (const auto suns = solar_masses(hole))
      cards.push_back({"SOLMASS", *suns, "the mass, in solar masses"});
    const bool has_angles = with_unit(options.distance, Dimension::kLength).has_value();
    write_atomically(options.out, as_fits(picture, scene, has_angles, cards));
  } else if (options.out.empty()) {
    write_csv(std::cout, picture, options.has_every_plane);
  } else {
    std::ostringstream text;
    write_csv(text, picture, options.has_every_plane);
    write_atomically(options.out, text.str());
  }
  return 0;
}

}  // namespace beyondkerr
