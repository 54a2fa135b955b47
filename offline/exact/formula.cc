#include "offline/exact/formula.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "lib/error.h"
#include "offline/input/fields.h"

namespace beyondkerr::exact {
namespace {

Derivatives product(const Derivatives& f, const Derivatives& g) {
  return {f[0] * g[0], f[1] * g[0] + f[0] * g[1], f[2] * g[0] + 2 * f[1] * g[1] + f[0] * g[2],
          f[3] * g[0] + 3 * (f[2] * g[1] + f[1] * g[2]) + f[0] * g[3]};
}

bool is_constant(const Derivatives& f) { return f[1] == 0 && f[2] == 0 && f[3] == 0; }

// The chain rule: F(f), given the derivatives of F at f's value.
Derivatives composed(const Derivatives& outer, const Derivatives& f) {
  if (is_constant(f)) return {outer[0], 0, 0, 0};
  return {outer[0], outer[1] * f[1], outer[2] * f[1] * f[1] + outer[1] * f[2],
          (outer[3] * f[1] * f[1] + 3 * outer[2] * f[2]) * f[1] + outer[1] * f[3]};
}

Derivatives power_at(double x, double exponent) {
  Derivatives result{};
  double factor = 1;
  for (int k = 0; k < 4 && factor != 0; factor *= exponent - k++)
    result[k] = factor * std::pow(x, exponent - k);
  return result;
}

// Of a function with this value, whose slope is (1 + sign x^2)^exponent.
Derivatives inverse_at(double value, double x, double sign, double exponent) {
  const Derivatives slope =
      composed(power_at(1 + sign * x * x, exponent), {0, 2 * sign * x, 2 * sign, 0});
  return {value, slope[0], slope[1], slope[2]};
}

Derivatives exp_at(double value, double x) {
  return {value, std::exp(x), std::exp(x), std::exp(x)};
}
Derivatives log_at(double value, double x) { return {value, 1 / x, -1 / (x * x), 2 / (x * x * x)}; }
Derivatives wave(double value, double slope, double sign) {
  return {value, slope, sign * value, sign * slope};
}
Derivatives tangent(double t, double sign) {
  const double slope = 1 + sign * t * t;
  return {t, slope, 2 * sign * t * slope, 2 * slope * (sign + 3 * t * t)};
}

struct Named {
  std::string_view name;
  Derivatives (*at)(double);
};
constexpr auto kFunctions = std::to_array<Named>({
    {"exp", [](double x) { return exp_at(std::exp(x), x); }},
    {"expm1", [](double x) { return exp_at(std::expm1(x), x); }},
    {"log", [](double x) { return log_at(std::log(x), x); }},
    {"ln", [](double x) { return log_at(std::log(x), x); }},
    {"log1p", [](double x) { return log_at(std::log1p(x), 1 + x); }},
    {"sqrt", [](double x) { return power_at(x, 0.5); }},
    {"sin", [](double x) { return wave(std::sin(x), std::cos(x), -1); }},
    {"cos", [](double x) { return wave(std::cos(x), -std::sin(x), -1); }},
    {"tan", [](double x) { return tangent(std::tan(x), 1); }},
    {"sinh", [](double x) { return wave(std::sinh(x), std::cosh(x), 1); }},
    {"cosh", [](double x) { return wave(std::cosh(x), std::sinh(x), 1); }},
    {"tanh", [](double x) { return tangent(std::tanh(x), -1); }},
    {"asin", [](double x) { return inverse_at(std::asin(x), x, -1, -0.5); }},
    {"atan", [](double x) { return inverse_at(std::atan(x), x, 1, -1); }},
    {"asinh", [](double x) { return inverse_at(std::asinh(x), x, 1, -0.5); }},
    {"atanh", [](double x) { return inverse_at(std::atanh(x), x, -1, -1); }},
});

Derivatives combined(char operation, Derivatives f, const Derivatives& g) {
  if (operation == '*') return product(f, g);
  if (operation == '/') return product(f, composed(power_at(g[0], -1), g));
  if (operation == '^') {
    if (is_constant(g)) return composed(power_at(f[0], g[0]), f);
    const Derivatives exponent = product(g, composed(log_at(std::log(f[0]), f[0]), f));
    return composed(exp_at(std::exp(exponent[0]), exponent[0]), exponent);
  }
  for (int k = 0; k < 4; ++k) f[k] += operation == '+' ? g[k] : -g[k];
  return f;
}

}  // namespace

// sum := term {(+ | -) term};  term := factor {(* | /) factor};
// factor := (+ | -) factor | atom [(^ | **) factor];  atom := number | name | [name] ( sum ).
class Formula::Parser {
 public:
  Parser(Formula& formula, const std::string& what)
      : text_(formula.text_), what_(what), steps_(formula.steps_) {}

