#include "offline/input/lines.h"

#include <algorithm>

#include "lib/error.h"

namespace beyondkerr {

void LineSplitter::feed(std::string_view bytes) {
  const bool is_end = bytes.empty();
  undecoded_ += bytes;
  if (!encoding_ && undecoded_.size() < 4 && !is_end) return;
  if (!encoding_) encoding_ = Encoding::of(undecoded_);

  // Whole characters only: the first half of a UTF-16 pair waits for the second.
  std::size_t whole = undecoded_.size() - (is_end ? 0 : undecoded_.size() % encoding_->width);
  if (!is_end && encoding_->width == 2 && whole > 0 &&
      (undecoded_[whole - (encoding_->big_endian ? 2 : 1)] & 0xFC) == 0xD8)
    whole -= 2;
  text_ += encoding_->decode(undecoded_.substr(0, whole));
  undecoded_.erase(0, whole);

  std::size_t start = 0;
  for (std::size_t i = 0; i < text_.size(); ++i) {
    if (text_[i] != '\r' && text_[i] != '\n') continue;
    if (!(follows_return_ && i == start && text_[i] == '\n'))
      emit(std::string_view(text_).substr(start, i - start));
    follows_return_ = text_[i] == '\r';
    start = i + 1;
  }
  text_.erase(0, start);
  if (text_.size() > kLongestLine || (is_end && !text_.empty())) emit(text_);
}

void LineSplitter::emit(std::string_view line) {
  if (line.size() > kLongestLine) {
    throw Error(Status::kBadArgument, origin_ + " has a line longer than the limit of 1 MiB");
  }
  if (std::all_of(line.begin(), line.end(), [](char c) { return (c & 0x80) == 0; }))
    return take_(line);
  // A no-break space, or a byte-order mark, which a file that was joined on has too.
  while (line.starts_with("\xEF\xBB\xBF")) line.remove_prefix(3);
  std::string plain(line);
  for (const std::string_view blank : {"\xC2\xA0", "\xEF\xBB\xBF"}) {
    for (std::size_t at = 0; (at = plain.find(blank, at)) != std::string::npos;) {
      plain.replace(at, blank.size(), blank.size(), ' ');
    }
  }
  take_(plain);
}

}  // namespace beyondkerr
