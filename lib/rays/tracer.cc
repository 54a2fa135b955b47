#include "lib/rays/tracer.h"

#include "lib/rays/leap.h"

namespace beyondkerr {
namespace {

struct Ray {
  std::size_t index;
  RayFrame frame;
  double affine;        // where it stops next
  double natural_step;  // what its error allows; a step towards an event may be shorter
  double allowed_step;  // that would just have met the tolerance, where the last one was
  int steps, crossings;
};

struct Ending {
  Fate fate;
  Status status;
  RayPoint point;
};

// The rays in the lanes, and the choice of their steps.
class Tracer {
 public:
  Tracer(const Spacetime& spacetime, const Scene& scene, double tolerance)
      : spacetime_(spacetime),
        events_(spacetime, scene),
        tolerance_(kShareOfStep * std::clamp(tolerance, 1e-14, 1e-4)),
        margin_(0.03 * std::sqrt(std::sqrt(tolerance_))),
        first_angle_(4 * eighth_root(tolerance_)) {
    lanes_.tortoise = tortoise_of(spacetime);
  }

  Ray& ray(int lane) { return rays_[lane]; }

  // Returns the fate of a state that needs no step. A bad one has a negative status instead.
  std::optional<Fate> start(int lane, const double* state, double length, Status& status) {
    status = Status::kOk;
    if (!std::all_of(state, state + 8, [](double x) { return std::isfinite(x); }) || state[1] <= 0)
      status = Status::kBadPoint;
    else if (state[1] <= spacetime_.geometry().horizon)
      status = Status::kInsideHorizon;
    if (status != Status::kOk) return Fate::kHorizon;
    if (length == 0 || std::all_of(state + 4, state + 8, [](double p) { return p == 0; }))
      return Fate::kRunning;

    RayPoint point;
    const RayFrame frame(spacetime_, state, length < 0 ? -1 : 1, point);
    if (!frame.moves()) status = Status::kBadPoint;
    if (!frame.moves()) return Fate::kRunning;
    if (const auto fate = events_.fate_at(point[kRayX], point[kRayXRate])) return fate;
    for (int v = 0; v < kRayVariables; ++v) lanes_.start[v][lane] = point[v];
    lanes_.energy[lane] = frame.energy;
    lanes_.momentum[lane] = frame.momentum;
    lanes_.mass2[lane] = frame.mass2;
    rays_[lane] = {0, frame, frame.own_affine(length), 0, 0, 0, 0};
    // A leap loses count of the affine parameter.
    begin(lane, std::isinf(length) ? leap_length(point, frame.mass2, first_angle_, tolerance_) : 0);
    return std::nullopt;
  }

  void step(int count) { spacetime_.kernels().ray_step(spacetime_.geometry(), count, lanes_); }

  // After a step. Unless the ray has ended, its next one is then ready. The lane of one that has is
  // left as it was, and may be asked again for a later affine parameter.
  std::optional<Ending> settle(int lane) {
    Ray& ray = rays_[lane];
    double& step = lanes_.step[lane];
    // Next to the horizon, no step can do better than the rounding of x.
    const double noise = 1e-16 / (1 - lanes_.start[kRayX][lane]);
    const double error = lanes_.error[lane] / std::max(tolerance_, noise);
    const double shortness = std::min(1.0, step / ray.natural_step);
    const StepCurve curve = {lanes_, lane, margin_ / (shortness * shortness)};
    if (++ray.steps > kMostRaySteps)
      return Ending{Fate::kRunning, Status::kStepLimit, start_of(lane)};
    if (!(error <= 1)) {
      ray.natural_step = step *=
          std::isnan(error) ? 0.3 : std::max(0.2, kCaution / eighth_root(error));
      // The published form's g^tt may diverge a little outside r_+, and no step gets past that.
      const double pace = std::abs(lanes_.start[kRayXRate][lane]) + turning(lane);
      if (!(step * pace > 1e-13) && step < 1e-10)
        return Ending{Fate::kHorizon, Status::kOk, start_of(lane)};
      return std::nullopt;
    }
    const std::optional<RayEvent> event = events_.first(curve, ray.affine, ray.crossings);
    if (lanes_.leap[lane] != 0) {  // its cubic is too coarse to end on, so it stops short of events
      if (event)
        ray.natural_step = step *= 0.8 * event->fraction;
      else
        land(curve);
      return std::nullopt;
    }
    if (event && curve.is_accurate_at(event->fraction))
      return Ending{event->fate, Status::kOk, curve.at(event->fraction)};
    if (event && event->fraction < 1) {
      step *= event->fraction;
      return std::nullopt;
    }
    advance(curve);
    if (shortness == 1) {
      // Towards the hole the allowed step keeps shrinking, and its trend is followed (Gustafsson).
      const double allowed = step * std::min(4 / kCaution, 1 / eighth_root(error));
      ray.natural_step =
          kCaution * allowed *
          (allowed < ray.allowed_step ? std::max(0.5, allowed / ray.allowed_step) : 1);
      ray.allowed_step = allowed;
    }
    // Less than a third of a turn, so that no crossing of the disk or half turn of phi is missed.
    ray.natural_step = std::min(ray.natural_step, 1.5 / turning(lane));
    step = event ? 1.5 * (event->fraction - 1) * step : ray.natural_step;
    return std::nullopt;
  }

  void move(int from, int to) {
    rays_[to] = rays_[from];
    for (auto* numbers :
         {&lanes_.energy, &lanes_.momentum, &lanes_.mass2, &lanes_.step, &lanes_.leap})
      (*numbers)[to] = (*numbers)[from];
    for (int v = 0; v < kRayVariables; ++v) {
      lanes_.start[v][to] = lanes_.start[v][from];
      lanes_.start_rate[v][to] = lanes_.start_rate[v][from];
    }
  }

