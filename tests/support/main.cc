// Boost.Test's start-up, with a JUnit report where Bazel asks for one.
#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <fstream>

boost::unit_test::test_suite* init_unit_test_suite(int /*argc*/, char** /*argv*/) {
  using namespace boost::unit_test;
  unit_test_log.set_threshold_level(OF_CLF, log_messages);
  if (const char* path = std::getenv("XML_OUTPUT_FILE")) {
    static auto* const kReport = new std::ofstream(path);
    *kReport << std::unitbuf;
    unit_test_log.add_format(OF_JUNIT);
    unit_test_log.set_stream(OF_JUNIT, *kReport);
    unit_test_log.set_threshold_level(OF_JUNIT, log_all_errors);
  }
  return nullptr;
}
