#include <fmt/format.h>

#include "cli/console.hpp"
#include "files.hpp"

namespace tate3::cli {
namespace {

void run_identity(const Arguments& arguments) {
  const std::string name = output_name(arguments);
  const Identity identity = Identity::generate();
  write_outputs(arguments,
                std::array{OutputFile{name + ".pem", identity.to_pem(), true},
                           OutputFile{name + ".pub.pem", identity.public_identity().to_pem()}});
  note(fmt::format("Wrote {0}.pem (keep it secret) and {0}.pub.pem (for the others to trust).",
                   name));
}

}  // namespace

Command identity_command() {
  return {"identity",
          "-o NAME",
          "Make an Ed25519 identity, to sign keys with. It writes NAME.pem (mode 0600) and "
          "NAME.pub.pem",
          "tate3 identity -o bob",
          {{"output,o", "NAME", "the files' name, without an ending"}, force_option},
          run_identity};
}

}  // namespace tate3::cli