  void read() {
    if (text_.size() > kLongestFormula) {
      throw Error(Status::kBadArgument, what_ + " is longer than the limit of " +
                                            std::to_string(kLongestFormula) + " bytes");
    }
    sum();
    if (next() != '\0' || at_ < text_.size())
      fail(next() == ')' ? "this bracket closes nothing"
                         : "an operator such as * should stand here");
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    const auto starts_a_character = [](char c) { return (c & 0xC0) != 0x80; };
    const auto column = std::count_if(text_.data(), text_.data() + at_, starts_a_character);
    throw Error(Status::kBadArgument, what_ + ", at character " + std::to_string(column + 1) +
                                          ": " + cause + "\n  " + without_controls(text_, ' ') +
                                          "\n  " + std::string(column, ' ') + '^');
  }

  char next() {
    while (text_[at_] == ' ' || text_[at_] == '\t') ++at_;
    return text_[at_];
  }

  bool takes(std::string_view word) {
    next();
    if (!std::string_view(text_).substr(at_).starts_with(word)) return false;
    at_ += word.size();
    return true;
  }

  void sum() {
    term();
    for (char operation = 0; (operation = next()) == '+' || operation == '-';) {
      ++at_;
      term();
      steps_.push_back({operation});
    }
  }

  void term() {
    factor();
    for (char operation = 0; (operation = next()) == '*' || operation == '/';) {
      ++at_;
      factor();
      steps_.push_back({operation});
    }
  }

  void factor() {
    if (++depth_ > kDeepestFormula)
      fail("it is nested deeper than the limit of " + std::to_string(kDeepestFormula));
    if (const char sign = next(); sign == '+' || sign == '-') {
      ++at_;
      steps_.push_back({'n', 0});
      factor();
      steps_.push_back({sign});
    } else {
      atom();
      if (takes("^") || takes("**")) {
        factor();
        steps_.push_back({'^'});
      }
    }
    --depth_;
  }

  void bracket() {
    if (!takes("(")) fail("a bracket should open here");
    sum();
    if (!takes(")")) fail("an operator or a closing bracket should stand here");
  }

  [[nodiscard]] std::size_t end_of(const char* characters, std::size_t from) const {
    return std::min(text_.find_first_not_of(characters, from), text_.size());
  }

  void atom() {
    if (next() == '(') return bracket();
    if (takes("φ") || takes("ϕ")) return steps_.push_back({'p'});
    if (std::size_t end = end_of("0123456789.", at_); end > at_) {
      const std::size_t digits = end_of("+-", end + 1);
      if ((text_[end] | 0x20) == 'e' && end_of("0123456789", digits) > digits)
        end = end_of("0123456789", digits);
      const std::optional<double> number = plain_number(text_.substr(at_, end - at_));
      if (!number) fail("this is no number that a double holds");
      at_ = end;
      return steps_.push_back({'n', *number});
    }
    const std::string name = text_.substr(
        at_, end_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789", at_) - at_);
    if (name.empty()) fail("a number, phi, a function or a bracket should stand here");
    const auto* function = std::find_if(kFunctions.begin(), kFunctions.end(),
                                        [&](const Named& x) { return x.name == name; });
    if (function == kFunctions.end() && name != "phi" && name != "pi" && name != "e") {
      std::vector<std::string_view> known = {"phi", "pi", "e"};
      for (const Named& x : kFunctions) known.push_back(x.name);
      fail(in_quotes(name) + " is not one of " + listed(known));
    }
    at_ += name.size();
    if (function == kFunctions.end())
      return steps_.push_back(
          {name == "phi" ? 'p' : 'n', name == "pi" ? std::numbers::pi : std::numbers::e});
    bracket();
    steps_.push_back({'f', static_cast<double>(function - kFunctions.begin())});
  }

  const std::string &text_, &what_;
  std::vector<Step>& steps_;
  std::size_t at_ = 0;
  int depth_ = 0;
};

Formula::Formula(std::string text, const std::string& what) : text_(std::move(text)) {
  Parser(*this, what).read();
}

Derivatives Formula::operator()(double phi) const {
  std::array<Derivatives, 3 * kDeepestFormula + 3> stack;  // a level holds a sum, a term and a base
  std::size_t size = 0;
  for (const auto [operation, number] : steps_) {
    if (operation == 'n' || operation == 'p') {
      stack[size++] = operation == 'p' ? Derivatives{phi, 1, 0, 0} : Derivatives{number, 0, 0, 0};
    } else if (operation == 'f') {
      Derivatives& top = stack[size - 1];
      top = composed(kFunctions[static_cast<std::size_t>(number)].at(top[0]), top);
    } else {
      --size;
      stack[size - 1] = combined(operation, stack[size - 1], stack[size]);
    }
  }
  return stack[0];
}

}  // namespace beyondkerr::exact
