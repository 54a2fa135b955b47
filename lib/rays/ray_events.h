// Whether, and where, a ray ends within a step.
#pragma once

#include "lib/rays/circular_orbits.h"
#include "lib/rays/ray_state.h"

namespace beyondkerr {

// The values of the BK_FATE_* constants.
enum class Fate { kRunning = 0, kHorizon = 1, kEscaped = 2, kDisk = 3 };

// One lane's step, as the cubic through its ends and their rates. That is as accurate as the step
// only close to an end, so a ray that stops further inside takes the step again, shorter.
struct StepCurve {
  [[nodiscard]] double at(int variable, double fraction) const {
    const double start = lanes.start[variable][lane];
    const double change = lanes.end[variable][lane] - start;
    const double first = lanes.step[lane] * lanes.start_rate[variable][lane] - change;
    const double last = lanes.step[lane] * lanes.end_rate[variable][lane] - change;
    return start + fraction * (change + (1 - fraction) * (first - fraction * (first + last)));
  }
  [[nodiscard]] RayPoint at(double fraction) const;
  [[nodiscard]] bool is_accurate_at(double fraction) const {
    return std::abs(fraction * (1 - fraction)) <= margin;
  }

  const RayLanes& lanes;
  int lane;
  double margin;
};

struct RayEvent {
  Fate fate;
  double fraction;  // of the step; a little over one, if it is just ahead
};

struct Scene {
  double far;
  double disk_inner, disk_outer;  // no disk if the second is zero
  int disk_direction = 1;

  // If not negative, a ray ends on the disk's surface at any radius, once it has crossed it this
  // often. Inside disk_inner that surface is a cone.
  int crossing = -1;

  // A ray that is moving in ends here, if this is outside the horizon.
  double point_of_no_return = 0;
};

class EventFinder {
 public:
  EventFinder(const Spacetime& spacetime, const Scene& scene);

  // `affine` is the value of that variable at which the ray stops.
  [[nodiscard]] std::optional<RayEvent> first(const StepCurve& curve, double affine, int crossings);

  // Whether a whole step went through the disk's surface.
  [[nodiscard]] bool crosses_surface(const StepCurve& curve);

  // Whether a point is already past the horizon or the far edge, and moving on.
  [[nodiscard]] std::optional<Fate> fate_at(double x, double x_rate) const;

 private:
  [[nodiscard]] std::optional<double> disk_crossing(const StepCurve& curve);
  [[nodiscard]] std::optional<double> escape(const StepCurve& curve) const;
  [[nodiscard]] double above_disk(double x, double chi);
  [[nodiscard]] double height_at(const StepCurve& curve, double fraction);

  CircularOrbits disk_;
  double x_horizon_, x_far_, x_inner_, x_outer_;
  int crossing_;
  double disk_height_ = -1;  // a bound on its |chi|, once that is needed
};

}  // namespace beyondkerr
