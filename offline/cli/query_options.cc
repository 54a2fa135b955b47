// The options of the subcommands that answer from tables.
#include "offline/cli/hole.h"
#include "offline/cli/options.h"
#include "offline/support/parallel.h"

namespace beyondkerr {
namespace {

class Queries {
 public:
  void add_to(Command& program) {
    add_eval(program);
    add_observables(program);
    add_image(program);
    add_spectrum(program);
    add_ringdown(program);
    add_binary(program);
    add_info(program);
    add_export(program);
    add_checksum(program);
  }

 private:
  void add_tables(Command& app, const char* spin_help) {
    app.add("--theory", &hole_.theories, "Names separated by commas, such as sgb,cubic_even");
    app.add("--spin", &hole_.spins, spin_help);
    app.add("--tables", &hole_.tables,
            "A table or a folder of them, in place of the built-in ones");
  }

  void add_convention(Command& app) {
    app.add("--convention", &hole_.convention,
            "Whose lengths those are, such as ligo; see the manual")
        .show_default();
  }

  void add_couplings(Command& app, const char* spin_help) {
    add_tables(app, spin_help);
    const Option& zeta =
        app.add("--zeta", &hole_.zetas, "One coupling for each theory, separated by commas");
    app.add("--length", &hole_.lengths, "Or the couplings' lengths, such as 1km").excludes(zeta);
    add_convention(app);
    app.add("--mass", &hole_.mass, "M, in the unit of r; or such as 10Msun, with r in units of M")
        .show_default();
    app.add("--scalar-mass", &hole_.scalar_mass,
            "For sgb and dcs: the scalar's mass times M; or such as 1e-12eV");
  }

  void add_resummed(Command& app) {
    app.flag("--resummed", hole_.resummed, "Shifts that also hold near extremality");
  }

  static Option& add_chart(Command& app, const char* name, std::optional<int>& chart,
                           const char* help) {
    return app
        .choice<std::optional<int>>(name, chart,
                                    {{"boyer-lindquist", BK_CHART_BOYER_LINDQUIST},
                                     {"kerr-schild", BK_CHART_KERR_SCHILD},
                                     {"cartesian", BK_CHART_CARTESIAN}},
                                    help)
        .show_default("");
  }

  void add_form(Command& app) {
    app.choice("--form", hole_.form, {{"uniform", Form::kUniform}, {"published", Form::kPublished}},
               "The form of the metric");
  }

  void add_hole(Command& app, const char* spin_help = "a = J / M^2") {
    add_couplings(app, spin_help);
    add_form(app);
    app.add("--tolerance", &hole_.tolerance,
            "The error allowed in the correction, such as 1e-6, for speed");
  }

  void add_eval(Command& program) {
    Command& app =
        program.subcommand("eval", "The metric, its derivatives and the scalars at points",
                           [this] { return run_eval(hole_, eval_, format_); });
    add_hole(app);
    const Option& point = app.add("--point", &eval_.points,
                                  "R,THETA with theta in radians or as 17deg; may be repeated");
    const Option& file =
        app.add("--points", &eval_.points_file, "A file of points; by default, standard input")
            .excludes(point);
    app.add("--quantity", &eval_.quantities,
            "Any of metric, scalar, correction, inverse, deformation, christoffel; with "
            "--chart, also riemann, split and momentum")
        .split_at_commas()
        .show_default();
    const Option& chart =
        add_chart(app, "--chart", eval_.chart,
                  "Whole tensors in this chart; --point may then give four coordinates");
    app.add("--grid", &eval_.grid,
            "FIRST:LAST:COUNT or A,B,C, once for each of r and theta; or, with --chart, for each "
            "spatial coordinate")
        .excludes(point)
        .excludes(file);
    add_chart(app, "--to", eval_.other_chart, "Also the events in this chart, with the Jacobian")
        .needs(chart);
    app.add("--derivatives", &eval_.derivatives, "The highest order of derivative")
        .within(0, 2)
        .show_default();
    add_format(app, format_);
  }

