// options.h for pip's build, which has a compiler and nothing else: CLI11 is not on PyPI. It reads
// the same command lines.
#include "offline/cli/options.h"

#include <algorithm>
#include <cmath>
#include <iostream>
#include <list>
#include <sstream>
#include <utility>

#include "lib/math/number_text.h"
#include "offline/support/progress.h"

namespace {

struct Misuse : std::runtime_error {
  using std::runtime_error::runtime_error;
};

template <class Number>
Number number_in(const std::string& text) {
  Number value{};
  std::istringstream stream(text);
  if (!(stream >> value) || !stream.eof()) throw Misuse("cannot read '" + text + "' as a number");
  return value;
}

void assign(std::string* to, const std::string& text) { *to = text; }
void assign(double* to, const std::string& text) { *to = number_in<double>(text); }
void assign(int* to, const std::string& text) { *to = number_in<int>(text); }
void assign(std::optional<double>* to, const std::string& text) { *to = number_in<double>(text); }
void assign(std::vector<std::string>* to, const std::string& text) { to->push_back(text); }

}  // namespace

class CLI::Option {
 public:
  void take(const std::string& text) {
    if (count++ > 0 && !is_list && !is_flag) throw Misuse(name + " may be given only once");
    std::istringstream parts(text);
    if (!is_split) set(text);
    for (std::string part; is_split && std::getline(parts, part, ',');) set(part);
    if (range &&
        !(number_in<double>(text) >= range->first && number_in<double>(text) <= range->second))
      throw Misuse(name + " must be from " + beyondkerr::to_text(range->first) + " to " +
                   beyondkerr::to_text(range->second));
  }

  void check() const {
    if (is_required && count == 0) throw Misuse(name + " is required");
    for (const auto& [other, is_needed] : relations) {
      if (count > 0 && (other->count > 0) != is_needed)
        throw Misuse(name + (is_needed ? " requires " : " excludes ") + other->name);
    }
  }

  std::string name, help, usual;
  std::function<void(const std::string&)> set;
  const App* group = nullptr;
  bool is_flag = false, is_list = false, is_split = false, is_required = false;
  std::optional<std::pair<double, double>> range;
  std::vector<std::pair<const Option*, bool>> relations;
  int count = 0;
};

// The program, a subcommand, or a group, whose options belong to its owner.
class CLI::App {
 public:
  Option& add(const char* option_name, const char* help,
              const std::function<void(const std::string&)>& set) {
    Option& option = (owner != nullptr ? owner : this)->options.emplace_back();
    option.name = option_name;
    option.help = help;
    option.set = set;
    option.group = this;
    return option;
  }

  App& add_part(const char* part_name, const char* text) {
    App& part = parts.emplace_back();
    part.name = part_name;
    part.description = text;
    return part;
  }

  void print_help() const {
    std::cout << description << "\n\n";
    for (const App& part : parts) {
      if (part.run) std::cout << "  " << part.name << "\n      " << part.description << '\n';
    }
    for (const Option& option : options)
      std::cout << "  " << option.name << (option.usual.empty() ? "" : "=") << option.usual
                << "\n      " << option.help << '\n';
  }

  void read(const std::vector<std::string>& words) {
    Option* open = nullptr;  // a list, which takes the words that follow it
    for (std::size_t i = 1; i < words.size(); ++i) {
      if (!words[i].starts_with("--")) {
        (open != nullptr ? *open : find(words[i], "")).take(words[i]);
        continue;
      }
      const std::size_t equals = words[i].find('=');
      Option& option = find(words[i], words[i].substr(0, equals));
      if (equals == std::string::npos && !option.is_flag && ++i == words.size())
        throw Misuse(option.name + " needs a value");
      option.take(equals == std::string::npos ? words[i] : words[i].substr(equals + 1));
      open = option.is_list ? &option : nullptr;
    }
    for (const Option& option : options) option.check();
    for (const App& group : parts) {
      const auto given = std::count_if(options.begin(), options.end(), [&](const Option& x) {
        return x.group == &group && x.count > 0;
      });
      if (given > 1 || (given == 0 && group.is_required))
        throw Misuse(group.name + ": give " + (group.is_required ? "exactly" : "at most") +
                     " one of its options");
    }
  }

  std::string name, description;
  std::list<Option> options;
  std::list<App> parts;
  std::function<int()> run;
  App* owner = nullptr;
  bool is_required = false;

