// Tables as other programs save them again, and as they get damaged.
#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>
#include <regex>
#include <sstream>

#include "tests/support/check.h"
#include "tests/support/hole.h"

using namespace beyondkerr::test;
using Json = nlohmann::json;
namespace fs = std::filesystem;

namespace {

std::string frozen_text() {
  return (std::stringstream() << std::ifstream("tests/data/format_1/table.json").rdbuf()).str();
}

struct Loaded {
  explicit Loaded(const fs::path& path) {
    bk_tables* made = nullptr;
    std::array<char, 1024> error{};
    status = bk_tables_load(path.c_str(), &made, error.data(), error.size());
    sentence = error.data();
    tables.reset(made, bk_tables_free);
  }
  [[nodiscard]] Field<4> sample() const {
    BOOST_TEST_REQUIRE(status == BK_OK, sentence);
    return Hole("sgb", {1e-3}, 0.2, BK_FORM_PUBLISHED, 1, tables.get()).deformation(3, 0.5);
  }

  int status;
  std::string sentence;
  std::shared_ptr<bk_tables> tables;
};

struct Scratch {
  Scratch() { fs::create_directories(folder); }
  ~Scratch() {
    std::error_code ignored;
    fs::remove_all(folder, ignored);
  }
  [[nodiscard]] fs::path save(const std::string& text, const char* name = "my table é.json") const {
    std::ofstream(folder / name, std::ios::binary) << text;
    return folder / name;
  }
  void expect_refused(const std::string& text, const std::string& cause) const {
    const Loaded loaded(save(text));
    BOOST_TEST((loaded.status == BK_ERROR_TABLE && loaded.tables == nullptr), cause);
    BOOST_TEST(contains(loaded.sentence, "my table é.json"), loaded.sentence);
    BOOST_TEST(contains(loaded.sentence, cause), loaded.sentence << " lacks " << cause);
  }

  fs::path folder =
      fs::temp_directory_path() / ("données " + std::to_string(std::random_device()()));
};

std::string with(const char* pointer, const Json& value) {
  Json json = Json::parse(frozen_text());
  json[Json::json_pointer(pointer)] = value;
  return json.dump();
}

std::string replaced(const std::string& pattern, const std::string& by) {
  return std::regex_replace(frozen_text(), std::regex(pattern), by);
}

std::string widened(const std::string& mark, std::size_t width, std::size_t position) {
  std::string text = mark;
  for (const char c : frozen_text())
    (text += std::string(width, '\0'))[text.size() - width + position] = c;
  return text;
}

}  // namespace

BOOST_AUTO_TEST_CASE(the_frozen_table_of_format_1_loads_whole) {
  const Loaded loaded("tests/data/format_1/table.json");
  const Hole shipped("sgb", {1e-3}, 0.2, BK_FORM_PUBLISHED);
  const Hole frozen("sgb", {1e-3}, 0.2, BK_FORM_PUBLISHED, 1, loaded.tables.get());
  Worst worst;
  worst.add(loaded.sample(), shipped.deformation(3, 0.5), 1e-3);
  worst.add(frozen.scalar(0, 3, 1), shipped.scalar(0, 3, 1), 0.03);
  worst.require_below(1e-5, "the frozen table against the shipped one");
  double max_spin = 0;
  BOOST_TEST(bk_theory_range(loaded.tables.get(), "sgb", &max_spin, nullptr) == BK_OK);
  BOOST_TEST(max_spin == 0.3);
  BOOST_TEST(contains(bk_theory_text(loaded.tables.get(), "sgb", "citation"), "2509.07061"));
  // Half of a sum is not the sum.
  BOOST_TEST(bk_theory_range(loaded.tables.get(), "axidilaton", nullptr, nullptr) == BK_ERROR_NAME);
}

BOOST_AUTO_TEST_CASE(a_shipped_file_is_the_built_in_table_and_a_spacetime_outlives_it) {
  const Hole hole("cubic_odd", {1e-3}, 0.95, BK_FORM_UNIFORM, 1,
                  Loaded("coefficients/cubic_odd.json").tables.get());
  BOOST_TEST(hole.metric(2, 1) == Hole("cubic_odd", {1e-3}, 0.95).metric(2, 1));
}

BOOST_FIXTURE_TEST_CASE(saving_a_table_again_changes_no_number, Scratch) {
  const Field<4> original = Loaded(save(frozen_text())).sample();
  const Json unknown = Json::parse(R"({"H1": [[1], {"sector": null}], "text": "é"})");
  for (const std::string& text :
       {"\xEF\xBB\xBF" + frozen_text(), widened("\xFF\xFE", 2, 0), widened("\xFE\xFF", 2, 1),
        widened("", 2, 0), widened("", 4, 3), replaced("\n", "\r\n"), replaced("\n", "\r"),
        Json::parse(frozen_text()).dump(1, '\t'), with("/a_note", unknown),
        with("/accuracy/more", unknown), "// mine\n" + frozen_text(),
        replaced(R"(([\[,]-?\d+)(?=[,\]]))", "$1.0E+00"), replaced(R"(,0(?=,))", ",-0.0"),
        replaced("\"format_version\": 1", "\"format_version\": 1.0"),
        replaced(": 0\\.3,", ": 30e-2,")}) {
    BOOST_TEST(Loaded(save(text)).sample() == original);
    BOOST_TEST(Loaded(folder).sample() == original);
  }
}

