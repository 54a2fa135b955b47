#include "offline/power/harmonic_power.h"

#include <numbers>

#include "offline/power/body_field.h"
#include "offline/power/scalar_exchange.h"

namespace beyondkerr::power {
namespace {

using Metrics = std::array<MetricJets, kHarmonicsAtOnce>;

// Neighbouring l are coupled by about 1 / p, so far away five more of them give ten digits. Near
// the hole the harmonics of a large m crowd. The second term is empirical: the tests hold that a
// larger `fineness` changes nothing.
int extra_multipoles(const CircularOrbit& orbit, double fineness) {
  return static_cast<int>(std::sqrt(fineness) * (5 + 22 / std::pow(orbit.p, 0.7)));
}

MetricJets conjugate(MetricJets h) {
  for (int i = 0; i < 16; ++i) {
    for (Complex& slot : h[i / 4][i % 4].slots.all) slot = conj(slot);
  }
  return h;
}

// What h = jump step(r - p) + 2 dr_(a xi_b) delta(r - p) and its derivatives have on the sphere.
// `delta` is the delta function's jet.
MetricJets on_sphere(const MetricJets& jump, const VectorJets& xi, const MetricJets& g,
                     const ComplexJet& delta) {
  MetricJets h{};
  for (int i = 0; i < 16; ++i) {
    const ComplexJet& step = jump[i / 4][i % 4];
    ComplexJet& entry = h[i / 4][i % 4];
    entry[kR] = step[kValue] * delta[kValue];
    entry[kRP] = step[kP] * delta[kValue];
    entry[kRR] = step[kR] * delta[kValue] + step[kValue] * delta[kR];
  }
  for (int i = 0; i < 16; ++i) {
    const ComplexJet term = g[i / 4][i % 4] * xi[i % 4] * delta;
    h[1][i / 4] = h[1][i / 4] + term;
    h[i / 4][1] = h[i / 4][1] + term;
  }
  return h;
}

std::vector<const Theory*> theories_of(const std::vector<Correction>& corrections) {
  std::vector<const Theory*> theories;
  for (const Correction& correction : corrections) {
    if (correction.theory != nullptr) theories.push_back(correction.theory);
  }
  return theories;
}

// One lane for each harmonic.
class PowerIntegrals {
 public:
  PowerIntegrals(const CircularOrbit& orbit, int first, const Solution& solution,
                 const std::vector<Correction>& corrections, const Discretisation& discretisation)
      : orbit_(orbit),
        first_(first),
        extra_(extra_multipoles(orbit, discretisation.fineness)),
        corrections_(corrections),
        gauge_change_(discretisation.gauge_change),
        path_(orbit, first, first + kHarmonicsAtOnce - 1, discretisation.fineness),
        background_(solution, theories_of(corrections),
                    northern_rule((first + extra_) / 2 + polar_nodes_for(orbit.a))),
        equator_(solution, theories_of(corrections), {{0, 0}}),
        action_(corrections.size()) {
    fields_.reserve(kHarmonicsAtOnce);
    for (int m = first; m < first + kHarmonicsAtOnce; ++m)
      fields_.emplace_back(orbit, m, m + extra_, path_, rule());
    for (const Correction& correction : corrections)
      lagrangians_.emplace_back(correction.theory != nullptr ? formula_of(*correction.theory)
                                                             : 0.0);
    for (int j = 0; path_.has_circle && j < kCircleNodes; ++j) add_circle_node(j);
    for (std::size_t i = 0; i < path_.nodes.size(); ++i) add_path_node(i);
    add_sphere();
  }

