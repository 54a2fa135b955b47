#include "lib/tables/power_table.h"

#include "lib/tables/checksum.h"
#include "lib/tables/require.h"

namespace beyondkerr {

void PowerTable::validate() const {
  require(max_spin > 0 && max_spin <= 0.9999,
          "max_spin " + to_text(max_spin) + " must lie between 0 and 0.9999");
  for (int array = 0; array < kPowerArrays; ++array) {
    const bool belongs = (sector == "kerr") == (array <= kChargePower);
    require(has(PowerArray(array)) == belongs || (belongs && array == kHeating),
            "the key " + in_quotes(kPowerKeys[array]) +
                (belongs ? " is missing or empty" : " does not belong to " + sector));
    for_each_mode(arrays[array], [&](int, int degree, Coefficients terms) {
      require(degree < (array == kHeating ? 1 : kMostPowerTerms) && terms.size() <= kMostPowerTerms,
              std::string(kPowerKeys[array]) + " has too many terms");
    });
  }
}

std::string PowerTable::checksum() const {
  Checksum sum;
  sum.add(max_spin);
  for (const Coefficients& numbers : arrays) sum.add(numbers);
  return sum.text();
}

}  // namespace beyondkerr
