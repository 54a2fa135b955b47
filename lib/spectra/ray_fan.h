// A fan is a family of rays with one positive parameter, such as the distance along a spoke of the
// sky, that meet the disk ever further out as it grows. A few of them give the parameter as a
// smooth function of the radius. No root is found: each ray is aimed at a Chebyshev node from those
// before it, and the polynomial goes through the places where they really land.
#pragma once

#include <functional>
#include <vector>

#include "lib/rays/tracer.h"

namespace beyondkerr {

// The polynomial is log(parameter / model) in v = log(h / (h + reach)), where h = r - r_+. So v is
// log h near the hole, and a multiple of 1 / r beyond the reach.
struct FanShape {
  double horizon;
  double least_radius, most_radius;  // that it must cover
  double reach;
  double flattening;  // the model is r / hypot(1, r / flattening)
  int nodes;

  double first_try, first_step;  // for the search of a first ray that meets the disk
};

class RayFan {
 public:
  explicit RayFan(const FanShape& shape);

  [[nodiscard]] bool is_done() const { return order_.empty(); }

  // Gives the first aim at each node, as the logarithm of the parameter for its radius.
  void guide(const std::function<double(double radius)>& log_parameter);

  // Whether the rays have failed to behave as a fan's.
  [[nodiscard]] bool is_lost() const { return std::ssize(tried_) > 60 + 4 * shape_.nodes; }

  // The parameter of the next ray.
  double aim();

  // What became of it: its fate, and if that is the disk, the radius and any number that is smooth
  // along the fan once it is multiplied by the radius.
  void record(Fate fate, double radius, double extra);

  struct Value {
    double log_parameter, slope, extra;  // the slope is the first's, in log h
  };

  // Once it is done.
  [[nodiscard]] Value at(double radius) const { return at(radius, model_at(radius)); }

  // The model's part of that, which fans of one flattening share.
  [[nodiscard]] Value model_at(double radius) const;
  [[nodiscard]] Value at(double radius, const Value& model) const;

 private:
  struct Hit {
    double v, y, extra;
  };
  [[nodiscard]] double v_of(double radius) const;
  [[nodiscard]] double radius_of(double v) const {
    return shape_.horizon + shape_.reach / std::expm1(-v);
  }
  [[nodiscard]] double predicted(double v) const;
  void finish();

  FanShape shape_;
  std::vector<double> targets_, guesses_;
  std::vector<int> order_;  // of the targets that are left, the next one last
  std::vector<Hit> hits_;   // every one so far
  std::vector<Hit> nodes_;  // one for each target; at the end, Newton's divided differences
  std::vector<std::pair<double, double>> tried_;  // parameters, with their v or an infinite one
  double parameter_ = 0, step_;
  int misses_ = 0;  // of the present target, by rays that met the disk
};

// Traces all the fans' rays together until each is done. start(k, parameter, state) gives a ray of
// fan k, and extra(end) its extra number. Throws if one is lost.
void trace_fans(const Spacetime& spacetime, const Scene& scene, double length, double tolerance,
                std::span<RayFan> fans,
                const std::function<void(std::size_t, double, double*)>& start,
                const std::function<double(const double*)>& extra);

}  // namespace beyondkerr