 private:
  // No name stands for the positional one.
  Option& find(const std::string& word, const std::string& wanted) {
    for (Option& option : options) {
      if (wanted.empty() ? option.name[0] != '-' : option.name == wanted) return option;
    }
    throw Misuse("the argument " + word + " was not expected");
  }
};

namespace beyondkerr {

Option Option::show_default() { return *this; }
Option Option::show_default(const std::string& text) { return option_->usual = text, *this; }
Option Option::required() { return option_->is_required = true, *this; }
Option Option::split_at_commas() { return option_->is_split = true, *this; }
Option Option::within(int least, int most) { return within(1.0 * least, 1.0 * most); }
Option Option::within(double least, double most) { return option_->range = {least, most}, *this; }
Option Option::excludes(Option other) {
  return option_->relations.emplace_back(other.option_, false), *this;
}
Option Option::needs(Option other) {
  return option_->relations.emplace_back(other.option_, true), *this;
}

Command::Command(const char* /*name*/, const char* description, const char* version)
    : program_(std::make_shared<CLI::App>()), app_(program_.get()) {
  app_->name = version;
  app_->description = description;
}

Command Command::subcommand(const char* name, const char* description,
                            const std::function<int()>& run) {
  Command part = *this;
  part.app_ = &app_->add_part(name, description);
  part.app_->run = run;
  part.flag("--quiet", Progress::is_quiet, "Say nothing of the progress");
  return part;
}

Command Command::at_most_one_of(const char* name, const char* description, bool is_required) {
  Command part = *this;
  part.app_ = &app_->add_part(name, description);
  part.app_->owner = app_;
  part.app_->is_required = is_required;
  return part;
}

Option Command::add(const char* name, Target target, const char* help) {
  auto* const* list = std::get_if<std::vector<std::string>*>(&target);
  const auto set = [target,
                    defaults = list != nullptr ? *list : nullptr](const std::string& text) mutable {
    if (defaults != nullptr) std::exchange(defaults, nullptr)->clear();
    std::visit([&](auto* to) { assign(to, text); }, target);
  };
  CLI::Option& option = app_->add(name, help, set);
  option.is_list = list != nullptr;
  return Option(&option);
}

void Command::flag(const char* name, bool& value, const char* help) {
  app_->add(name, help, [&value](const std::string& text) { value = text != "false"; }).is_flag =
      true;
}

Option Command::word(const char* name, const std::vector<std::string>& words,
                     const std::function<void(std::size_t)>& set, const char* help) {
  std::string all;
  for (const std::string& one : words) all += (all.empty() ? "" : "|") + one;
  const auto choose = [=](std::string text) {
    for (char& c : text) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    const auto found = std::find(words.begin(), words.end(), text);
    if (found == words.end()) throw Misuse(name + (" must be one of " + all));
    set(found - words.begin());
  };
  return Option(&app_->add(name, help, choose)).show_default(all);
}

int Command::run(int argc, char** argv) {
  const std::vector<std::string> words(argv + 1, argv + argc);
  const auto has = [&](const char* word) {
    return std::count(words.begin(), words.end(), word) > 0;
  };
  if (has("--version")) return std::cout << app_->name << '\n', 0;
  CLI::App* chosen = app_;
  for (CLI::App& part : app_->parts)
    chosen = !words.empty() && part.name == words[0] ? &part : chosen;
  if (has("--help") || has("-h")) return chosen->print_help(), 0;
  try {
    if (chosen == app_) throw Misuse("a subcommand is required");
    if (!chosen->description.starts_with("Not ")) chosen->read(words);
  } catch (const Misuse& error) {
    std::cerr << error.what() << "\nRun with --help for more information.\n";
    return 2;
  }
  return chosen->run();
}

// The solvers need Eigen and QD too.
void add_solvers(Command& program) {
  for (const char* name : {"fluxes", "power", "verify", "solve", "fit", "regenerate", "solve-modes",
                           "fit-modes", "solve-fluxes", "fit-fluxes", "solve-power", "fit-power"}) {
    program.subcommand(name, "Not in this build", [name]() -> int {
      throw std::runtime_error(std::string("pip's build lacks `") + name +
                               "`, which solves equations. In a checkout, run `tools/run " + name +
                               "`, or install with CMake or Bazel, as docs/install.md says");
    });
  }
}

}  // namespace beyondkerr
