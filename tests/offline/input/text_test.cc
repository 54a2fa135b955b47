// Reading points, and writing reports.
#include <sstream>
#include <utility>

#include "lib/error.h"
#include "offline/input/binned.h"
#include "offline/report/report.h"
#include "tests/support/check.h"

using namespace beyondkerr;
using namespace beyondkerr::test;
using namespace std::string_literals;

namespace {

struct Points {
  std::vector<double> r, theta;
};

// The bytes come three at a time, as a slow pipe might give them.
Points parse_points(std::string_view text, const std::string& origin) {
  Points points;
  const auto next = [&] {
    const std::string_view piece = text.substr(0, 3);
    text.remove_prefix(piece.size());
    return piece;
  };
  read_rows({origin, next}, kPoints, [&](const InputRow& row) {
    points.r.push_back(row.values[0]);
    points.theta.push_back(row.values[1]);
  });
  return points;
}

}  // namespace

BOOST_AUTO_TEST_CASE(points_as_people_save_them) {
  for (const std::string& text : {
           "2.5,0.5\n30,0"s,
           "  2.5   0.5\r\n\r\n30 0\r\n"s,
           "2.5\t0.5\r30\t0\r"s,
           "\t2.5,\t0.5\n30, 0,\n,,\n"s,
           "\xEF\xBB\xBFr;theta\n2,5;0,5\n30;0\n"s,
           "\xFF\xFE"
           "2\0.\0"
           "5\0 \0.\0"
           "5\0\n\0"
           "3\0"
           "0\0 \0"
           "0\0"s,
           "My points\n\n\"Theta (rad)\",\"R\"\n0.5,2.5\n0,30\n"s,
           "Grid in r and theta\nRun 5\n2.5 0.5 # first\n! none\n30 0\n"s,
           "#RUN 5\n#####\n#R,THETA\n2.5,0.5 % first\n#7,1\n30,0\n"s,
           "# theta r\n5.0D-1 +0.25d+1\n0 3E1\n"s,
           ",r,label,theta\n0,2.5,\"a, b\",0.5\n1,30,,0\n"s,
           "r,theta,note\n2.5,0.5,a\tb\n30,0,c; d\n"s,
           "note,r,theta\n\"two\r\nlines, \"\"#1\"\"\",2.5,0.5\n5\" disk #2,30,0\n"s,
           "r\tnote; or remark\ttheta\n2.5\ta, b; c\t0.5\n30\t\t0\n"s,
           "# r,theta,note\n2.5,0.5,a;b\n30,0,\"c\"\n"s,
           "2.5,0.5rad\n30,0 deg\n"s,
           "r theta\n2.5 0.5\nr theta\n30 0\n\x1A"s,
           "sep=;\n\"2,5\";\"0,500\"\n30;\xE2\x88\x92"
           "0\n"s,
       }) {
    BOOST_TEST_CONTEXT(text) {
      const Points points = parse_points(text, "file");
      BOOST_TEST(points.r == (std::vector{2.5, 30.0}));
      BOOST_TEST(points.theta == (std::vector{0.5, 0.0}));
    }
  }
  BOOST_TEST(parse_points("r theta [deg]\n3 90", "file").theta[0] == kPi / 2);
  BOOST_TEST(parse_points("r,cos(theta)\n3,-1", "file").theta[0] == kPi);
}

BOOST_AUTO_TEST_CASE(what_is_ambiguous_is_refused_with_its_line) {
  for (const auto& [text, words] : std::vector<std::pair<std::string, std::string>>{
           {"", "holds no points"},
           {"r,theta\n", "holds no points"},
           {"3,1\n2,5,0,5\n", "line 2: there are 4 values"},
           {"3 1\n\n4\n", "line 3"},
           {"2,5 0,5\n", "line 1"},
           {"3.O,1\n4,1\n", "line 1: \"3.O\""},
           {"l.5,1\n4,1\n", "line 1: \"l.5\""},
           {"3,1\nthe end\n", "line 2"},
           {"r,theta\n3,\n", "line 2"},
           {"r,phi\n3,1\n", "line 1: the header"},
           {"r,theta,chi\n3,1,0\n", "line 1: the header"},
           {"r,chi\n3,1.5\n", "line 2: chi"},
           {"1,250;1\n", "line 1: a comma"},
           {"3,5;1\n1.250;1\n", "line 2: decimal commas"},
           {"1e999,1\n", "line 1"},
           {"r,theta\n#DIV/0!,1\n4,1\n", "line 2: \"#DIV/0!,1\" holds a spreadsheet error"},
           {"3 1\n#N/A 1\n", "line 2"},
           {"3;1\n#WERT!;#NV\n", "line 2"},
           {"3,1\n4,#REF!\n", "line 2"},
           {"r,theta,note\n3,1,\"open\n4,1,x\n", "line 2: a quote"},
           {"n/a,n/a\n3,1\n", "line 1: \"n/a\""},
           {"3,50%\n", "line 1: \"50%\""},
       }) {
    std::string message = "accepted";
    try {
      parse_points(text, "file");
    } catch (const Error& error) {
      message = error.what();
    }
    BOOST_TEST(contains(message, words), text << " gave: " << message);
  }
}

