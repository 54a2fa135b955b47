#include "offline/input/rows.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "lib/error.h"
#include "offline/input/decimal_marks.h"
#include "offline/input/lines.h"
#include "offline/input/records.h"
#include "offline/input/units.h"

namespace beyondkerr {
namespace {

using Values = std::array<double, 3>;

bool is_named(Column column) { return column != Column::kOther; }

Fields without_empty(Fields fields) {
  std::erase(fields, "");
  return fields;
}

class RowReader {
 public:
  RowReader(const std::string& origin, const RowKind& kind,
            const std::function<void(const InputRow&)>& take, const Warn& warn)
      : origin_(origin), kind_(kind), take_(take), warn_(warn) {}

  // Joins the lines of a record whose quoted text holds line breaks.
  void read_line(std::string_view line) {
    constexpr std::size_t kLongSilence = 4 << 20;
    ++lines_read_;
    if ((bytes_since_row_ += line.size() + 1) > kLongSilence) {
      warn_(place(lines_read_) + "4 MiB have held no " + kind_.noun + "; still reading");
      bytes_since_row_ = 0;
    }
    const bool was_open = !open_record_.empty();
    if (!was_open) {
      line_ = lines_read_;
      if (read_plain_row(line)) return;
    }
    open_record_ += line;
    if (was_open ? ends_in_quotes('"' + std::string(line), delimiter_)
                 : header_is_firm_ && comment_in(line) != 0 && ends_in_quotes(line, delimiter_)) {
      if (open_record_.size() > kLongestLine) fail(line_, "a quote is not closed within 1 MiB");
      open_record_ += ' ';
      return;
    }
    read_record(std::exchange(open_record_, {}));
  }

  void finish() const {
    if (!open_record_.empty()) fail(line_, "a quote is not closed");
    if (!has_rows_) throw Error(Status::kBadArgument, origin_ + " holds no " + kind_.noun + 's');
    if (!undecided_.empty()) fail_on_commas();
  }

 private:
  [[nodiscard]] std::string place(std::size_t line) const {
    return origin_ + ", line " + std::to_string(line) + ": ";
  }

  [[noreturn]] void fail(std::size_t line, const std::string& cause) const {
    throw Error(Status::kBadArgument, place(line) + cause);
  }

  [[noreturn]] void fail_on_commas() const {
    fail(marks_.comma_line, "a comma here may mark decimals or thousands; write a decimal point");
  }

  // The usual line, laid out as the last was, and read without allocating. The header fixes the
  // separator, so the other columns may hold any text.
  bool read_plain_row(std::string_view line) {
    if (columns_.empty() || marks_.comma_line != 0 || line.find('"') != std::string_view::npos)
      return false;
    const std::string_view text = trimmed(line);
    if (text.empty() || text.find_first_of("#!%/") == 0) return false;
    Values values{};
    bool has_decimal_point = false;
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      if (delimiter_ == ' ') line = trimmed(line);
      const std::size_t end = line.find(delimiter_);
      if ((end == std::string_view::npos) != (i + 1 == columns_.size())) return false;
      if (columns_[i] != Column::kOther) {
        const std::string_view field = trimmed(line.substr(0, end));
        const std::optional<double> value = plain_number(field);
        if (!value) return false;
        has_decimal_point |= field.find('.') != std::string_view::npos;
        values[slot_of(columns_[i])] = radians(columns_[i], *value);
      } else if (!has_summary_ && is_summary(line.substr(0, end))) {
        return false;
      }
      line.remove_prefix(end + 1);
    }
    if (marks_.point_line == 0 && has_decimal_point) marks_.point_line = line_;
    add(values);
    return true;
  }

