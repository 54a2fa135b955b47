// One harmonic exp(-i m Omega t + i m phi) of the field of a unit mass on a circular orbit of Kerr.
// It is Chrzanowski's metric plus its mirror image in the equator, summed over l.
#pragma once

#include "offline/power/junction.h"
#include "offline/power/waves.h"

namespace beyondkerr::power {

// The radiative field h_R = (h_ret - h_adv) / 2i is a smooth vacuum solution, and the symmetric one
// is (h_ret + h_adv) / 2. An advanced field is given on the mirror image of the path.
enum class Part { kRetarded, kAdvanced, kRadiative, kSymmetric };

class BodyField {
 public:
  BodyField(const CircularOrbit& orbit, int m, int highest_l, const Path& path,
            const PolarNodes& rule);

  // The radial ladder of each l at one radius.
  using Slice = std::vector<Ladder>;
  [[nodiscard]] Slice on_path(Part part, std::size_t node) const;
  [[nodiscard]] Slice at_horizon(Part part, int circle_node) const;  // retarded or advanced
  [[nodiscard]] Slice radiative_near_body(Complex x) const;
  [[nodiscard]] Slice jump() const;

  // At a polar node and at its mirror image. The node after the rule's last is the equator.
  [[nodiscard]] MetricJets metric(const Slice& slice, std::size_t polar_node,
                                  const std::array<ComplexPoint, 2>& points) const;

  [[nodiscard]] MetricJets radiative_at_body() const;
  [[nodiscard]] const Junction& junction() const { return junction_; }

 private:
  struct Multipole {
    std::array<RadialEquation, 2> equations;   // retarded and advanced
    std::vector<std::array<Ladder, 2>> polar;  // at each node and its mirror image
    ValueAndSlope jump{};
    std::array<Wave, 2> fields{};                  // retarded and advanced
    std::array<std::vector<Complex>, 2> series{};  // the same on the circle
    Wave radiative{};                              // on the real axis
  };
  void propagate(Multipole& multipole) const;

  CircularOrbit orbit_;
  const Path& path_;
  Junction junction_;
  std::vector<Multipole> multipoles_;
};

// A point and its mirror image in the equator.
inline std::array<ComplexPoint, 2> both_points(double a, Complex x, double chi, Complex pivot) {
  return {{{a, x, chi, pivot}, {a, x, -chi, pivot}}};
}

}  // namespace beyondkerr::power
