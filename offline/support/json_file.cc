#include "offline/support/json_file.h"

#include "offline/support/atomic_file.h"

namespace beyondkerr {

void use_json_file(const std::string& path, const std::string& format, int version,
                   const std::function<void(const Json&)>& use) {
  const std::string text = to_utf8(read_file(path));
  try {
    // The parser's time grows as the square of their number. Our own files have a few hundred.
    int entries = 0;
    const Json document = Json::parse(text, [&](int depth, Json::parse_event_t event, const Json&) {
      if (depth > kDeepestNesting) throw std::runtime_error("it is nested deeper than 32 levels");
      if (event == Json::parse_event_t::key || event == Json::parse_event_t::object_start)
        ++entries;
      if (entries > 10000) throw std::runtime_error("it has more than 10000 keys and objects");
      return true;
    });
    if (!document.is_object() || document.value("format", "") != format) {
      throw std::runtime_error("its \"format\" is not " + in_quotes(format));
    }
    const double found = document.at("format_version").get<double>();
    if (found > version) {
      throw Error(Status::kUnsupported, "its format version " + to_text(found) +
                                            " is newer than this program's; upgrade BeyondKerr");
    }
    use(document);
  } catch (const Error& error) {
    throw Error(error.status(), quoted_path(path) + ": " + error.what());
  } catch (const std::runtime_error& error) {
    throw Error(Status::kBadTable, quoted_path(path) + ": " + error.what());
  } catch (const Json::exception& error) {
    throw Error(Status::kBadTable,
                quoted_path(path) + " is damaged or cut short: " + in_quotes(error.what(), 200));
  }
}

std::string compact(const Json& document) { return document.dump(); }

void write_json_file(const std::filesystem::path& path, const Json& document, int indent) {
  write_atomically(path, document.dump(indent) + '\n');
}

}  // namespace beyondkerr