BOOST_FIXTURE_TEST_CASE(a_damaged_table_gets_its_file_and_cause_named, Scratch) {
  const std::string text = frozen_text();
  expect_refused("", "empty");
  expect_refused(" \r\n", "empty");
  for (const std::size_t length :
       {std::size_t{1}, std::size_t{90}, text.size() / 2, text.size() - 3}) {
    expect_refused(text.substr(0, length), "cut short");
  }
  expect_refused(text + text, "not valid JSON at line");
  expect_refused("{\"citation\": \"Ruip\xE9rez\"}", "save the file as UTF-8");
  expect_refused("[1]", "not a JSON object");
  expect_refused("{}", "not a table");
  expect_refused(with("/format_version", 2), "newer");
  expect_refused(R"({"H1": {}, "format": "beyondkerr-table", "format_version": 7})", "newer");
  for (const char* word : {"NaN", "Infinity", "-Infinity", "1e999", "null", "\"1\""}) {
    expect_refused(replaced("\"mass_shift\": \\[", "$&" + std::string(word) + ','), "finite");
  }
  expect_refused(with("/H2/1", 5), "H2 has inconsistent sizes");
  expect_refused(with("/H2/1/0/0", Json::array({1})), "H2 holds something");
  expect_refused(with("/H3", "none"), "H3 has inconsistent sizes");
  expect_refused(replaced("\"H4\"", "\"h4\""), "\"H4\" is missing");
  expect_refused(replaced("\"H4\"", "\"H3\""), "repeated");
  expect_refused(with("/max_spin", 0.9), "inconsistent with max_spin");
  expect_refused(with("/parity", "odd"), "mass_shift must be empty");
  expect_refused(with("/sector", "a\"];Exit[]"), "lower-case letters");
  for (const char* number : {"/H1/3/1/0", "/scalar/0/0/0", "/mass_shift/1", "/unit"})
    expect_refused(with(number, 7), "checksum");
  expect_refused(with("/H1/2/0", Json::array()), "checksum");
  expect_refused(replaced("\"checksum\"", "\"was\""), "checksum");
}

BOOST_FIXTURE_TEST_CASE(limits_are_stated_when_they_are_passed, Scratch) {
  expect_refused("{\"a\":" + std::string(1000000, '['), "32 levels");
  expect_refused(with("/H1", std::vector(2049, Json::array())), "2048 radial");
  expect_refused(with("/H1/0", std::vector(513, Json::array())), "512 polar");
  expect_refused(with("/mass_shift", std::vector(513, 0)), "512 spin");
  const fs::path huge = save("{");
  fs::resize_file(huge, std::size_t{1} << 33);
  BOOST_TEST(contains(Loaded(huge).sentence, "256 MiB"));
}

BOOST_FIXTURE_TEST_CASE(folders_and_conflicts, Scratch) {
  BOOST_TEST(contains(Loaded(folder).sentence, "holds no"));
  BOOST_TEST(contains(Loaded(folder / "absent.json").sentence, "No such file"));
  BOOST_TEST(contains(Loaded("/dev/null").sentence, "not a regular file"));
  BOOST_TEST(Loaded(save("?", "._hidden.json")).status == BK_ERROR_TABLE);
  BOOST_TEST(Loaded(save(frozen_text(), "one.JSON")).status == BK_OK);
  BOOST_TEST(Loaded(folder).status == BK_OK);
  BOOST_TEST(Loaded(save(frozen_text(), "two.json")).status == BK_OK);
  for (const char* word : {"one.JSON", "two.json", "conflict"})
    BOOST_TEST(contains(Loaded(folder).sentence, word));

  bk_tables* merged = nullptr;
  BOOST_TEST(bk_tables_merge(nullptr, Loaded(folder / "two.json").tables.get(), &merged, nullptr,
                             0) == BK_ERROR_TABLE);
  BOOST_TEST_REQUIRE(bk_tables_merge(nullptr, Loaded(save(with("/sector", "mine"))).tables.get(),
                                     &merged, nullptr, 0) == BK_OK);
  BOOST_TEST(Hole("mine,dcs", {1e-3, 1e-3}, 0.2, 0, 1, merged).scalar(BK_SCALAR_SGB, 3, 1)[0] > 0);
  BOOST_CHECK_THROW(Hole("mine,sgb", {1e-3, 1e-3}, 0.2, 0, 1, merged), std::runtime_error);
  bk_tables_free(merged);
}