  void add_observables(Command& program) {
    ObservablesOptions& o = observables_;
    Command& app =
        program.subcommand("observables", "Kerr's values, and the hole's shifts from them",
                           [this] { return run_observables(hole_, observables_, format_); });
    add_hole(app, "One spin, or a sweep: A,B,C or FIRST:LAST:COUNT");
    add_resummed(app);
    app.flag("--strong-field", hole_.strong_field, "For --inspiral: the exact scalar radiation");
    app.flag("--exact", o.is_exact,
             "The named observables' whole values, for the metric taken as exact");
    Command& what = app.at_most_one_of("What to print", "By default, every named observable");
    what.flag("--list", o.list, "The observables' names");
    what.add("--name", &o.names, "Only these observables").split_at_commas();
    what.flag("--ergosurface", o.ergosurface, "Its radius against theta");
    what.add("--shadow", &o.shadow_inclination,
             "Its outline from this inclination, in radians or as 17deg");
    what.add("--epicyclic", &o.epicyclic_omegas,
             "Epicyclic frequencies at these orbital frequencies");
    what.add("--orbit", &o.orbits, "P,E,X: the frequencies of a bound orbit; may be repeated");
    what.flag("--multipoles", o.multipoles, "The mass and current moments");
    what.add("--inspiral", &o.inspirals,
             "P,E,X: the change in their rates, per unit mass ratio; may be repeated");
    what.add("--circular", &o.circular_omegas,
             "The energy, power and chirp of circular orbits at these frequencies");
    what.add("--dephasing", &o.dephasings,
             "FIRST,LAST: the time and the phase between two such frequencies; may be repeated");
    app.add("--mass-ratio", &o.mass_ratio, "For --dephasing: the small mass over the large")
        .within(1e-30, 1.0);
    app.add("--secondary-charge", &o.secondary_charge,
            "The small body's scalar charge over its mass");
    app.add("--distance", &o.distance, "Such as 8.2kpc, for the shadow in microarcseconds");
    app.add("--samples", &o.samples, "Steps along the ergosurface or the shadow")
        .within(1, 1000000)
        .show_default();
    add_format(app, format_);
  }

  static void add_disk(Command& app, DiskOptions& disk, const char* outer_help) {
    app.add("--inclination", &disk.inclination, "The camera's theta, in radians or as 60deg")
        .required();
    app.add("--inner", &disk.inner,
            "The disk's inner radius; by default the ISCO, inside which orbits are unstable");
    app.add("--outer", &disk.outer, outer_help);
    app.flag("--retrograde", disk.retrograde, "The gas goes against the hole's rotation");
  }

  void add_spectrum(Command& program) {
    SpectrumOptions& o = spectrum_;
    Command& app = program.subcommand(
        "spectrum", "A line, a blurred spectrum or the thermal continuum of a thin disk",
        [this] { return run_spectrum(hole_, spectrum_, format_); });
    add_hole(app);
    add_disk(app, o.disk, "Its outer radius; by default, 400 M");
    Command& what = app.at_most_one_of("Which spectrum", "", true);
    what.add("--line", &o.line_energy, "A narrow line of this energy").within(1e-100, 1e100);
    const Option& blur = what.add("--blur", &o.blur_file,
                                  "The spectrum in this file, or - for standard input, with the "
                                  "columns low, high and photons");
    what.add("--thermal", &o.grams_per_second, "The continuum, for this accretion rate in g/s")
        .within(0.0, 1e100);
    app.add("--edges", &o.edges, "Of the bins: A,B,C or FIRST:LAST:COUNT; in keV for --thermal")
        .excludes(blur);
    Command& light = app.at_most_one_of("The emissivity", "By default, Page and Thorne's");
    light.add("--power-law", &o.power_law, "INDEX, or INDEX,OUTER_INDEX,BREAK_RADIUS");
    light.add("--lamp-post", &o.lamp_post, "HEIGHT, or HEIGHT,PHOTON_INDEX");
    app.flag("--darkened", o.is_darkened, "The limb is darkened, as by electron scattering");
    app.add("--distance", &o.distance, "For --thermal, such as 8kpc");
    app.add("--hardening", &o.hardening, "For --thermal").within(0.01, 100.0).show_default();
    app.add("--spectrum-tolerance", &o.tolerance, "The error allowed in the running sum")
        .show_default();
    add_format(app, format_);
  }

  void add_image(Command& program) {
    Command& app = program.subcommand("image", "A thin disk as a distant camera sees it",
                                      [this] { return run_image(hole_, image_); });
    add_hole(app);
    add_disk(app, image_.disk, "Its outer radius; by default, 20 M");
    app.add("--distance", &image_.distance, "The camera's r; by default, 10000 M");
    app.flag("--every-plane", image_.has_every_plane,
             "In CSV, also phi, the time, the emission angle and the crossings");
    app.add("--width", &image_.width, "Of the picture; by default, enough for the disk");
    app.add("--pixels", &image_.pixels, "Along each side").within(1, 8192).show_default();
    app.add("--ray-tolerance", &image_.tolerance, "The error of each step")
        .within(1e-14, 1e-4)
        .show_default();
    app.add("--out", &image_.out,
            "A file that ends in .fits or .csv; by default, CSV on standard output");
    image_.jobs = available_cores();
    app.add("--jobs", &image_.jobs, "Threads; by default, one for each core").within(1, 4096);
  }

