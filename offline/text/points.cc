#include "offline/text/points.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "lib/error.h"
#include "lib/tables/names.h"
#include "lib/tables/text_file.h"
#include "offline/text/fields.h"

namespace beyondkerr {
namespace {

using Fields = std::vector<std::string>;

enum class Column { kOther, kRadius, kRadians, kDegrees, kCosine };

Column column_named(const std::string& field) {
  std::string name = normalised_name(field);
  std::erase_if(name,
                [](char c) { return std::string_view("()[]_-/'").find(c) != std::string::npos; });
  for (const auto& [greek, latin] : {std::pair{"θ", "theta"}, {"χ", "chi"}, {"°", "deg"}}) {
    const std::size_t at = name.find(greek);
    if (at != std::string::npos) name.replace(at, std::string_view(greek).size(), latin);
  }
  const auto is = [&](std::initializer_list<const char*> names) {
    return std::find(names.begin(), names.end(), name) != names.end();
  };
  if (is({"r", "radius"})) return Column::kRadius;
  if (is({"theta", "th", "thetarad", "thetaradians"})) return Column::kRadians;
  if (is({"thetadeg", "thetadegrees"})) return Column::kDegrees;
  return is({"chi", "costheta"}) ? Column::kCosine : Column::kOther;
}

Fields without_empty(Fields fields) {
  std::erase(fields, "");
  return fields;
}

// In "theta (deg)" split at spaces, the unit belongs to the name before it.
Fields with_units_joined(const Fields& fields) {
  Fields names;
  for (const std::string& field : fields) {
    if (!names.empty() && (field.starts_with('(') || field.starts_with('[')))
      names.back() += field;
    else
      names.push_back(field);
  }
  return names;
}

bool starts_like_a_number(const std::string& field) {
  const std::size_t first = field.find_first_not_of("+-.");
  return to_number(field) || (first < 3 && field[first] >= '0' && field[first] <= '9');
}

// A spreadsheet's failed cell, such as #N/A or #DIV/0!, must not turn its row into a comment.
bool starts_with_failed_cell(std::string_view line) {
  const std::size_t end = std::min(line.find_first_of(",;\t "), line.size());
  const std::string_view cell = line.substr(0, end);
  if (cell.size() < 3 || cell[0] != '#' ||
      cell.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ#/0!?") != std::string_view::npos) {
    return false;
  }
  const std::size_t next = line.find_first_not_of(",;\t ", end);
  if (cell == "#N/A" || next == std::string_view::npos) return cell == "#N/A";
  const bool is_prose = line[end] == ' ' && cell.back() != '!' && cell.back() != '?';
  return !is_prose && (line[next] == '#' || starts_like_a_number(std::string(line.substr(next))));
}

// The % of a percentage starts none.
std::size_t comment_in(std::string_view line) {
  const std::size_t at = std::min(line.find_first_of("#!%"), line.find("//"));
  const bool is_percentage =
      at > 0 && at < line.size() && line[at] == '%' && line[at - 1] >= '0' && line[at - 1] <= '9';
  return is_percentage ? std::string_view::npos : at;
}

class PointsReader {
 public:
  explicit PointsReader(const std::string& origin) : origin_(origin) {}

  void read_line(std::string_view line) {
    ++line_;
    if (starts_with_failed_cell(line)) fail(line_, in_quotes(line) + " holds a spreadsheet error");
    const std::size_t comment = comment_in(line);
    const Fields fields = split_fields(line.substr(0, comment));
    const Fields filled = without_empty(fields);
    const bool before_data = points_.r.empty();
    if (filled.empty()) {
      // NumPy and gnuplot put the header in a comment.
      if (!before_data || comment == std::string_view::npos || header_is_firm_) return;
      const std::size_t text = line.find_first_not_of("#!%/", comment);
      if (text != std::string_view::npos) consider_heading(split_fields(line.substr(text)), false);
    } else if (before_data && !header_is_firm_ && !looks_like_data(line, filled)) {
      consider_heading(fields, true);
    } else if (fields != header_) {  // files that were joined repeat their header
      read_point(fields, filled);
    }
  }

  Points finish() {
    if (points_.r.empty()) throw Error(Status::kBadArgument, origin_ + " holds no points");
    if (comma_line_ != 0 && point_line_ != 0) {
      fail(std::max(comma_line_, point_line_),
           "decimal commas (line " + std::to_string(comma_line_) + ") and decimal points (line " +
               std::to_string(point_line_) + ") are mixed; use one of them");
    }
    if (comma_line_ != 0 && !comma_is_decimal_) {
      fail(comma_line_, "a comma here may mark decimals or thousands; write a decimal point");
    }
    return std::move(points_);
  }

 private:
  [[noreturn]] void fail(std::size_t line, const std::string& cause) const {
    throw Error(Status::kBadArgument, origin_ + ", line " + std::to_string(line) + ": " + cause);
  }

  // A mistyped first point must not pass for a title.
  static bool looks_like_data(std::string_view line, const Fields& filled) {
    const bool delimited = line.find_first_of(",;\t") != std::string_view::npos;
    return starts_like_a_number(filled[0]) ||
           (filled.size() == 2 && to_number(filled[1]) &&
            (delimited || filled[1].find('.') != std::string::npos));
  }

