// A function of phi as a user writes it, such as (1 - exp(-3*phi^2/2))/3, with its derivatives.
#pragma once

#include <array>
#include <string>
#include <vector>

namespace beyondkerr::exact {

constexpr std::size_t kLongestFormula = 1000;  // in bytes
constexpr int kDeepestFormula = 50;            // of brackets, signs and powers

// A value, and its first three derivatives in phi.
using Derivatives = std::array<double, 4>;

class Formula {
 public:
  // Throws an Error that shows the place of a mistake. `what` is for that message.
  Formula(std::string text, const std::string& what);

  [[nodiscard]] Derivatives operator()(double phi) const;
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  class Parser;

  // In postfix order. The operation is one of + - * / ^, or n for a number, p for phi, or f for
  // the function of that index.
  struct Step {
    char operation;
    double number = 0;
  };

  std::string text_;
  std::vector<Step> steps_;
};

}  // namespace beyondkerr::exact