BOOST_AUTO_TEST_CASE(bins_are_read_as_points_are) {
  const auto outcome = [](std::string_view text) -> std::string {
    try {
      const BinnedSpectrum found = read_spectrum({"file", [&] { return std::exchange(text, {}); }},
                                                 [](const std::string&) {});
      return found.edges == std::vector{0.5, 2.0, 4.0} && found.photons == std::vector{7.5, 0.0}
                 ? "right"
                 : "wrong";
    } catch (const Error& error) {
      return error.what();
    }
  };
  for (const auto& [text, words] : std::vector<std::pair<std::string, std::string>>{
           {"0.5 2 7.5\n2 4 0", "right"},
           {"photons,high,low\n7.5,2,0.5\n0,4,2\n", "right"},
           {"E_lo (keV);E_hi (keV);error;Flux\n0,5;2;1;7,5\n2;4;1;0\n", "right"},
           {"# counts ENERG_LO ENERG_HI\n7.5 0.5 2\n0 2 4\n", "right"},
           {"Photons per bin\n0.5 2 7.5\n2 4 0", "right"},
           {"low,high,model\n0.5,2,7.5\n2,4,0", "right"},
           {"a,b,c\n0.5,2,7.5\n2,4,0", "right"},
           {"photons,a,b\n7.5,0.5,2\n", "line 1: the header"},
           {"n/a,n/a,n/a\n0.5,2,7.5\n", "line 1: \"n/a\""},
           {"low,high,photons\nn/a\n0.5,2,7.5\n", "line 2"},
           {"0.5,2,7.5,1\n", "line 1: there are 4 values"},
           {"0.5,2,7.5\n3,4,0\n", "line 2: the bins"},
           {"0.5,2,nan\n", "line 1: the bins"},
       }) {
    BOOST_TEST(contains(outcome(text), words), text << " gave: " << outcome(text));
  }
}

BOOST_AUTO_TEST_CASE(a_row_of_totals_and_a_long_silence_are_warned_of) {
  const auto warnings_of = [](std::string_view text) {
    std::string warnings;
    read_rows(
        {"file", [&] { return std::exchange(text, {}); }}, kPoints, [](const InputRow&) {},
        [&](const std::string& warning) { warnings += warning; });
    return warnings;
  };
  BOOST_TEST(warnings_of("name,r,theta\nsummit,3,1\nb,4,1\n").empty());
  BOOST_TEST(contains(warnings_of("name,r,theta\na,3,1\nb,4,1\nTotal,7,2\n"), "line 4: \"Total\""));
  std::string comments = "r,theta\n";
  for (int i = 0; i < 5000; ++i) comments += '#' + std::string(1000, 'x') + '\n';
  BOOST_TEST(contains(warnings_of(comments + "3,1\n"), "still reading"));
}

BOOST_AUTO_TEST_CASE(reports_keep_text_plain_and_numbers_exact) {
  const auto written = [](Format format) {
    std::ostringstream out;
    Report report(out, format, {"name", "x"});
    report.add({"=cmd(\"a\",b)", 0.1 + 0.2});
    report.add({"z", NAN});
    report.finish();
    return out.str();
  };
  BOOST_TEST(written(Format::kCsv) ==
             "name,x\n\"'=cmd(\"\"a\"\",b)\",0.30000000000000004\nz,nan\n");
  BOOST_TEST(written(Format::kJson) == R"json([
{"name": "=cmd(\"a\",b)", "x": 0.30000000000000004},
{"name": "z", "x": null}
]
)json");
  BOOST_TEST(written(Format::kTable) ==
             "name         x\n=cmd(\"a\",b)  0.30000000000000004\nz            nan\n");
}
