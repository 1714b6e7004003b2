// Version 2 of PKCS#8 (RFC 5958) ends with the public key. OpenSSL 3.0 refuses it.
#pragma once

#include "wire.hpp"

namespace tate3::wire {

struct Pkcs8 {
  SecretBytes version_1;
  std::optional<View> public_key;  ///< Within the input.
};

/// What is no key of version 2 comes back as it is. Call it within an OpenSslTask.
Pkcs8 split_pkcs8(View der);

}  // namespace tate3::wire
