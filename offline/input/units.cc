#include "offline/input/units.h"

#include <array>
#include <numbers>

#include "lib/tables/names.h"
#include "offline/input/fields.h"

namespace beyondkerr {
namespace {

struct Unit {
  Dimension dimension;
  std::string_view spellings;  // in lower case, separated by spaces
  double numerator, denominator = 1;
};

constexpr double kParsec = 149597870.7 * 648000 / std::numbers::pi;
constexpr std::array<Unit, 11> kUnits = {{
    {Dimension::kAngle, "deg degs degree degrees ° º", std::numbers::pi, 180},
    {Dimension::kAngle, "arcmin", std::numbers::pi, 10800},
    {Dimension::kAngle, "rad rads radian radians", 1},
    {Dimension::kLength, "km kilometre kilometres kilometer kilometers", 1},
    {Dimension::kLength, "m metre metres meter meters", 1, 1000},
    {Dimension::kLength, "pc", kParsec},
    {Dimension::kLength, "kpc", 1e3 * kParsec},
    {Dimension::kLength, "mpc", 1e6 * kParsec},
    {Dimension::kLength, "gpc", 1e9 * kParsec},
    {Dimension::kEnergy, "ev ev/c^2 ev/c2", 1},
    {Dimension::kMass, "msun m_sun msol solmass solarmass solarmasses m☉ m⊙", 1},
}};

}  // namespace

std::optional<double> with_unit(std::string_view text, Dimension dimension) {
  const std::string plain = normalised_name(text);
  for (const Unit& unit : kUnits) {
    for (const std::string& spelling : split_fields(unit.spellings, ' ')) {
      if (unit.dimension != dimension || !plain.ends_with(spelling)) continue;
      const auto value =
          to_number(std::string_view(plain).substr(0, plain.size() - spelling.size()));
      if (value) return *value / unit.denominator * unit.numerator;
    }
  }
  return std::nullopt;
}

}  // namespace beyondkerr