  void read_record(std::string_view line) {
    if (starts_with_failed_cell(line)) fail(line_, in_quotes(line) + " holds a spreadsheet error");
    std::size_t comment = comment_in(line);
    // What would start a comment is only text in a column that the header needs.
    const auto is_whole = [&](std::string_view text) {
      return split_fields(text, delimiter_).size() == header_.size();
    };
    if (header_is_firm_ && !trimmed(line.substr(0, comment)).empty() &&
        !is_whole(line.substr(0, comment)) && is_whole(line)) {
      comment = std::string_view::npos;
    }
    const std::string_view data = line.substr(0, comment);
    char delimiter = delimiter_of(data);
    if (!header_.empty() && split_fields(data, delimiter_).size() == header_.size())
      delimiter = delimiter_;
    const Fields fields = split_fields(data, delimiter);
    const Fields filled = without_empty(fields);
    if (filled.empty()) {
      // NumPy and gnuplot put the header in a comment.
      if (has_rows_ || comment == std::string_view::npos || header_is_firm_) return;
      const std::size_t text = line.find_first_not_of("#!%/", comment);
      if (text != std::string_view::npos) consider_heading(line.substr(text), false);
    } else if (!has_rows_ && !header_is_firm_ && !looks_like_data(line, filled)) {
      consider_heading(data, true);
    } else if (fields != header_) {  // files that were joined repeat their header
      read_row(fields, filled);
      if (columns_.empty()) set_layout(delimiter);
    }
  }

  void set_layout(char delimiter) {
    delimiter_ = delimiter;
    columns_ = header_.empty() ? kind_.usual : columns_of(header_);
  }

  [[nodiscard]] std::vector<Column> columns_of(const Fields& names) const {
    std::vector<Column> columns;
    columns.reserve(names.size());
    for (const std::string& name : names) columns.push_back(kind_.column_named(name));
    const auto is_usual = [](Column x, Column usual) { return x == usual || x == Column::kOther; };
    const bool has_a_name = std::any_of(columns.begin(), columns.end(), is_named);
    return kind_.trusts_order && has_a_name &&
                   std::equal(columns.begin(), columns.end(), kind_.usual.begin(),
                              kind_.usual.end(), is_usual)
               ? kind_.usual
               : columns;
  }

  // A mistyped first row must not pass for a title.
  [[nodiscard]] bool looks_like_data(std::string_view line, const Fields& filled) const {
    const bool delimited = line.find_first_of(",;\t") != std::string_view::npos;
    if (starts_like_a_number(filled[0])) return true;
    if (filled.size() != kind_.usual.size()) return false;
    return std::all_of(filled.begin(), filled.end(), marks_a_gap) ||
           (to_number(filled.back()) &&
            (delimited || filled.back().find('.') != std::string::npos));
  }

  // A line before the rows is their header if it names each value once, and otherwise a title.
  void consider_heading(std::string_view line, bool outside_comment) {
    const char likeliest = delimiter_of(line);
    for (const char delimiter : {likeliest, '\t', ','}) {
      const Fields names = with_units_joined(split_fields(line, delimiter));
      std::array<int, 3> counts{};
      std::size_t named = 0;
      for (const Column column : columns_of(names)) {
        if (is_named(column)) ++counts[slot_of(column)], ++named;
      }
      const bool is_whole =
          named == kind_.usual.size() && *std::max_element(counts.begin(), counts.end()) == 1;
      // One known word among spaces is more likely a title, such as "Photons per bin".
      if (named < (kind_.trusts_order && delimiter == ' ' ? 2U : 1U)) continue;
      if (!is_whole && delimiter != likeliest) continue;
      header_ = names;
      header_line_ = line_;
      delimiter_ = delimiter;
      header_is_whole_ = is_whole;
      header_is_firm_ = outside_comment && is_whole && !is_prose(names);
      if (header_is_firm_) set_layout(delimiter);
      if (is_whole) return;
    }
  }

  // "Grid in r and theta" is a title.
  static bool is_prose(const Fields& names) {
    return std::find(names.begin(), names.end(), "and") != names.end();
  }

  void read_row(const Fields& fields, const Fields& filled) {
    const Fields filled_names = without_empty(header_);
    const bool by_position = fields.size() == header_.size();
    const bool fits = by_position || filled.size() == filled_names.size();
    if (!has_rows_ && !fits && !header_is_firm_) header_.clear();  // it was a title
    if (header_.empty()) {
      if (filled.size() != kind_.usual.size()) {
        fail(line_, "there are " + std::to_string(filled.size()) + " values, not " +
                        kind_.contents + " alone; name the columns in a header");
      }
      return read_values(kind_.usual, filled);
    }
    if (!header_is_whole_) {
      fail(header_line_, std::string("the header must name ") + kind_.header_rule);
    }
    if (!fits) {
      fail(line_, "there are " + std::to_string(filled.size()) + " values, but the header names " +
                      std::to_string(filled_names.size()));
    }
    read_values(columns_of(by_position ? header_ : filled_names), by_position ? fields : filled);
  }