  [[nodiscard]] HarmonicPower power(int lane) const {
    const int m = first_ + lane;
    const double omega = m * orbit_.omega;
    const Junction& junction = fields_[lane].junction();
    const MetricJets radiative = fields_[lane].radiative_at_body();
    HarmonicPower result = {omega * orbit_.u_t * junction.along_orbit(radiative)[kValue].real(),
                            {}};

    // With N = g_ab U^a U^b, the orbit moves by -dN1/dr / d2N0/dr2, and u^t by (u^t)^3 N1 / 2.
    const ComplexPoint body(orbit_.a, orbit_.x, 0);
    const ComplexJet felt = junction.along_orbit(in_gauge(radiative, body, lane));
    const double stiffness = junction.along_orbit(kerr_metric(body))[kRR].real();
    constexpr double kStep = 1e-30;  // an imaginary one gives the slope with no difference
    const ComplexPoint beside(orbit_.a, {orbit_.x, kStep}, 0);
    const auto changes = changes_at(beside, equator_.at(beside.r[kValue])[0]);
    std::array<std::optional<double>, 2> exchanges;
    for (std::size_t k = 0; k < corrections_.size(); ++k) {
      const MetricChange& g1 = changes[k];
      const Complex n1 = g1[0] + orbit_.omega * (2.0 * g1[4] + orbit_.omega * g1[3]);
      const Complex d_j = orbit_.u_t * (0.5 * orbit_.u_t * orbit_.u_t * n1.real() * felt[kValue] -
                                        n1.imag() / kStep / stiffness * felt[kR]);
      double im_b = action_[k][lane].imag();
      for (const Profile profile : {kProfileF, kProfileG}) {
        const double kappa = lagrangians_[k].kinetic[profile][profile];
        if (kappa == 0) continue;
        auto& exchange = exchanges[profile];
        if (!exchange)
          exchange = scalar_exchange(orbit_, m, m + extra_, profile, path_, rule(),
                                     drives_[lane][profile]);
        im_b += kappa * *exchange;
      }
      result.shifts.push_back(omega * (2 * d_j.real() + im_b / 4));
    }
    return result;
  }

 private:
  using Drives = std::array<Variation, 2>;  // of the two scalars

  [[nodiscard]] const PolarNodes& rule() const { return background_.nodes(); }

  [[nodiscard]] MetricJets in_gauge(const MetricJets& radiative, const ComplexPoint& point,
                                    int lane) const {
    return gauge_change_ ? combined(radiative, 1, gauge_change_(point, first_ + lane)) : radiative;
  }

  [[nodiscard]] std::vector<MetricChange> changes_at(const ComplexPoint& point,
                                                     const ContinuedSolution::AtNode& at) const {
    std::vector<MetricChange> changes;
    auto h = at.h.begin();
    for (const Correction& correction : corrections_) {
      MetricChange& g1 = changes.emplace_back(correction.further(point));
      if (correction.theory == nullptr) continue;
      const MetricChange own = metric_change(point, *h++);
      for (int i = 0; i < 5; ++i) g1[i] += own[i];
    }
    return changes;
  }

  // Adds B(v~, h) at one radius, with a weight for each lane. h(node, points, lane) is given at x,
  // and v at its conjugate. Returns the scalars' drives at each polar node.
  template <class Field, class Partner>
  std::vector<Drives> add_radius(Complex x, Complex pivot, const ComplexLanes& weight, Field h,
                                 Partner v) {
    const auto background = background_.at(outer_horizon(orbit_.a) + x);
    std::vector<Drives> drives;
    std::array<TensorField, kHarmonicsAtOnce> s;
    std::array<TensorField, kHarmonicsAtOnce> t;
    for (std::size_t j = 0; j < rule().size(); ++j) {
      const auto points = both_points(orbit_.a, x, rule()[j].x, pivot);
      const auto images =
          x.imag() == 0 ? points : both_points(orbit_.a, conj(x), rule()[j].x, conj(pivot));
      for (int lane = 0; lane < kHarmonicsAtOnce; ++lane) {
        const int m = first_ + lane;
        const Complex omega = static_cast<double>(m) * (orbit_.omega - points[0].turning);
        s[lane] = oscillating(h(j, points, lane), omega, m);
        t[lane] = oscillating(conjugate(v(j, images, lane)), -omega, -m);
      }
      const VariedAction action(points[0], {&s[0], &s[1], &s[2], &s[3]},
                                {&t[0], &t[1], &t[2], &t[3]}, background[j].profiles);
      const auto changes = changes_at(points[0], background[j]);
      for (std::size_t k = 0; k < changes.size(); ++k)
        action_[k] = action_[k] + (2 * rule()[j].weight) *
                                      (weight * action.density(lagrangians_[k], changes[k]));
      drives.push_back({action.drive(kProfileF), action.drive(kProfileG)});
    }
    return drives;
  }

