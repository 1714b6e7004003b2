#include <fmt/format.h>
#include <fmt/ranges.h>

#include <tate3/hardware/detail/protocol.hpp>

namespace tate3::detail::protocol {

std::string digits_of(const Fq& word) {
  const std::string bytes = fmt::format("{:02x}", fmt::join(word.to_bytes(), ""));
  return bytes.substr(bytes.size() - word_digits);
}

}  // namespace tate3::detail::protocol
