// One black hole as source code for a computer-algebra system.
#pragma once

#include <span>
#include <string>

#include "lib/expansion/background.h"
#include "lib/spacetime/spacetime.h"

namespace beyondkerr {

enum class Language { kWolfram, kSympy };

// Terms are dropped for as long as they add up to less than `tolerance` times the largest
// coefficient, so that bounds the error of each function.
// `context` names the Wolfram Language package.
std::string closed_form(std::span<const Coupling> couplings, KerrParameters hole, Form form,
                        double tolerance, Language language, const std::string& context);

}  // namespace beyondkerr
