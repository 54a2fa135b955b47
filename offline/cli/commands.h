// What each subcommand does, given its options. query_options.cc declares them.
// Each returns the exit status, or throws an Error.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "offline/export/closed_form.h"
#include "offline/report/report.h"

namespace beyondkerr {

struct HoleOptions {
  std::string theories;
  std::string zetas;  // lists stay text until `numbers_in` reads them
  std::string spins;
  std::string lengths;                    // in place of the zetas
  std::string convention = "beyondkerr";  // of those lengths
  std::string mass = "1";
  std::string scalar_mass;  // times M, or in eV
  bool resummed = false, strong_field = false;
  Form form = Form::kUniform;
  double tolerance = 0;
  std::string tables;  // empty for the built-in ones
};

struct EvalOptions {
  std::vector<std::string> points;
  std::string points_file;
  std::vector<std::string> grid;  // the places along each coordinate
  std::vector<std::string> quantities = {"metric", "scalar"};
  int derivatives = 0;
  std::optional<int> chart, other_chart;  // BK_CHART_*
};
int run_eval(const HoleOptions& hole, const EvalOptions& options, Format format);

struct ObservablesOptions {
  bool list = false, is_exact = false;
  std::vector<std::string> names;
  bool ergosurface = false;
  std::string shadow_inclination, distance;
  int samples = 36;
  std::string epicyclic_omegas;
  std::vector<std::string> orbits, inspirals, dephasings;
  std::string circular_omegas;
  std::optional<double> mass_ratio;
  double secondary_charge = 0;
  bool multipoles = false;
};
int run_observables(const HoleOptions& hole, const ObservablesOptions& options, Format format);

struct DiskOptions {
  [[nodiscard]] int direction() const { return retrograde ? -1 : 1; }

  std::string inclination, inner, outer;
  bool retrograde = false;
};

struct SpectrumOptions {
  DiskOptions disk;
  std::string edges, blur_file, distance;
  std::optional<double> line_energy, grams_per_second;
  std::string power_law, lamp_post;
  double hardening = 1.7, tolerance = 1e-3;
  bool is_darkened = false;
};
int run_spectrum(const HoleOptions& hole, const SpectrumOptions& options, Format format);

struct ImageOptions {
  DiskOptions disk;
  std::string distance, width, out;
  int pixels = 256;
  int jobs = 1;
  double tolerance = 1e-8;
  bool has_every_plane = false;
};
int run_image(const HoleOptions& hole, const ImageOptions& options);

int run_ringdown(const HoleOptions& hole, const std::vector<std::string>& modes, bool is_continuous,
                 Format format);

struct BinaryOptions {
  std::string masses, spins, lengths, signed_powers, frequencies;
  double redshift = 0;
  int harmonic = 2;
  bool second_is_star = false, has_all_terms = false;
};
int run_binary(const HoleOptions& hole, const BinaryOptions& options, Format format);

int run_info(const HoleOptions& hole, bool has_families, Format format);
int run_export(const HoleOptions& hole, double tolerance, Language language,
               const std::string& context, const std::string& out);
int run_checksum(const std::vector<std::string>& paths, bool write);

// On standard error.
void warn(const std::string& sentence);

// "0.1,0.5", or "0:0.9:10" for ten even steps from 0 to 0.9. `option` is for messages.
std::vector<double> numbers_in(const std::string& text, const std::string& option);

// "0.3" in radians, or "17deg". It warns of a bare number above `largest`.
double angle_in(const std::string& text, const std::string& option, double largest);

// "6,0.5,0.7": p, e and x.
std::array<double, 3> orbit_in(const std::string& text, const std::string& option);

// "2,2,0"
ModeLabel mode_in(const std::string& text);

// "2/8": the second shard of eight.
std::pair<int, int> shard_in(const std::string& text);

}  // namespace beyondkerr
