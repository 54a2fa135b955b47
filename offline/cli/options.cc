#include "offline/cli/options.h"

#include <CLI/CLI.hpp>

#include "offline/support/progress.h"

namespace beyondkerr {

Option Option::show_default() { return Option(option_->capture_default_str()); }
Option Option::show_default(const std::string& text) { return Option(option_->default_str(text)); }
Option Option::required() { return Option(option_->required()); }
Option Option::split_at_commas() { return Option(option_->delimiter(',')); }
Option Option::within(int least, int most) {
  return Option(option_->check(CLI::Range(least, most)));
}
Option Option::within(double least, double most) {
  return Option(option_->check(CLI::Range(least, most)));
}
Option Option::excludes(Option other) { return Option(option_->excludes(other.option_)); }
Option Option::needs(Option other) { return Option(option_->needs(other.option_)); }

Command::Command(const char* name, const char* description, const char* version)
    : program_(std::make_shared<CLI::App>(description, name)), app_(program_.get()) {
  app_->set_version_flag("--version", version);
  app_->require_subcommand(1);
}

Command Command::subcommand(const char* name, const char* description,
                            const std::function<int()>& run) {
  Command part = *this;
  part.app_ = app_->add_subcommand(name, description);
  part.app_->callback([status = status_, run] { *status = run(); });
  part.flag("--quiet", Progress::is_quiet, "Say nothing of the progress");
  return part;
}

Command Command::at_most_one_of(const char* name, const char* description, bool is_required) {
  Command part = *this;
  part.app_ = app_->add_option_group(name, description)->require_option(is_required ? 1 : 0, 1);
  return part;
}

Option Command::add(const char* name, Target target, const char* help) {
  CLI::Option* option =
      std::visit([&](auto* to) { return app_->add_option(name, *to, help); }, target);
  if (std::holds_alternative<int*>(target)) {  // CLI11 would read 010 as octal
    option->transform([](std::string text) {
      while (text.size() > 1 && text[0] == '0' &&
             std::isdigit(static_cast<unsigned char>(text[1])) != 0)
        text.erase(0, 1);
      return text;
    });
  }
  return Option(option);
}

void Command::flag(const char* name, bool& value, const char* help) {
  app_->add_flag(name, value, help);
}

Option Command::word(const char* name, const std::vector<std::string>& words,
                     const std::function<void(std::size_t)>& set, const char* help) {
  const auto take = [=](const std::string& given) {
    set(std::find(words.begin(), words.end(), given) - words.begin());
  };
  return Option(app_->add_option_function<std::string>(name, take, help)
                    ->transform(CLI::IsMember(words, CLI::ignore_case))
                    ->default_str(words[0]));
}

int Command::run(int argc, char** argv) {
  try {
    app_->parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app_->exit(error) == 0 ? 0 : 2;
  }
  return *status_;
}

}  // namespace beyondkerr