  // A line before the points is their header if it names r and an angle, and otherwise a title.
  void consider_heading(const Fields& fields, bool outside_comment) {
    const Fields names = with_units_joined(fields);
    int radii = 0;
    int angles = 0;
    for (const std::string& name : names) {
      const Column column = column_named(name);
      radii += column == Column::kRadius ? 1 : 0;
      angles += column > Column::kRadius ? 1 : 0;
    }
    if (radii + angles == 0) return;
    header_ = names;
    header_line_ = line_;
    header_is_whole_ = radii == 1 && angles == 1;
    header_is_firm_ = outside_comment && header_is_whole_ && !is_prose(names);
  }

  // "Grid in r and theta" is a title.
  static bool is_prose(const Fields& names) {
    return std::find(names.begin(), names.end(), "and") != names.end();
  }

  void read_point(const Fields& fields, const Fields& filled) {
    const Fields filled_names = without_empty(header_);
    const bool by_position = fields.size() == header_.size();
    const bool fits = by_position || filled.size() == filled_names.size();
    if (points_.r.empty() && !fits && !header_is_firm_) header_.clear();  // it was a title
    if (header_.empty()) {
      if (filled.size() != 2) {
        fail(line_, "there are " + std::to_string(filled.size()) +
                        " values, not r and theta alone; name the columns in a header");
      }
      return add(number(filled[0]), number(filled[1]));
    }
    if (!header_is_whole_) {
      fail(header_line_, "the header must name one column r, and one theta, theta_deg or chi");
    }
    if (!fits) {
      fail(line_, "there are " + std::to_string(filled.size()) + " values, but the header names " +
                      std::to_string(filled_names.size()));
    }
    const Fields& names = by_position ? header_ : filled_names;
    const Fields& values = by_position ? fields : filled;
    double r = 0;
    double theta = 0;
    for (std::size_t i = 0; i < names.size(); ++i) {
      const Column column = column_named(names[i]);
      if (column == Column::kRadius)
        r = number(values[i]);
      else if (column != Column::kOther)
        theta = radians(column, number(values[i]));
    }
    add(r, theta);
  }

  [[nodiscard]] double radians(Column column, double value) const {
    if (column == Column::kDegrees) return value / 180 * std::numbers::pi;
    if (column != Column::kCosine) return value;
    if (std::abs(value) > 1) fail(line_, "chi = " + to_text(value) + " is outside -1 to 1");
    return std::acos(value);
  }

  double number(const std::string& field) {
    std::string text = field;
    const std::size_t comma = text.find(',');
    if (comma != std::string::npos) {
      text[comma] = '.';
      const std::size_t first = text.find_first_not_of("+-");
      const bool could_be_thousands =
          text.size() == comma + 4 && comma > first && comma <= first + 3 && text[first] != '0';
      comma_is_decimal_ |= !could_be_thousands;
      if (comma_line_ == 0) comma_line_ = line_;
    } else if (point_line_ == 0 && text.find('.') != std::string::npos) {
      point_line_ = line_;
    }
    const std::optional<double> value = to_number(text);
    if (!value) fail(line_, in_quotes(field) + " is not a number such as 2.5, 1e-3 or 1.0D-3");
    return *value;
  }

  void add(double r, double theta) {
    points_.r.push_back(r);
    points_.theta.push_back(theta);
    points_.line.push_back(line_);
  }

  const std::string& origin_;
  Points points_;
  std::size_t line_ = 0;

  Fields header_;
  std::size_t header_line_ = 0;
  bool header_is_whole_ = false;  // it names one radius and one angle
  bool header_is_firm_ = false;   // it cannot be a title, so the points start on the next line

  std::size_t comma_line_ = 0, point_line_ = 0;  // the first with each decimal mark
  bool comma_is_decimal_ = false;
};

}  // namespace

Points parse_points(std::string bytes, const std::string& origin) {
  constexpr std::size_t kLongestLine = 1 << 20;
  const std::string text = to_utf8(std::move(bytes));
  PointsReader reader(origin);
  for (std::size_t start = 0; start < text.size();) {
    std::size_t end = start;
    while (end < text.size() && text[end] != '\r' && text[end] != '\n') ++end;
    if (end - start > kLongestLine) {
      throw Error(Status::kBadArgument, origin + " has a line longer than the limit of 1 MiB");
    }
    std::string line = text.substr(start, end - start);
    // A no-break space, or the byte-order mark of a file that was joined on.
    for (const std::string_view blank : {"\xC2\xA0", "\xEF\xBB\xBF"}) {
      for (std::size_t at = 0; (at = line.find(blank, at)) != std::string::npos;) {
        line.replace(at, blank.size(), blank.size(), ' ');
      }
    }
    reader.read_line(line);
    start = end + (text.compare(end, 2, "\r\n") == 0 ? 2 : 1);
  }
  return reader.finish();
}

}  // namespace beyondkerr