  // The field whose slice of each harmonic `pick` gives.
  template <class Pick>
  auto field_of(Pick pick, bool is_radiative = false) const {
    std::vector<BodyField::Slice> slices;
    for (const BodyField& field : fields_) slices.push_back(pick(field));
    return [this, slices, is_radiative](std::size_t node, const auto& points, int lane) {
      const MetricJets h = fields_[lane].metric(slices[lane], node, points);
      return is_radiative ? in_gauge(h, points[0], lane) : h;
    };
  }

  // Calls store(a scalar's drive, its values) with the values that `convert` makes of s and t.
  template <class Convert, class Store>
  void record(const std::vector<Drives>& drives, Convert convert, Store store) {
    for (int i = 0; i < 2 * kHarmonicsAtOnce; ++i) {
      ScalarDrive::AtRadius values;
      for (const Drives& drive : drives)
        values.push_back(convert(drive[i % 2].s[i / 2], drive[i % 2].t[i / 2]));
      store(drives_[i / 2][i % 2], std::move(values));
    }
  }

  void add_circle_node(int node) {
    const double horizon = outer_horizon(orbit_.a);
    const double sigma =
        (2 * horizon * orbit_.omega - orbit_.a) / (2 * std::sqrt(extremality(orbit_.a)));
    ComplexLanes weight;
    for (int lane = 0; lane < kHarmonicsAtOnce; ++lane)
      weight.set(lane, path_.start() * circle_weight((first_ + lane) * sigma, node));
    const Complex x = path_.start() * circle_turn(node);
    const auto part = [&](Part which) {
      return field_of([&](const BodyField& field) { return field.at_horizon(which, node); });
    };
    record(
        add_radius(x, x, weight, part(Part::kRetarded), part(Part::kAdvanced)),
        [](Complex s, Complex t) {
          return std::array{s, t};
        },
        [](ScalarDrive& drive, auto values) { drive.circle.push_back(std::move(values)); });
  }

  // On the real axis Im B(h~_adv, h_ret) = 2 Re B(h~_R, h_S), in which nothing cancels.
  void add_path_node(std::size_t node) {
    const auto [x, weight, place] = path_.nodes[node];
    const bool is_real = node < path_.bend;
    const auto part = [&](Part which) {
      return field_of([&](const BodyField& field) { return field.on_path(which, node); },
                      which == Part::kRadiative);
    };
    std::vector<Drives> drives;
    if (place >= 0) {
      drives = add_radius(x, x, ComplexLanes::all(is_real ? 2.0 * kI * weight : weight),
                          part(is_real ? Part::kSymmetric : Part::kRetarded),
                          part(is_real ? Part::kRadiative : Part::kAdvanced));
    }
    record(
        drives,
        [&](Complex s, Complex t) {
          return is_real ? std::array{s + kI * conj(t), conj(s) + kI * t} : std::array{s, t};
        },
        [](ScalarDrive& drive, auto values) { drive.path.push_back(std::move(values)); });
  }

