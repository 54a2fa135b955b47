// How tables of every kind are spelt.
#pragma once

#include "lib/tables/table.h"
#include "offline/support/json_file.h"

namespace beyondkerr {

Json number_in(const std::string& text);

// Errors are quoted to two digits, rounded up.
double two_digits(double x);

// A flattened array as lists of lists of lists.
Json nested(Coefficients coefficients);

// One line for each key, and for each row of an array.
std::string laid_out(const Json& document);

// A table file's text with its checksums set, by their keys, and all else kept.
std::string with_checksums(const std::string& text,
                           const std::map<std::string, std::string>& checksums);

}  // namespace beyondkerr
