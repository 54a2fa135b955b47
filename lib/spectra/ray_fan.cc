#include "lib/spectra/ray_fan.h"

#include <numbers>
#include <numeric>

namespace beyondkerr {
namespace {

// Beyond the last node, a small error in the aim would let a ray escape.
constexpr double kOuterMargin = 0.015;

}  // namespace

RayFan::RayFan(const FanShape& shape)
    : shape_(shape),
      targets_(shape.nodes),
      order_(shape.nodes),
      nodes_(shape.nodes),
      step_(shape.first_step) {
  for (int k = 0; k < shape.nodes; ++k) {
    const double t = 0.5 + 0.5 * std::cos(std::numbers::pi * (k + 0.5) / shape.nodes);
    targets_[k] =
        std::lerp(v_of(shape.most_radius), v_of(shape.least_radius), std::lerp(kOuterMargin, 1, t));
  }
  std::iota(order_.begin(), order_.end(), 0);
}

double RayFan::v_of(double radius) const {
  return -std::log1p(shape_.reach / (radius - shape_.horizon));
}

// The extra number is a slope, which falls as the parameter over the radius.
RayFan::Value RayFan::model_at(double radius) const {
  const double falloff2 = 1 + (radius / shape_.flattening) * (radius / shape_.flattening);
  const double extra = 1 / std::sqrt(falloff2);
  return {std::log(radius * extra), (radius - shape_.horizon) / (radius * falloff2), extra};
}

void RayFan::guide(const std::function<double(double)>& log_parameter) {
  for (const double v : targets_) guesses_.push_back(std::exp(log_parameter(radius_of(v))));
}

// By Neville's rule, from the nearest hits.
double RayFan::predicted(double v) const {
  std::array<Hit, 4> near{};
  const auto end = std::partial_sort_copy(
      hits_.begin(), hits_.end(), near.begin(), near.end(),
      [v](const Hit& x, const Hit& y) { return std::abs(x.v - v) < std::abs(y.v - v); });
  const auto count = end - near.begin();
  for (int order = 1; order < count; ++order) {
    for (int i = 0; i + order < count; ++i)
      near[i].y += (near[i + 1].y - near[i].y) * (v - near[i].v) / (near[i + order].v - near[i].v);
  }
  return std::exp(near[0].y + model_at(radius_of(v)).log_parameter);
}

double RayFan::aim() {
  if (!guesses_.empty() && guesses_[order_.back()] > 0)
    return parameter_ = std::exchange(guesses_[order_.back()], 0);
  if (tried_.empty()) return parameter_ = shape_.first_try;
  const double target = targets_[order_.back()];
  double low = 0;
  double high = HUGE_VAL;
  for (const auto& [parameter, v] : tried_) {
    if (v < target)
      low = std::max(low, parameter);
    else
      high = std::min(high, parameter);
  }
  // Predictions that keep missing may be creeping towards the wrong place, so halving takes over.
  if (misses_ >= 6 && high < HUGE_VAL) return parameter_ = 0.5 * (low + high);

  // One hit gives no slope, unless the model has it.
  const bool can_predict = std::ssize(hits_) >= (shape_.flattening > shape_.horizon ? 1 : 2);
  if (const double guess = can_predict ? predicted(target) : 0; guess > low && guess < high)
    return parameter_ = guess;
  if (hits_.size() == 1 && std::isfinite(tried_.back().second))
    step_ = std::min(step_, 0.25 * (high - low));
  if (high - low < 2 * step_) return parameter_ = 0.5 * (low + high);
  const bool goes_up = high == HUGE_VAL || (low > 0 && parameter_ <= low);
  parameter_ = goes_up ? low + step_ : high - step_;
  step_ *= 2;
  return parameter_;
}

void RayFan::record(Fate fate, double radius, double extra) {
  if (fate != Fate::kDisk) {
    tried_.emplace_back(parameter_, fate == Fate::kEscaped ? HUGE_VAL : -HUGE_VAL);
    return;
  }
  const Value model = model_at(radius);
  const Hit hit = {v_of(radius), std::log(parameter_) - model.log_parameter, extra / model.extra};
  tried_.emplace_back(parameter_, hit.v);
  hits_.push_back(hit);
  if (hits_.size() == 1 &&
      guesses_.empty()) {  // the march goes inwards from here, and then outwards
    const int next = static_cast<int>(std::lower_bound(targets_.begin(), targets_.end(), hit.v) -
                                      targets_.begin());
    std::rotate(order_.begin(), order_.begin() + next, order_.end());
    std::reverse(order_.begin(), order_.end() - next);
  }
  const int k = order_.back();
  const double spacing = std::abs(targets_[k] - targets_[2 * k < shape_.nodes ? k + 1 : k - 1]);
  misses_ = std::abs(hit.v - targets_[k]) > 0.2 * spacing ? misses_ + 1 : 0;
  if (misses_ > 0) return;
  nodes_[k] = hit;
  order_.pop_back();
  if (order_.empty()) finish();
}

void RayFan::finish() {
  for (int order = 1; order < shape_.nodes; ++order) {
    for (int k = shape_.nodes - 1; k >= order; --k) {
      const double span = nodes_[k].v - nodes_[k - order].v;
      nodes_[k].y = (nodes_[k].y - nodes_[k - 1].y) / span;
      nodes_[k].extra = (nodes_[k].extra - nodes_[k - 1].extra) / span;
    }
  }
}

RayFan::Value RayFan::at(double radius, const Value& model) const {
  const double v = v_of(radius);
  Value sum{};
  for (auto node = nodes_.rbegin(); node != nodes_.rend(); ++node) {
    const double offset = v - node->v;
    sum = {sum.log_parameter * offset + node->y, sum.slope * offset + sum.log_parameter,
           sum.extra * offset + node->extra};
  }
  return {sum.log_parameter + model.log_parameter,
          sum.slope * shape_.reach / (shape_.reach + radius - shape_.horizon) + model.slope,
          sum.extra * model.extra};
}

void trace_fans(const Spacetime& spacetime, const Scene& scene, double length, double tolerance,
                std::span<RayFan> fans,
                const std::function<void(std::size_t, double, double*)>& start,
                const std::function<double(const double*)>& extra) {
  std::vector<std::size_t> open(fans.size());
  std::iota(open.begin(), open.end(), 0);
  std::vector<double> states(8 * fans.size());
  std::vector<int> fates(fans.size());
  while (!open.empty()) {
    std::fill(states.begin(), states.end(), kNotANumber);
    for (std::size_t i = 0; i < open.size(); ++i) {
      if (fans[open[i]].is_lost()) {
        throw Error(
            Status::kUnsupported,
            spacetime.geometry().grid->mirrored
                ? "the disk's image folds over itself, since this coupling changes the metric "
                  "next to the horizon so much; choose a smaller coupling or spin, or a larger "
                  "inner radius"
                : "the disk's image folds over itself, as when a large odd coupling warps a "
                  "disk that is seen nearly edge-on; choose a smaller coupling or inclination");
      }
      start(open[i], fans[open[i]].aim(), &states[8 * i]);
    }
    trace(spacetime, scene, length, tolerance, open.size(), states.data(), states.data(),
          fates.data());
    for (std::size_t i = 0; i < open.size(); ++i) {
      const auto fate = static_cast<Fate>(std::max(0, fates[i]));
      fans[open[i]].record(fate, states[8 * i + 1],
                           fate == Fate::kDisk ? extra(&states[8 * i]) : 0);
    }
    std::erase_if(open, [&](std::size_t k) { return fans[k].is_done(); });
  }
}

}  // namespace beyondkerr