  void read_values(const std::vector<Column>& columns, const Fields& fields) {
    Values values{};
    for (std::size_t i = 0; i < columns.size(); ++i) {
      if (is_named(columns[i]))
        values[slot_of(columns[i])] = value_in(columns[i], fields[i]);
      else if (is_summary(fields[i]) && !std::exchange(has_summary_, true))
        warn_(place(line_) + in_quotes(fields[i]) +
              " looks like a sum of the rows above, but is taken as a " + kind_.noun);
    }
    add(values);
  }

  [[nodiscard]] double radians(Column column, double value) const {
    if (column == Column::kDegrees) return value / 180 * std::numbers::pi;
    if (column != Column::kCosine) return value;
    if (std::abs(value) > 1) fail(line_, "chi = " + to_text(value) + " is outside -1 to 1");
    return std::acos(value);
  }

  double value_in(Column column, const std::string& field) {
    const bool is_angle = column == Column::kRadians || column == Column::kDegrees;
    const auto given = is_angle ? with_unit(field, Dimension::kAngle) : std::nullopt;
    return given ? *given : radians(column, number(field));
  }

  double number(const std::string& field) {
    const std::optional<double> value = marks_.number(field, line_);
    if (!value) fail(line_, in_quotes(field) + " is not a number such as 2.5, 1e-3 or 1.0D-3");
    return *value;
  }

  // Rows wait while their commas could still mark thousands.
  void add(const Values& values) {
    constexpr std::size_t kMostUndecided = 1 << 20;
    has_rows_ = true;
    bytes_since_row_ = 0;
    if (marks_.are_mixed()) {
      fail(std::max(marks_.comma_line, marks_.point_line),
           "decimal commas (line " + std::to_string(marks_.comma_line) +
               ") and decimal points (line " + std::to_string(marks_.point_line) +
               ") are mixed; use one of them");
    }
    undecided_.push_back({values, line_});
    if (undecided_.size() > kMostUndecided) fail_on_commas();
    if (marks_.are_undecided()) return;
    for (const InputRow& row : undecided_) take_(row);
    undecided_.clear();
  }

  const std::string& origin_;
  const RowKind& kind_;
  const std::function<void(const InputRow&)>& take_;
  const Warn& warn_;
  std::size_t lines_read_ = 0, bytes_since_row_ = 0;
  std::size_t line_ = 0;  // where the record starts
  std::string open_record_;
  bool has_rows_ = false, has_summary_ = false;
  std::vector<InputRow> undecided_;

  char delimiter_ = ',';
  std::vector<Column> columns_;  // once a firm header, or the first row, has shown them

  Fields header_;
  std::size_t header_line_ = 0;
  bool header_is_whole_ = false;  // it names each value once
  bool header_is_firm_ = false;   // it cannot be a title, so the rows start on the next line

  DecimalMarks marks_;
};

}  // namespace

ByteSource bytes_of(const std::string& path, const std::function<void()>& before_waiting) {
  const std::string origin = path == "-" ? "standard input" : quoted_path(path);
  const int file = path == "-" ? STDIN_FILENO : open(path.c_str(), O_RDONLY);
  return {origin, [=, block = std::string(65536, '\0')]() mutable {
            pollfd input = {file, POLLIN, 0};
            if (poll(&input, 1, 0) != 1) before_waiting();
            const ssize_t size = read(file, block.data(), block.size());
            if (size < 0) throw Error(Status::kFileError, "cannot read " + origin);
            return std::string_view(block.data(), size);
          }};
}

void read_rows(const ByteSource& source, const RowKind& kind,
               const std::function<void(const InputRow&)>& take, const Warn& warn) {
  RowReader reader(source.origin, kind, take, warn);
  LineSplitter lines(source.origin, [&](std::string_view line) { reader.read_line(line); });
  for (auto bytes = source.read(); !bytes.empty(); bytes = source.read()) lines.feed(bytes);
  lines.feed({});
  reader.finish();
}

}  // namespace beyondkerr
