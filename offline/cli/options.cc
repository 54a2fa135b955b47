#include "offline/cli/options.h"

#include <algorithm>
#include <cmath>
#include <iostream>
#include <utility>

#include "lib/tables/names.h"
#include "offline/support/progress.h"

namespace beyondkerr {
namespace {

struct Misuse : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// As C reads it, so 010 is ten and 0x10 sixteen. No text is zero.
double number_in(const std::string& text) {
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  if (*end != '\0') throw Misuse(in_quotes(text) + " is not a number");
  return value;
}

void assign(std::string* to, const std::string& text) { *to = text; }
void assign(double* to, const std::string& text) { *to = number_in(text); }
void assign(std::vector<std::string>* to, const std::string& text) { to->push_back(text); }
void assign(std::optional<double>* to, const std::string& text) {
  if (!text.empty()) *to = number_in(text);
}
void assign(int* to, const std::string& text) {
  const double value = number_in(text);
  if (!(std::abs(value) < 0x1p31 && value == std::round(value)))
    throw Misuse(in_quotes(text) + " is not a whole number, or is too large");
  *to = static_cast<int>(value);
}

std::string text_of(const std::string* value) { return *value; }
std::string text_of(const double* value) { return to_text(*value); }
std::string text_of(const int* value) { return std::to_string(*value); }
std::string text_of(const std::optional<double>* value) { return *value ? to_text(**value) : ""; }
std::string text_of(const std::vector<std::string>* value) { return listed(*value); }

bool is_switched_on(const std::string& text) {
  std::string word = text;
  for (char& c : word) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  for (const char* on : {"", "{}", "true", "on", "yes", "enable", "t", "y", "+"})
    if (word == on) return true;
  for (const char* off : {"false", "off", "no", "disable", "f", "n", "-"})
    if (word == off) return false;
  if (word.find_first_not_of("+-.0123456789") == std::string::npos) return number_in(word) >= 1;
  throw Misuse(in_quotes(text) + " must be true or false");
}

}  // namespace

void Option::take(const std::string& text) try {
  if (count_++ > 0 && !is_list_ && !is_flag_) throw Misuse("it may be given only once");
  const bool is_bracketed = is_list_ && text.starts_with('[') && text.ends_with(']');
  if (!is_split_ && !is_bracketed) {
    set_(text);
  } else {
    const std::string list = (is_bracketed ? text.substr(1, text.size() - 2) : text) + ',';
    for (std::size_t at = 0, end = 0; (end = list.find(',', at)) != std::string::npos; at = end + 1)
      if (end > at) set_(list.substr(at, end - at));
  }
  if (range_ && !(number_in(text) >= range_->first && number_in(text) <= range_->second))
    throw Misuse(text + " must be from " + to_text(range_->first) + " to " +
                 to_text(range_->second));
} catch (const Misuse& error) {
  throw Misuse(name_ + ": " + error.what());
}

void Option::check() const {
  if (is_required_ && count_ == 0) throw Misuse(name_ + " is required");
  for (const auto& [other, is_needed] : relations_) {
    if (count_ > 0 && (other->count_ > 0) != is_needed)
      throw Misuse(name_ + (is_needed ? " requires " : " excludes ") + other->name_);
  }
}

Command& Command::subcommand(const char* name, const char* description,
                             const std::function<int()>& run, bool reads_nothing) {
  Command& part = parts_.emplace_back(name, description);
  part.run_ = run;
  part.reads_nothing_ = reads_nothing;
  part.flag("--quiet", Progress::is_quiet, "Say nothing of the progress");
  return part;
}

Command& Command::at_most_one_of(const char* name, const char* description, bool is_required) {
  Command& group = parts_.emplace_back(name, description);
  group.owner_ = this;
  group.is_required_ = is_required;
  return group;
}

Option& Command::declare(const char* name, const std::string& help,
                         const std::function<void(const std::string&)>& set) {
  Option& option = (owner_ != nullptr ? owner_ : this)->options_.emplace_back();
  option.name_ = name;
  option.help_ = help;
  option.set_ = set;
  option.group_ = this;
  return option;
}

Option& Command::add(const char* name, Target target, const char* help) {
  auto* const* list = std::get_if<std::vector<std::string>*>(&target);
  Option& option = declare(
      name, help,
      [target, defaults = list != nullptr ? *list : nullptr](const std::string& text) mutable {
        if (defaults != nullptr) std::exchange(defaults, nullptr)->clear();
        std::visit([&](auto* to) { assign(to, text); }, target);
      });
  option.is_list_ = list != nullptr;
  option.initial_ = std::visit([](auto* value) { return text_of(value); }, target);
  return option;
}

void Command::flag(const char* name, bool& value, const char* help) {
  declare(name, help, [&value](const std::string& text) {
    value = is_switched_on(text);
  }).is_flag_ = true;
}

Option& Command::word(const char* name, const std::vector<std::string>& words,
                      const std::function<void(std::size_t)>& set, const char* help) {
  const auto choose = [=](const std::string& text) {
    for (std::size_t i = 0; i < words.size(); ++i)
      if (normalised_name(text) == normalised_name(words[i])) return set(i);
    throw Misuse(in_quotes(text) + " must be one of " + listed(words));
  };
  return declare(name, help + (": " + listed(words)), choose).show_default(words[0]);
}

// No name stands for the positional one.
Option& Command::find(const std::string& word, const std::string& name) {
  std::vector<std::string_view> known;
  for (Option& option : options_) {
    if (name.empty() ? option.name_[0] != '-' : option.name_ == name) return option;
    known.emplace_back(option.name_);
  }
  const std::string nearest(name.empty() ? "" : nearest_name(name, known));
  throw Misuse("the argument " + in_quotes(word) + " was not expected" +
               (nearest.empty() ? "" : ". Did you mean " + nearest + '?'));
}

void Command::read(const std::vector<std::string>& words) {
  Option* open = nullptr;  // a list, which takes the words that follow it
  bool has_options_left = true;
  for (std::size_t i = 1; i < words.size(); ++i) {
    const std::string& word = words[i];
    if (!has_options_left || !word.starts_with("--")) {
      (open != nullptr ? *open : find(word, "")).take(word);
    } else if (word == "--") {  // it ends a list, or else all the options
      has_options_left = std::exchange(open, nullptr) != nullptr;
    } else {
      const std::size_t equals = std::min(word.find('='), word.size());
      Option& option = find(word, word.substr(0, equals));
      std::string value = word.substr(std::min(equals + 1, word.size()));
      const bool has_next = i + 1 < words.size();
      if (!option.is_flag_ && equals == word.size() && !has_next)
        throw Misuse(word + " needs a value");
      if (!option.is_flag_ && value.empty() && has_next &&
          (equals == word.size() || !words[i + 1].starts_with("--")))
        value = words[++i];
      option.take(value);
      open = option.is_list_ ? &option : nullptr;
    }
  }
  for (const Option& option : options_) option.check();
  for (const Command& group : parts_) {
    std::vector<std::string> names;
    int given = 0;
    for (const Option& option : options_) {
      if (option.group_ != &group) continue;
      names.push_back(option.name_);
      given += option.count_ > 0 ? 1 : 0;
    }
    if (given > 1 || (given == 0 && group.is_required_))
      throw Misuse((group.is_required_ ? "give exactly one of " : "give at most one of ") +
                   listed(names));
  }
}

void Command::print_help() const {
  const auto line = [](const std::string& name, const std::string& text) {
    std::cout << "  " << name
              << std::string(std::max<int>(2, 24 - static_cast<int>(name.size())), ' ') << text
              << '\n';
  };
  const auto options_of = [&](const Command& group) {
    for (const Option& x : options_) {
      if (x.group_ != &group) continue;
      line(x.name_, x.help_ + (x.is_required_     ? " (required)"
                               : x.shown_.empty() ? ""
                                                  : " (by default, " + x.shown_ + ')'));
    }
  };
  std::cout << description_ << "\nUsage: beyondkerr " << (run_ ? name_ : "SUBCOMMAND")
            << " [OPTIONS]\n\n";
  options_of(*this);
  for (const Command& part : parts_) {
    if (part.run_) {
      line(part.name_, part.description_);
      continue;
    }
    std::cout << '\n'
              << part.name_ << (part.is_required_ ? ", exactly one. " : ", at most one. ")
              << part.description_ << '\n';
    options_of(part);
  }
}

int Command::run(const std::vector<std::string>& words, const char* version) {
  const auto has = [&](const char* word) {
    return std::count(words.begin(), words.end(), word) > 0;
  };
  if (has("--version")) return std::cout << version << '\n', 0;
  Command* chosen = this;
  for (Command& part : parts_) chosen = !words.empty() && part.name_ == words[0] ? &part : chosen;
  if (chosen->reads_nothing_) return chosen->run_();
  if (has("--help") || has("-h")) return chosen->print_help(), 0;
  try {
    if (chosen == this)
      throw Misuse(words.empty() ? "a subcommand is required"
                                 : in_quotes(words[0]) + " is no subcommand");
    chosen->read(words);
  } catch (const Misuse& error) {
    std::cerr << error.what() << "\nRun with --help for more information.\n";
    return 2;
  }
  return chosen->run_();
}

}  // namespace beyondkerr