  void add_ringdown(Command& program) {
    Command& app = program.subcommand(
        "ringdown", "Kerr's quasinormal frequencies and their two shifts", [this] {
          return run_ringdown(hole_, modes_.empty() ? std::vector<std::string>{"2,2,0"} : modes_,
                              is_continuous_, format_);
        });
    add_couplings(app, "One spin, or a sweep: A,B,C or FIRST:LAST:COUNT");
    app.add("--mode", &modes_, "L,M,N; may be repeated").show_default("2,2,0");
    app.flag("--continuous", is_continuous_,
             "Order the two shifts so that they never change places");
    add_resummed(app);
    add_format(app, format_);
  }

  void add_binary(Command& program) {
    Command& app = program.subcommand("binary", "The change in the phase of a binary's waves",
                                      [this] { return run_binary(hole_, binary_, format_); });
    app.add("--theory", &hole_.theories, "Names separated by commas").required();
    app.add("--masses", &binary_.masses, "Both, in the source's frame, such as 14Msun,8Msun")
        .required();
    app.add("--spins", &binary_.spins, "Both, positive along the orbit's, such as 0.9,-0.2")
        .required();
    Command& coupling = app.at_most_one_of("The couplings", "");
    coupling.add("--length", &binary_.lengths, "One for each theory, such as 1km");
    coupling.add("--signed-power", &binary_.signed_powers,
                 "Or their fourth or sixth powers, in km");
    add_convention(app);
    app.choice("--terms", binary_.has_all_terms, {{"leading", false}, {"all", true}},
               "The three leading terms, or every known one, which a family needs");
    app.flag("--star", binary_.second_is_star, "The second body is a neutron star");
    app.add("--frequency", &binary_.frequencies,
            "Print the phase at these, in Hz: A,B,C or FIRST:LAST:COUNT");
    app.add("--harmonic", &binary_.harmonic, "For those, the waves' m")
        .within(1, 100)
        .show_default();
    app.add("--redshift", &binary_.redshift, "For those, the source's").within(0.0, 1e4);
    app.add("--tables", &hole_.tables, "A folder of tables, in place of the built-in ones");
    add_format(app, format_);
  }

  void add_info(Command& program) {
    Command& app = program.subcommand(
        "info", "The tables; or, given a theory and spin, that black hole's properties",
        [this] { return run_info(hole_, has_families_, format_); });
    add_hole(app);
    app.flag("--families", has_families_,
             "List the families of exact holes, which CSV and JSON otherwise leave out");
    add_format(app, format_);
  }

  void add_export(Command& program) {
    Command& app = program.subcommand(
        "export", "The closed form at one spin, for the Wolfram Language or SymPy", [this] {
          return run_export(hole_, export_tolerance_, language_, export_context_, export_file_);
        });
    add_couplings(app, "a = J / M^2");
    add_form(app);
    app.choice("--language", language_,
               {{"wolfram", Language::kWolfram}, {"sympy", Language::kSympy}}, "What to write");
    app.add("--tolerance", &export_tolerance_, "Relative to the largest correction").show_default();
    app.add("--context", &export_context_,
            "The Wolfram Language context, so that two files can be loaded")
        .show_default();
    app.add("--out", &export_file_, "A file; by default, standard output");
  }

  void add_checksum(Command& program) {
    Command& app =
        program.subcommand("checksum", "Check a table's checksum, or set it after an edit",
                           [this] { return run_checksum(checksum_files_, write_checksum_); });
    app.add("files", &checksum_files_, "Tables").required();
    app.flag("--write", write_checksum_, "Set the checksum from the table's values");
  }

  HoleOptions hole_;
  Format format_ = Format::kTable;
  EvalOptions eval_;
  ObservablesOptions observables_;
  ImageOptions image_;
  SpectrumOptions spectrum_;
  bool is_continuous_ = false, has_families_ = false;
  BinaryOptions binary_;
  Language language_ = Language::kWolfram;
  double export_tolerance_ = 1e-10;
  std::string export_file_, export_context_ = "BeyondKerrClosedForm";
  std::vector<std::string> modes_;
  std::vector<std::string> checksum_files_;
  bool write_checksum_ = false;
};

}  // namespace

void add_format(Command& app, Format& format) {
  app.choice("--format", format,
             {{"table", Format::kTable}, {"csv", Format::kCsv}, {"json", Format::kJson}},
             "How to print");
}

void add_queries(Command& program) {
  static Queries queries;
  queries.add_to(program);
}

}  // namespace beyondkerr