  // A delta function is 1 / (2 pi i (r - p)) on a small ring about the body's radius.
  void add_sphere() {
    constexpr int kRing = 10;
    const double horizon_distance =
        std::sqrt(ComplexPoint(orbit_.a, orbit_.x, 0).delta[kValue].real());
    const double radius = std::min(0.03 * orbit_.x, 0.3 * horizon_distance / (first_ + extra_));
    std::vector<Metrics> jumps(rule().size());
    std::vector<std::vector<VectorJets>> xi;
    for (int lane = 0; lane < kHarmonicsAtOnce; ++lane) {
      const BodyField& field = fields_[lane];
      const BodyField::Slice slice = field.jump();
      for (std::size_t j = 0; j < rule().size(); ++j)
        jumps[j][lane] =
            field.metric(slice, j, both_points(orbit_.a, orbit_.x, rule()[j].x, orbit_.x));
      xi.push_back(field.junction().gauge_vector(first_ + lane + extra_));
      for (ScalarDrive& drive : drives_[lane])
        drive.on_sphere.fill(ScalarDrive::AtRadius(rule().size()));
    }
    for (int k = 0; k < kRing; ++k) {
      const Complex offset = std::polar(radius, 2 * std::numbers::pi * (k + 0.5) / kRing);
      const Complex x = orbit_.x + offset;
      const ComplexJet delta =
          offset / double{kRing} * reciprocal(ComplexJet::radial(offset, 1, 0));
      const auto singular = [&](std::size_t j, const auto& points, int lane) {
        return on_sphere(jumps[j][lane], xi[lane][j], kerr_metric(points[0]), delta);
      };
      const auto radiative = field_of(
          [&](const BodyField& field) { return field.radiative_near_body(conj(x)); }, true);
      record(
          add_radius(x, orbit_.x, ComplexLanes::all(2.0 * kI), singular, radiative),
          [&](Complex s, Complex) {
            return std::array{s, s * offset};
          },
          [](ScalarDrive& drive, const auto& moments) {
            for (std::size_t i = 0; i < 2 * moments.size(); ++i) {
              drive.on_sphere[i % 2][i / 2][0] += moments[i / 2][i % 2];
              drive.on_sphere[i % 2][i / 2][1] += conj(moments[i / 2][i % 2]);
            }
          });
    }
  }

  CircularOrbit orbit_;
  int first_, extra_;
  const std::vector<Correction>& corrections_;
  std::function<MetricJets(const ComplexPoint&, int)> gauge_change_;
  Path path_;
  ContinuedSolution background_, equator_;
  std::vector<BodyField> fields_;
  std::vector<Lagrangian> lagrangians_;

  std::vector<ComplexLanes> action_;  // for each correction, a number with B's imaginary part
  std::array<std::array<ScalarDrive, 2>, kHarmonicsAtOnce> drives_;
};

}  // namespace

MetricChange per_kerr_mass(const ComplexPoint& point) {
  const Complex potential = 2.0 * point.r[kValue] / point.sigma[kValue];
  const Complex arm = point.e0[3][kValue];
  const Complex g_rr = point.sigma[kValue] / point.delta[kValue];
  return {potential, potential * g_rr * g_rr, 0, potential * arm * arm, potential * arm};
}

std::vector<Correction> at_fixed_mass(const Solution& solution,
                                      const std::vector<const Theory*>& theories) {
  std::vector<Correction> corrections;
  for (const Theory* theory : theories) {
    const double epsilon = to_double(solution.sectors.at(theory->name).mass_shift);
    corrections.push_back({theory, [epsilon](const ComplexPoint& point) {
                             MetricChange g1 = per_kerr_mass(point);
                             for (Complex& entry : g1) entry *= epsilon;
                             return g1;
                           }});
  }
  return corrections;
}

double kerr_power(const CircularOrbit& orbit, int m) {
  const int highest_l = m + 2 + extra_multipoles(orbit, 1) / 3;
  const Path path(orbit, m, m, 0);
  const BodyField field(orbit, m, highest_l, path, northern_rule((highest_l + 1) / 2 + 10));
  return m * orbit.omega * orbit.u_t *
         field.junction().along_orbit(field.radiative_at_body())[kValue].real();
}

std::array<HarmonicPower, kHarmonicsAtOnce> harmonic_powers(
    const CircularOrbit& orbit, int first, const Solution& solution,
    const std::vector<Correction>& corrections, const Discretisation& discretisation) {
  const PowerIntegrals integrals(orbit, first, solution, corrections, discretisation);
  return {integrals.power(0), integrals.power(1), integrals.power(2), integrals.power(3)};
}

}  // namespace beyondkerr::power
