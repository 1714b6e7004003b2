#include "cli/console.hpp"
#include "cli/unicode.hpp"
#include "files.hpp"

namespace tate3::cli {
namespace {

SharedKey shared_key(const Arguments& arguments) {
  const std::string own_path = arguments.required("key");
  if (arguments.operands.empty()) throw UsageError("the two peers' .pub files are needed");
  const auto own = read_key<SecretKey>(own_path);
  std::vector<PublicKey> keys;
  for (const std::string& path : arguments.operands) keys.push_back(read_key<PublicKey>(path));
  AgreementOptions options = {session(arguments)};
  for (const std::string& path : arguments.all("trust"))
    options.trusted.push_back(read_key<PublicIdentity>(path));

  try {
    return agree(own, keys, options);
  } catch (const AgreementError& error) {
    using Reason = AgreementError::Reason;
    if (error.reason() == Reason::peer_count) throw;
    std::string message =
        (error.index() ? arguments.operands[*error.index()] : own_path) + ": " + error.what();
    if (error.reason() == Reason::signed_key) message += "; name each peer's with --trust";
    if (error.reason() == Reason::other_session) {
      const PublicKey& key = error.index() ? keys[*error.index()] : own.public_key();
      message +=
          ": " + spelled_out(key.endorsement()->session) + ", not " + spelled_out(options.session);
    }
    throw Error(message);
  }
}

void run_agree(const Arguments& arguments) {
  const SharedKey key = shared_key(arguments);
  if (arguments.has("output")) {
    write_to_output(arguments, SecretText(key.bytes().begin(), key.bytes().end()), true);
  } else {
    write(to_hex(key.bytes()) + '\n');
  }
  note("Fingerprint, to compare with the other two: " + key.fingerprint());
  note(broken_field);
}

}  // namespace

Command agree_command() {
  return {
      "agree",
      "--key NAME.key PUB PUB",
      "Compute the key that three parties share. It prints 64 hex digits, and on standard error a "
      "fingerprint to compare. Your own public key is skipped, so *.pub works",
      "tate3 agree --key alice.key bob.pub carol.pub\n"
      "tate3 agree --key bob-signed.key *-signed.pub --session 'Monday call' \\\n"
      "  --trust alice.pub.pem --trust carol.pub.pem",
      {{"key", "FILE", "your secret key"},
       {"session", "TEXT", "text that all three give, and that the key is bound to"},
       {"trust", "FILE", "a peer's public identity; with any, all three keys must be signed", true},
       {"output,o", "FILE", "write the 32 bytes to FILE (mode 0600) instead; - is standard output"},
       force_option},
      run_agree,
      true};
}

}  // namespace tate3::cli
