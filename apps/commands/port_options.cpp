#include "port_options.hpp"

#include <fmt/format.h>

#include <tate3/hardware/detail/protocol.hpp>

namespace tate3::cli {
namespace {

constexpr double usual_timeout = 10;

}  // namespace

std::vector<Option> with_port_options(std::vector<Option> own) {
  own.insert(
      own.end(),
      {{"port", "DEVICE", "the serial port of a board or an emulator with a generated design"},
       {"baud", "N", fmt::format("its rate; by default {}", detail::protocol::usual_baud)},
       {"timeout", "SECONDS",
        fmt::format("how long an answer may take; by default {}", usual_timeout)}});
  return own;
}

RemoteCore remote_core(const Arguments& arguments) {
  const auto baud =
      arguments.integer("baud", 50, 250'000'000).value_or(detail::protocol::usual_baud);
  const auto timeout =
      arguments.has("timeout") ? detail::number<double>(arguments.text("timeout")) : usual_timeout;
  if (!(timeout > 0 && timeout <= 86'400))
    throw arguments.refusal("timeout", "a number above 0, up to 86400");
  return {arguments.required("port"), static_cast<int>(baud), Terminal::Seconds(*timeout)};
}

}  // namespace tate3::cli