 private:
  // tools/scans/rays.py checks these, and the other constants of the steps.
  static constexpr double kShareOfStep = 0.5;  // of the tolerance
  static constexpr double kCaution = 0.85;     // a step's share of what seems allowed

  static double eighth_root(double x) { return std::sqrt(std::sqrt(std::sqrt(x))); }

  // The angle that n turns by, per unit step.
  [[nodiscard]] double turning(int lane) const {
    double sum = 0;
    for (int i = kRayUnit; i <= kRayChi; ++i)
      sum += lanes_.start_rate[i][lane] * lanes_.start_rate[i][lane];
    return std::sqrt(sum);
  }

  [[nodiscard]] RayPoint start_of(int lane) const {
    RayPoint point;
    for (int v = 0; v < kRayVariables; ++v) point[v] = lanes_.start[v][lane];
    return point;
  }

  // Readies a first step, which is a leap if that has a length.
  void begin(int lane, double leap) {
    lanes_.leap[lane] = leap > 0 ? std::copysign(1.0, lanes_.energy[lane]) : 0;
    spacetime_.kernels().ray_rates(spacetime_.geometry(), lane, lanes_);
    const double height = 1 - lanes_.start[kRayX][lane];
    const double pace = std::abs(lanes_.start[kRayXRate][lane]) / height + turning(lane) +
                        std::sqrt(std::abs(lanes_.start_rate[kRayXRate][lane]) / height);
    rays_[lane].natural_step = lanes_.step[lane] =
        leap > 0 ? leap : first_angle_ / std::max(pace, 1e-100);
  }

  void land(const StepCurve& leap) {
    const int lane = leap.lane;
    const double time =
        time_between(lanes_.tortoise, lanes_.start[kRayX][lane], lanes_.end[kRayX][lane]);
    advance(leap);
    lanes_.start[kRayTime][lane] += lanes_.leap[lane] * time;
    begin(lane, 0);
  }

  void advance(const StepCurve& curve) {
    const int lane = curve.lane;
    if (events_.crosses_surface(curve)) ++rays_[lane].crossings;
    for (int v = 0; v < kRayVariables; ++v) {
      lanes_.start[v][lane] = lanes_.end[v][lane];
      lanes_.start_rate[v][lane] = lanes_.end_rate[v][lane];
    }
    rays_[lane].frame.follow(start_of(lane));
  }

  const Spacetime& spacetime_;
  EventFinder events_;
  double tolerance_, margin_;
  double first_angle_;  // about how far a step can turn
  RayLanes lanes_{};
  std::array<Ray, kMostLanes> rays_{};
};

void write_start(const double* state, Status status, double* end) {
  if (end == nullptr) return;
  for (int k = 0; k < 8; ++k) end[k] = status < Status::kOk ? kNotANumber : state[k];
}

}  // namespace

Status trace(const Spacetime& spacetime, const Scene& scene, double length, double tolerance,
             std::size_t count, const double* states, double* ends, int* fates, int* crossings) {
  Tracer tracer(spacetime, scene, tolerance);
  Status all = Status::kOk;
  const auto report = [&](std::size_t i, Fate fate, Status status) {
    all = worse(all, status);
    if (fates != nullptr)
      fates[i] = status < Status::kOk ? static_cast<int>(status) : static_cast<int>(fate);
    return ends == nullptr ? nullptr : ends + 8 * i;
  };
  int busy = 0;
  for (std::size_t next = 0; next < count || busy > 0;) {
    for (; busy < spacetime.kernels().lanes && next < count; ++next) {
      Status status = Status::kOk;
      if (const auto fate = tracer.start(busy, states + 8 * next, length, status))
        write_start(states + 8 * next, status, report(next, *fate, status));
      else
        tracer.ray(busy++).index = next;
    }
    if (busy > 0) tracer.step(busy);
    for (int lane = busy - 1; lane >= 0; --lane) {
      const std::optional<Ending> ending = tracer.settle(lane);
      if (!ending) continue;
      double* end = report(tracer.ray(lane).index, ending->fate, ending->status);
      if (end != nullptr) tracer.ray(lane).frame.write(ending->point, end);
      if (crossings != nullptr) crossings[tracer.ray(lane).index] = tracer.ray(lane).crossings;
      tracer.move(--busy, lane);
    }
  }
  return all;
}

Status follow_path(const Spacetime& spacetime, const double* state, std::span<const double> affine,
                   double tolerance, double* states) {
  if (affine.empty()) return Status::kOk;
  Tracer tracer(spacetime, {std::numeric_limits<double>::infinity(), 0, 0}, tolerance);
  Status status = Status::kOk;
  const std::optional<Fate> fate = tracer.start(0, state, affine.back(), status);
  const auto row = [&](std::size_t i) { return states == nullptr ? nullptr : states + 8 * i; };
  std::size_t done = 0;
  for (; done < affine.size() && (affine[done] == 0 || fate == Fate::kRunning); ++done)
    write_start(state, status, row(done));
  if (fate) return status;

  Ray& ray = tracer.ray(0);
  for (tracer.step(1); done < affine.size();) {
    ray.affine = ray.frame.own_affine(affine[done]);
    const std::optional<Ending> ending = tracer.settle(0);
    if (!ending) {
      tracer.step(1);
    } else if (ending->fate != Fate::kRunning || ending->status != Status::kOk) {
      return ending->status;
    } else {
      if (states != nullptr) ray.frame.write(ending->point, row(done));
      ray.steps = 0;
      ++done;
    }
  }
  return Status::kOk;
}

}  // namespace beyondkerr
