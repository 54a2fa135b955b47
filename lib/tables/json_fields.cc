#include "lib/tables/json_fields.h"

#include <algorithm>

// The parser's assertions must not abort a host, whatever flags this file is compiled with.
#define JSON_ASSERT(condition) static_cast<void>(sizeof(condition))
#include <nlohmann/json.hpp>

#include "lib/error.h"
#include "lib/tables/packed_numbers.h"

namespace beyondkerr {
namespace {

using Json = nlohmann::json;

[[noreturn]] void fail(const std::string& cause) { throw Error(Status::kBadTable, cause); }

class FieldCollector final : public Json::json_sax_t {
 public:
  FieldCollector(std::string_view text, JsonFields& fields) : text_(text), fields_(fields) {}

  bool null() override { return value({}); }
  bool boolean(bool /*value*/) override { return value({}); }
  bool binary(Json::binary_t& /*value*/) override { return value({}); }
  bool number_integer(Json::number_integer_t x) override { return value(static_cast<double>(x)); }
  bool number_unsigned(Json::number_unsigned_t x) override { return value(static_cast<double>(x)); }
  bool number_float(double x, const std::string& /*text*/) override { return value(x); }

  bool string(std::string& text) override {
    if (numbers_ == nullptr || key_ != kFamilyKeys[kTileTerms] || level_ != last_level_ - 1)
      return value(std::move(text));
    start_array(0);
    if (!unpack_numbers(text, [&](std::int64_t x) { value(static_cast<double>(x)); })) value({});
    return end_array();
  }

  bool start_object(std::size_t /*size*/) override {
    if (depth_ > 0) value({});
    if (depth_ == 1) in_group_ = key_ == "accuracy" || key_ == "sums";
    return descend();
  }

  bool key(std::string& name) override {
    if (depth_ == 2) inner_key_ = name;
    if (depth_ != 1) return true;
    key_ = name;
    in_group_ = false;
    const auto is_in = [&](const auto& keys) {
      return std::find(keys.begin(), keys.end(), name) != keys.end();
    };
    const bool is_one_row = name == kMultipoleKey || name == kFluxSpinsKey || is_in(kPowerKeys) ||
                            name == kFamilyKeys[kReach] || name == kMassKeys[kPatternUnits];
    const bool is_array = is_in(kFunctionKeys) || is_in(kModeKeys) || is_one_row ||
                          name == kFluxTermsKey || is_in(kFamilyKeys) || is_in(kMassKeys);
    numbers_ = is_array ? &fields_.arrays[name] : nullptr;
    // The file leaves out a single row, and the mass shift's single column.
    level_ = name == kFunctionKeys[kMassShift] ? 2 : is_one_row ? 1 : 0;
    last_level_ = name == kFluxTermsKey || name == kFamilyKeys[kTileTerms] ? 5 : 3;
    if (is_array) numbers_->assign(level_, 1);
    first_level_ = level_;
    return true;
  }

  bool start_array(std::size_t /*size*/) override {
    if (numbers_ == nullptr || level_ == last_level_) {
      value({});
    } else {
      if (depth_ == 1) remember(key_, {});
      count_entry();
      length_at_[level_++] = numbers_->size();
      numbers_->push_back(0);
    }
    return descend();
  }

  bool end_array() override {
    if (numbers_ != nullptr) --level_;
    --depth_;
    return true;
  }

  bool end_object() override {
    --depth_;
    return true;
  }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const Json::exception& error) override {
    constexpr int kNumberOverflow = 406;
    if (position > text_.size()) fail("it is cut short: the JSON ends before its last bracket");
    const std::string_view before = text_.substr(0, position);
    const std::string line = std::to_string(1 + std::count(before.begin(), before.end(), '\n'));
    const std::string_view near = text_.substr(position - std::min<std::size_t>(position, 2), 12);
    const auto has = [&](const char* word) { return near.find(word) != std::string_view::npos; };
    if (error.id == kNumberOverflow || has("NaN") || has("nan") || has("Inf") || has("inf")) {
      fail("line " + line + " holds a number that is not finite");
    }
    if (std::string_view(error.what()).find("UTF-8") != std::string_view::npos) {
      fail("line " + line + " is not Unicode text; save the file as UTF-8");
    }
    fail("it is not valid JSON at line " + line + ", near " + in_quotes(near));
  }

 private:
  bool descend() {
    if (++depth_ > kDeepestNesting) fail("it is nested deeper than the limit of 32 levels");
    return true;
  }

  bool value(JsonFields::Value x) {
    if (depth_ == 0) fail("it is not a JSON object, so it is not a table");
    if (numbers_ != nullptr && level_ == last_level_ && std::holds_alternative<double>(x)) {
      count_entry();
      numbers_->push_back(std::get<double>(x));
      return true;
    }
    if (numbers_ != nullptr) {
      abandon(level_ == last_level_ ? "holds something that is not a finite number"
                                    : "has inconsistent sizes: a list is missing where one is due");
    }
    if (depth_ == 1)
      remember(key_, std::move(x));
    else if (depth_ == 2 && in_group_)
      remember(key_ + '.' + inner_key_, std::move(x));
    return true;
  }

  void remember(const std::string& name, JsonFields::Value x) {
    constexpr std::size_t kMostKeys = 10000;
    if (fields_.values.size() == kMostKeys) fail("it has more than the limit of 10000 keys");
    if (!fields_.values.emplace(name, std::move(x)).second) {
      fail("the key " + in_quotes(name) + " is repeated");
    }
  }

  void count_entry() {
    constexpr std::array<int, 3> kLimits = {kMostRadialTerms, kMostPolarTerms, kMostSpinTerms};
    constexpr std::array<const char*, 3> kNames = {"radial", "polar", "spin"};
    if (level_ == first_level_) return;
    const double count = ++(*numbers_)[length_at_[level_ - 1]];
    if (last_level_ == 3 && count > kLimits[level_ - 1]) {
      fail(key_ + " has more than the limit of " + std::to_string(kLimits[level_ - 1]) + ' ' +
           kNames[level_ - 1] + " terms");
    }
  }

  void abandon(const char* cause) {
    fields_.faults.emplace(key_, key_ + ' ' + cause);
    numbers_ = nullptr;
  }

  std::string_view text_;
  JsonFields& fields_;
  int depth_ = 0;
  std::string key_, inner_key_;
  bool in_group_ = false;

  // The function being read, how many of its lists are open, and where their lengths are kept.
  std::vector<double>* numbers_ = nullptr;
  int level_ = 0;
  int first_level_ = 0;
  int last_level_ = 0;
  std::array<std::size_t, 5> length_at_{};
};

}  // namespace

JsonFields read_json_fields(std::string_view text) {
  if (text.find_first_not_of(" \t\r\n") == std::string_view::npos) fail("it is empty");
  JsonFields fields;
  FieldCollector collector(text, fields);
  Json::sax_parse(text, &collector, Json::input_format_t::json, /*strict=*/true,
                  /*ignore_comments=*/true);
  return fields;
}

}  // namespace beyondkerr
