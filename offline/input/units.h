// Numbers with the units that people type after them, such as 17deg or 10 Msun.
#pragma once

#include <optional>
#include <string_view>

namespace beyondkerr {

// IAU 2015 Resolution B3's nominal G M_sun, over c^2 and c^3.
constexpr double kLightKilometres = 299792.458;  // in a second
constexpr double kSunSeconds =
    1.3271244e11 / (kLightKilometres * kLightKilometres * kLightKilometres);
constexpr double kSunKilometres = kSunSeconds * kLightKilometres;

constexpr double kHbar = 6.582119569509066e-16;  // in eV seconds

enum class Dimension { kAngle, kLength, kMass, kEnergy };

// In radians, kilometres, solar masses or eV. Empty unless the text is a number and a unit of that
// kind.
std::optional<double> with_unit(std::string_view text, Dimension dimension);

}  // namespace beyondkerr
