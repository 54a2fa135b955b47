// Rows are printed as their points come, in constant memory.
#include <unistd.h>

#include <iostream>
#include <numbers>

#include "offline/cli/quantities.h"
#include "offline/input/fields.h"
#include "offline/input/rows.h"

namespace beyondkerr {
namespace {

using Event = std::array<double, 4>;
constexpr double kFullTurn = 2 * std::numbers::pi;

class Evaluator {
 public:
  Evaluator(const bk_spacetime* spacetime, const EvalOptions& options, Format format)
      : quantities_(quantities_for(spacetime, options)),
        format_(format),
        first_(options.chart ? 0 : 1),
        columns_(options.chart ? coordinates_of(*options.chart)
                               : std::vector<std::string>{"r", "theta"}),
        inputs_(columns_.size()) {
    for (const Quantity& q : quantities_)
      columns_.insert(columns_.end(), q.columns.begin(), q.columns.end());
    values_.resize(columns_.size());
  }

  // `line` is zero for a point that came from no file.
  void add(const Event& x, std::size_t line) {
    double* next = std::copy_n(&x[first_], inputs_, values_.data());
    Status status = Status::kOk;
    for (const Quantity& quantity : quantities_) {
      status = worse(status, static_cast<Status>(quantity.evaluate(x.data(), next)));
      next += quantity.columns.size();
    }
    if (status != Status::kOk && faults_[static_cast<int>(status)].count++ == 0) {
      std::string& where = faults_[static_cast<int>(status)].first;
      for (std::size_t i = 0; i < inputs_; ++i)
        where += (i > 0 ? ", " : "") + columns_[i] + " = " + to_text(values_[i]);
      if (line > 0) where += ", on line " + std::to_string(line);
    }
    if (!report_) report_.emplace(std::cout, format_, columns_);
    report_->add_numbers(values_);
  }

  void flush() {
    if (report_) report_->flush();
  }

  int finish() {
    if (report_) report_->finish();
    for (const auto& [status, fault] : faults_) {
      std::cerr << "beyondkerr: " << (status < 0 ? "error: " : "warning: ")
                << (status == BK_ERROR_POINT
                        ? "a point is not finite, or is outside its range: r > 0"
                        : bk_status_text(status))
                << " (" << fault.count << " such; the first is " << fault.first << ")\n";
    }
    return !faults_.empty() && faults_.begin()->first < 0 ? 1 : 0;
  }

 private:
  struct Fault {
    std::size_t count = 0;
    std::string first;
  };

  std::vector<Quantity> quantities_;
  Format format_;
  std::size_t first_;  // of the coordinates that are printed
  std::vector<std::string> columns_;
  std::size_t inputs_;
  std::vector<double> values_;
  std::optional<Report> report_;
  std::map<int, Fault> faults_;
};

// A point (r, theta) is taken at t = phi = 0.
Event event_at(const bk_spacetime* spacetime, const EvalOptions& options, double r, double theta) {
  Event x = {0, r, theta, 0};
  if (options.chart == BK_CHART_CARTESIAN) {
    bk_chart_transform(spacetime, BK_CHART_KERR_SCHILD, BK_CHART_CARTESIAN, 1, x.data(), x.data(),
                       nullptr);
  }
  return x;
}

Event event_in(const bk_spacetime* spacetime, const EvalOptions& options, const std::string& text) {
  const std::vector<std::string> fields = split_fields(text, ',');
  if (fields.size() != 2 && !(fields.size() == 4 && options.chart)) {
    throw Error(
        Status::kBadArgument,
        "--point " + in_quotes(text) + " must be R,THETA; or, with --chart, its four coordinates");
  }
  Event x{};
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const bool is_angle =
        fields.size() == 2 ? i == 1 : i >= 2 && options.chart != BK_CHART_CARTESIAN;
    const std::optional<double> value =
        is_angle ? angle_in(fields[i], "--point", kFullTurn) : to_number(fields[i]);
    if (!value)
      throw Error(Status::kBadArgument, "--point: " + in_quotes(fields[i]) + " is not a number");
    x[i] = *value;
  }
  return fields.size() == 2 ? event_at(spacetime, options, x[0], x[1]) : x;
}

// The last coordinate changes fastest, and t is zero.
void evaluate_grid(const EvalOptions& options, Evaluator& evaluator) {
  if (options.grid.size() != (options.chart ? 3 : 2))
    throw Error(Status::kBadArgument,
                "give --grid twice, for r and theta; or three times, with --chart");
  std::array<std::vector<double>, 3> axes = {{{}, {}, {0}}};
  for (std::size_t i = 0; i < options.grid.size(); ++i)
    axes[i] = numbers_in(options.grid[i], "--grid");
  for (const double x : axes[0]) {
    for (const double y : axes[1]) {
      for (const double z : axes[2]) evaluator.add({0, x, y, z}, 0);
    }
  }
}

void evaluate_file(const bk_spacetime* spacetime, const EvalOptions& options,
                   Evaluator& evaluator) {
  if (options.points_file.empty() && isatty(STDIN_FILENO) != 0) {
    throw Error(Status::kBadArgument,
                "give points with --point R,THETA, with --points FILE, or on standard input");
  }
  // Only before a wait, since the rows that a table prints first fix its columns' widths.
  const ByteSource source =
      bytes_of(options.points_file.empty() ? "-" : options.points_file, [&] { evaluator.flush(); });
  bool has_warned = false;
  const auto take = [&](const InputRow& row) {
    const double theta = row.values[1];
    if (std::abs(theta) > 1.001 * kFullTurn && std::isfinite(theta) &&
        !std::exchange(has_warned, true)) {
      warn(source.origin + ", line " + std::to_string(row.line) +
           ": angles are in radians; for degrees name the column theta_deg");
    }
    evaluator.add(event_at(spacetime, options, row.values[0], theta), row.line);
  };
  read_rows(source, kPoints, take, warn);
}

}  // namespace

int run_eval(const HoleOptions& hole, const EvalOptions& options, Format format) {
  const SpacetimeHandle spacetime =
      open_spacetime(open_tables(hole).get(), hole, single_spin(hole));
  Evaluator evaluator(spacetime.get(), options, format);
  std::vector<Event> events;
  events.reserve(options.points.size());
  for (const std::string& text : options.points)
    events.push_back(event_in(spacetime.get(), options, text));
  for (const Event& x : events) evaluator.add(x, 0);
  try {
    if (!options.grid.empty())
      evaluate_grid(options, evaluator);
    else if (events.empty())
      evaluate_file(spacetime.get(), options, evaluator);
  } catch (const Error&) {
    evaluator.finish();  // the rows so far are kept
    throw;
  }
  return evaluator.finish();
}

}  // namespace beyondkerr
