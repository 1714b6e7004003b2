#include "remote_core.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <boost/crc.hpp>
#include <charconv>

#include <tate3/field/error.hpp>
#include <tate3/hardware/detail/protocol.hpp>

namespace tate3::cli {
namespace {

namespace protocol = detail::protocol;

constexpr std::string_view load_again = "load the design again, with 'make program'";

/// Removes a number of so many digits from the front.
std::uint32_t take_number(std::string_view& digits, std::size_t count) {
  const std::string_view own = digits.substr(0, count);
  digits.remove_prefix(own.size());
  std::uint32_t number = 0;
  std::from_chars(own.data(), own.data() + own.size(), number, 16);
  return number;
}

std::string bytes_of(std::string_view digits) {
  std::string bytes;
  while (!digits.empty()) bytes += static_cast<char>(take_number(digits, 2));
  return bytes;
}

constexpr std::string_view hex_digits = "0123456789abcdef";
constexpr std::size_t longest_line = 4096;

bool is_hex(std::string_view line) {
  return !line.empty() && line.find_first_not_of(hex_digits) == std::string_view::npos;
}

/// If the line ends in the request's answer, its digits less the checksum. A message with its own
/// checksum at the end has the checksum 0. So has one that lacks that checksum's last zero bytes,
/// and so a line that is still arriving must not be judged.
std::optional<std::string> answer_in(std::string line, const std::string& request) {
  line.erase(0, line.find_last_not_of(hex_digits) + 1);
  if (line.size() <= protocol::number_digits || line.size() % 2 != 0) return std::nullopt;
  const std::string bytes = bytes_of(request + line);
  if (boost::crc<32, 0x04c11db7, 0xffffffff, 0, false, false>(bytes.data(), bytes.size()) != 0)
    return std::nullopt;
  return line.substr(0, line.size() - protocol::number_digits);
}

}  // namespace

RemoteCore::RemoteCore(std::string path, std::vector<int> bauds, Terminal::Seconds timeout)
    : port_(std::move(path), std::move(bauds)), timeout_(timeout) {
  const std::string answer = ask("");
  std::string_view digits = answer;
  const std::uint32_t version = take_number(digits, protocol::version_digits);
  const std::uint32_t clock_hz = take_number(digits, protocol::number_digits);
  if (version != protocol::version || clock_hz == 0) {
    throw Error(
        fmt::format("{}: its design has version {} of the protocol, and this tate3 has {}; write "
                    "the design with this tate3, and load it",
                    port_.path(), version, protocol::version));
  }
  identity_ = {clock_hz, bytes_of(digits)};
}

RemoteCore::Verdict RemoteCore::judge(const Point& p, const Point& q, const Gt& right) {
  std::string request;
  for (const Fq& word : {p.x(), p.y(), q.x(), q.y()}) request += protocol::digits_of(word);
  const auto words = right.value().c;
  const std::size_t size = words.size() * protocol::word_digits + protocol::number_digits;
  std::string answer = ask(request);
  if (answer.size() != size) answer = ask(request);  // Damage may have taken its last zeros.
  if (answer.size() != size)
    throw Error(fmt::format("{}: its answer is no pairing; {}", path(), load_again));

  std::string_view digits = answer;
  std::vector<std::string> wrong;
  for (std::size_t k = 0; k < words.size(); ++k) {
    if (!digits.starts_with(protocol::digits_of(words[k]))) wrong.push_back(fmt::format("c{}", k));
    digits.remove_prefix(protocol::word_digits);
  }
  return {wrong.empty() ? "" : fmt::format("e is wrong in {}", fmt::join(wrong, ", ")),
          take_number(digits, protocol::number_digits)};
}

Terminal::Seconds RemoteCore::on_the_line() const {
  constexpr double most_bits = 10 * 600;  // of a request and its answer
  return Terminal::Seconds(most_bits / port_.baud());
}

std::string RemoteCore::ask(const std::string& request) {
  const Terminal::Time deadline = Terminal::now() + timeout_ + on_the_line();
  Symptoms seen;
  while (Terminal::now() < deadline) {
    port_.write(':' + request + '\n', deadline);
    if (auto answer = listen(request, deadline, seen)) return std::move(*answer);
    if (!is_known()) port_.change_baud();
  }
  throw Error(fmt::format("{}: {}", path(), diagnosis(seen)));
}

std::optional<std::string> RemoteCore::listen(const std::string& request, Terminal::Time deadline,
                                              Symptoms& seen) {
  constexpr Terminal::Seconds moment(0.05);
  const Terminal::Time asked = Terminal::now();
  const Terminal::Seconds patience = timeout_ / 4 + on_the_line();
  const Terminal::Time ask_again = asked + std::min(pause_ + on_the_line(), patience);
  Terminal::Time until = ask_again;
  bool heard_other = false;
  std::string line;
  for (std::string bytes; !(bytes = port_.read(std::min(until, deadline))).empty();) {
    for (const char c : bytes) {
      if (c != '\n' && line.size() < longest_line) {
        line += c;
      } else if (auto answer = answer_in(line, request)) {
        return answer;
      } else if (!line.empty()) {
        (line.starts_with(':' + request) && line.size() <= request.size() + 2 ? seen.echo
                                                                              : seen.noise) = true;
        heard_other = true;
        line.clear();
      }
    }
    // An answer under way is waited for. After anything else, it asks again once the line is quiet.
    if (!heard_other && is_hex(line)) {
      until = Terminal::now() + patience;
    } else if (heard_other || !line.empty()) {
      until = std::min(ask_again, Terminal::now() + moment + on_the_line());
    }
  }

  if (heard_other) return std::nullopt;
  const bool fell_silent = until < deadline;
  if (auto answer = answer_in(line, request); answer && fell_silent) return answer;  // no newline
  if (line.empty()) {
    pause_ *= 2;  // A design at work ignores a request, but a slow emulator must not be flooded.
  } else if (!is_hex(line)) {
    seen.noise = true;
  } else if (fell_silent) {
    seen.stopped_after = line.size();
  } else {
    seen.trickling = true;
  }
  return std::nullopt;
}

std::string RemoteCore::diagnosis(const Symptoms& seen) const {
  const std::string bauds = fmt::to_string(fmt::join(port_.bauds(), " or "));
  const double seconds = timeout_.count();
  if (seen.echo) {
    return "the port echoes what is sent, and no design answers; look for a wire from TX to RX, or "
           "try the board's other port";
  }
  if (seen.noise && is_known()) {
    return "every answer is damaged; check the cable, and close any other program that reads the "
           "port";
  }
  if (seen.noise) {
    return fmt::format("what answers is no design of tate3 at {} baud; {}, or give its --baud",
                       bauds, load_again);
  }
  if (seen.stopped_after > 0) {
    return fmt::format(
        "it fell silent in mid-answer, after {} digits; check its power and its clock",
        seen.stopped_after);
  }
  if (seen.trickling) {
    return fmt::format(
        "it is too slow: its answer was still arriving after {} s; give a longer --timeout",
        seconds);
  }
  if (is_known()) {
    return fmt::format(
        "no answer in {} s, though it gave its name: it is too slow, or has stopped; "
        "give a longer --timeout",
        seconds);
  }
  return fmt::format(
      "no answer in {} s at {} baud; try the board's other port, give the design's "
      "--baud or a longer --timeout, or {}",
      seconds, bauds, load_again);
}

}  // namespace tate3::cli
