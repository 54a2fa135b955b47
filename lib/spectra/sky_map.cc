// This is Cunningham's transfer function (ApJ 202, 788), read the other way round.
#include "lib/spectra/sky_map.h"

#include <numbers>

#include "lib/rays/disk_image.h"

namespace beyondkerr {

// Jacobi's amplitude, by the arithmetic-geometric mean (Abramowitz and Stegun, 16.4).
Spoke::Spoke(double inclination, double turns) {
  constexpr int kMeans = 7;
  const double squash = std::abs(std::cos(inclination));
  std::array<double, kMeans> ratios{};
  double mean = 1;
  double other = squash;
  for (double& ratio : ratios) {
    ratio = (mean - other) / (mean + other);
    other = std::sqrt(other * std::exchange(mean, 0.5 * (mean + other)));
  }
  double azimuth = std::ldexp(2 * std::numbers::pi * turns, kMeans);
  for (int k = kMeans - 1; k >= 0; --k)
    azimuth = 0.5 * (azimuth + std::asin(ratios[k] * std::sin(azimuth)));
  const double length = std::hypot(std::cos(azimuth), squash * std::sin(azimuth));
  alpha = std::cos(azimuth) / length;
  beta = std::cos(inclination) * std::sin(azimuth) / length;
  angle_per_turn = 2 * std::numbers::pi / mean * squash / length;
  from_behind = std::atan2(length, std::sin(inclination) * std::sin(azimuth));
}

Refinement::Refinement(std::size_t factor) : weights_(factor) {
  for (std::size_t k = 0; k < factor; ++k) {
    const double place = kBefore + static_cast<double>(k) / static_cast<double>(factor);
    for (int i = 0; i < kPoints; ++i) {
      weights_[k][i] = 1;
      for (int other = 0; other < kPoints; ++other)
        weights_[k][i] *= other == i ? 1 : (place - other) / (i - other);
    }
  }
}

std::vector<RayFan::Value> Refinement::operator()(std::vector<RayFan::Value> coarse) const {
  const std::size_t count = coarse.size();
  if (weights_.size() == 1) return coarse;
  std::rotate(coarse.begin(), coarse.end() - kBefore, coarse.end());
  coarse.resize(count + kPoints);
  for (int i = 0; i < kPoints; ++i) coarse[count + i] = coarse[i];
  std::vector<RayFan::Value> fine(count * weights_.size());
  for (std::size_t i = 0; i < count; ++i) {
    fine[i * weights_.size()] = coarse[i + kBefore];
    for (std::size_t k = 1; k < weights_.size(); ++k) {
      RayFan::Value sum{};
      BK_UNROLL for (int n = 0; n < kPoints; ++n) {
        sum.log_parameter += weights_[k][n] * coarse[i + n].log_parameter;
        sum.slope += weights_[k][n] * coarse[i + n].slope;
        sum.extra += weights_[k][n] * coarse[i + n].extra;
      }
      fine[i * weights_.size() + k] = sum;
    }
  }
  return fine;
}

std::vector<RayFan::Value> Image::at(double radius) const {
  std::vector<RayFan::Value> values(fans.size());
  const RayFan::Value model = fans[0].model_at(radius);
  for (std::size_t k = 0; k < fans.size(); ++k) values[k] = fans[k].at(radius, model);
  if (fade == 1) return values;
  std::vector<RayFan::Value> half(fans.size() / 2);
  for (std::size_t k = 0; k < half.size(); ++k) half[k] = values[2 * k];
  static const Refinement kDoubling(2);
  const auto guessed = kDoubling(half);
  for (std::size_t k = 1; k < values.size(); k += 2) {
    for (const auto part :
         {&RayFan::Value::log_parameter, &RayFan::Value::slope, &RayFan::Value::extra})
      values[k].*part = std::lerp(guessed[k].*part, values[k].*part, fade);
  }
  return values;
}

SkyMap::SkyMap(const Spacetime& spacetime, double inclination, int direction, double inner,
               double outer, double fineness)
    : spacetime_(spacetime),
      orbits_(spacetime, direction),
      inclination_(inclination),
      fineness_(fineness) {
  // Far from the hole a later image hardly moves, so the fans always reach in to where it does.
  const double horizon = orbits_.horizon();
  const double height = 1 / (1 / (inner - horizon) + 1 / (12 * spacetime.mass()));
  outer_ = outer + height;  // nodes that crowd would magnify the rays' errors
  scene_ = {1e9 * spacetime.mass(), horizon + height, kFurthestRadius * spacetime.mass(),
            direction};
  scene_.point_of_no_return = std::min(point_of_no_return(spacetime), horizon + 0.5 * height);
}

void SkyMap::add_image(std::size_t spokes) {
  images.emplace_back();
  images.back().fans = traced(spokes, 0);
}

void SkyMap::refine(double fade) {
  Image& image = images.back();
  std::vector<RayFan> between = traced(image.fans.size(), 0.5);
  std::vector<RayFan> all;
  for (std::size_t k = 0; k < between.size(); ++k) {
    all.push_back(std::move(image.fans[k]));
    all.push_back(std::move(between[k]));
  }
  image = {std::move(all), fade};
}

FanShape SkyMap::shape_of(double turns, const Spoke& spoke) const {
  const int order = static_cast<int>(images.size()) - 1;
  const double mass = spacetime_.mass();
  const double horizon = orbits_.horizon();
  const double least = scene_.disk_inner;

  // Lensing acts as far as 4 M over the square of the angle from the caustic behind the hole.
  const double from_caustic =
      order == 0 ? spoke.from_behind : order * std::numbers::pi - spoke.from_behind;
  const double reach = mass * (4 + 4 / (from_caustic * from_caustic));

  // Later images count less, and tools/scans/spectra.py shows that these nodes suffice for them.
  // Each later image is thinner and fainter, and so needs a polynomial of lower degree. The first
  // tries below only start a search, so a poor one costs a few rays and changes no result.
  const double nodes = order == 0 ? 10 : order == 1 ? 6 : 4;
  FanShape shape = {horizon,
                    least,
                    outer_,
                    reach,
                    (order == 0 ? 1e12 : 1e-3) * mass,
                    static_cast<int>(std::lround(fineness_ * nodes)),
                    0,
                    0};
  if (order == 0) {  // far out, the distance on the sky is r times the sine of that angle
    shape.first_try = std::min(8 * reach, outer_ + 3 * mass) * std::sin(spoke.from_behind) +
                      3 * mass * std::cos(0.5 * spoke.from_behind);
    shape.first_step = 0.5 * shape.first_try;
    return shape;
  }
  // The first try is near Kerr's shadow, whose centre is about 2 a M sin(i) to one side.
  const double a = spacetime_.geometry().spin;
  shape.first_try = mass * (5.6 + 2 * a * std::sin(inclination_) * spoke.alpha);
  shape.first_step = 0.3 * mass * std::pow(0.2, order - 1);  // each image is over 5 times thinner
  if (order == 1) return shape;

  // Each image lies within the one before, near the photons that cross the disk on their spherical
  // orbit. In Kerr its radius is the largest root of r^3 - 3 r^2 + a^2 (r + 1) + a L (r - 1).
  const auto distance_at = [&](double radius) {
    const double within = std::clamp(radius, least, outer_);
    std::vector<RayFan::Value> values = images[order - 1].at(within);
    const long place = std::lround(16 * turns * static_cast<double>(values.size()));
    static const Refinement kFinely(16);
    const RayFan::Value value = place % 16 == 0 ? values[place / 16] : kFinely(values)[place];
    return std::exp(value.log_parameter +
                    value.slope * std::log((radius - horizon) / (within - horizon)));
  };
  const double al =
      -a * distance_at(least) / spacetime_.geometry().mass * spoke.alpha * std::sin(inclination_);
  double r = 5;
  for (int i = 0; i < 8 && r > 1.2; ++i)
    r -= (r * r * (r - 3) + a * a * (r + 1) + al * (r - 1)) /
         std::max(0.5, 3 * r * (r - 2) + a * a + al);
  shape.first_try =
      distance_at(std::max(r * spacetime_.geometry().mass, std::lerp(horizon, least, 0.5)));
  return shape;
}

std::vector<RayFan> SkyMap::traced(std::size_t count, double offset) const {
  std::vector<Spoke> spokes;
  std::vector<RayFan> fans;
  for (std::size_t k = 0; k < count; ++k) {
    const double turns = (static_cast<double>(k) + offset) / static_cast<double>(count);
    fans.emplace_back(shape_of(turns, spokes.emplace_back(inclination_, turns)));
    if (offset == 0) continue;
    fans.back().guide(
        [&, &known = images.back().fans](double radius) {  // by the cubic through its neighbours
          const auto of = [&](std::size_t i) {
            return known[(k + count + i - 1) % count].at(radius).log_parameter;
          };
          return (9 * (of(1) + of(2)) - (of(0) + of(3))) / 16;
        });
  }
  Scene scene = scene_;
  scene.crossing = static_cast<int>(images.size()) - 1;
  const auto extra = [&](const double* end) {
    const bool is_tilted =
        !orbits_.are_equatorial() && end[1] > std::lerp(orbits_.horizon(), scene.disk_inner, 0.9);
    return orbits_.momentum_across(end, is_tilted ? orbits_.at(end[1]).theta_slope : 0);
  };
  // A camera at a distance D is off by about the ray's own distance over D cos(i).
  const double remoteness = 3e4 * std::pow(fineness_, 6) / std::abs(std::cos(inclination_));
  const auto start = [&](std::size_t k, double distance, double* state) {
    camera_state(spacetime_, remoteness * (distance + 3 * spacetime_.mass()), inclination_,
                 distance * spokes[k].alpha, distance * spokes[k].beta, state);
  };
  // Each half turn about the hole magnifies a ray's error, and its image counts less by as much.
  const double tolerance =
      3e-7 * std::pow(0.3, std::max(0, scene.crossing - 2)) / std::pow(fineness_, 8);
  trace_fans(spacetime_, scene, -HUGE_VAL, tolerance, fans, start, extra);
  return fans;
}

}  // namespace beyondkerr
