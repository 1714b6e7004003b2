// What the other files of this layer need of identities.
#pragma once

#include "wire.hpp"

namespace tate3::wire {

inline constexpr std::string_view identity_label = "PRIVATE KEY";
inline constexpr std::string_view public_identity_label = "PUBLIC KEY";

using Signature = decltype(Endorsement::signature);

Signature sign(const Identity& identity, View message);
bool verify(const PublicIdentity& signer, View message, const Signature& signature);

/// Throws Error unless RFC 8032, section 5.1.3, decodes its bytes. So does verify.
void require_canonical(const PublicIdentity& signer);

/// From DER. They throw Error.
Identity decode_identity(View der);
PublicIdentity decode_public_identity(View der);

}  // namespace tate3::wire
