// Where on a distant camera's sky each point of the disk's surface appears, in each of its images.
// Image n is made of the rays that cross that surface n times on their way.
#pragma once

#include "lib/spectra/ray_fan.h"

namespace beyondkerr {

// A half-line from the sky's centre. A disk seen at the inclination i is sharp in the sky's own
// angle near the horizontal, and in the disk's azimuth near the vertical, both on the scale cos i.
// Equal steps in the argument of Jacobi's functions of modulus sin i resolve both.
struct Spoke {
  Spoke(double inclination, double turns);

  double alpha, beta;     // its direction
  double angle_per_turn;  // on the sky
  double from_behind;  // the angle at the hole between its part of the disk and the line of sight's
                       // far end
};

// Values on `factor` times as many evenly spaced spokes, by local polynomials.
class Refinement {
 public:
  explicit Refinement(std::size_t factor);
  [[nodiscard]] std::vector<RayFan::Value> operator()(std::vector<RayFan::Value> coarse) const;

 private:
  static constexpr int kPoints = 10, kBefore = kPoints / 2 - 1;
  std::vector<std::array<double, kPoints>> weights_;
};

// The fans along evenly spaced spokes. A fan's parameter is the distance from the sky's centre, and
// its extra number is the photon's momentum across the disk.
struct Image {
  [[nodiscard]] std::vector<RayFan::Value> at(double radius) const;

  std::vector<RayFan> fans;
  double fade = 1;  // how far every second fan counts, against its neighbours' polynomial
};

class SkyMap {
 public:
  // It covers the radii from `inner` to `outer`. A fineness of 1 is good to about 1e-4.
  SkyMap(const Spacetime& spacetime, double inclination, int direction, double inner, double outer,
         double fineness);

  void add_image(std::size_t spokes);

  // Doubles the last image's spokes.
  void refine(double fade);

  [[nodiscard]] double inclination() const { return inclination_; }

  std::vector<Image> images;

 private:
  // The last image's fans at (k + offset) / count turns.
  [[nodiscard]] std::vector<RayFan> traced(std::size_t count, double offset) const;
  [[nodiscard]] FanShape shape_of(double turns, const Spoke& spoke) const;

  const Spacetime& spacetime_;
  CircularOrbits orbits_;
  double inclination_, fineness_, outer_;
  Scene scene_;
};

}  // namespace beyondkerr
