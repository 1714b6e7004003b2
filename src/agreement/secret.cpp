#include <openssl/crypto.h>

#include <tate3/agreement/secret.hpp>

namespace tate3 {

void wipe(void* memory, std::size_t size) { OPENSSL_cleanse(memory, size); }

SecretText to_hex(std::span<const std::uint8_t> bytes) {
  SecretText text;
  for (const int byte : bytes) {
    for (const int digit : {byte >> 4, byte & 15}) {
      text += static_cast<char>('0' + digit + (((9 - digit) >> 8) & ('a' - '0' - 10)));
    }
  }
  return text;
}

}  // namespace tate3
