// Key files and identities. Whatever is accepted is written back as the same key.
#include <openssl/sha.h>

#include "agreement/armor.hpp"
#include "fuzz.hpp"

void tate3::fuzz::run(char mode, std::string_view input) {
  // Most modes take the input as a body, and add what a fuzzer cannot guess.
  constexpr std::array labels = {"TATE3 PUBLIC KEY", "TATE3 SECRET KEY", "PRIVATE KEY",
                                 "PUBLIC KEY"};
  const auto kind = static_cast<unsigned char>(mode) % (labels.size() + 1);
  SecretText text(input);
  if (kind < labels.size()) {
    SecretBytes body(input.begin(), input.end());
    std::array<std::uint8_t, SHA256_DIGEST_LENGTH> digest{};
    SHA256(body.data(), body.size(), digest.data());
    if (kind < 2) body.insert(body.end(), digest.begin(), digest.begin() + 8);
    text = wire::armor(labels[kind], body);
  }

  const auto written = [](const KeyFile& file) {
    return std::visit([](const auto& key) { return SecretText(key.to_pem()); }, file.content);
  };
  if (const auto file = attempt([&] { return KeyFile::from_pem(text); })) {
    require(written(KeyFile::from_pem(written(*file))) == written(*file));
    require(kind >= 2 || written(*file) == text);
  }
}
