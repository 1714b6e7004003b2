// Identities, on OpenSSL's Ed25519.
#include <openssl/x509.h>

#include "armor.hpp"
#include "ed25519.hpp"

namespace tate3 {
namespace {

using wire::require_openssl;

template <class T>
using Owned = std::unique_ptr<T, void (*)(T*)>;
using Key = Owned<EVP_PKEY>;

Key own(EVP_PKEY* key) {
  require_openssl(key != nullptr, "make an Ed25519 key");
  return {key, EVP_PKEY_free};
}

Key to_openssl(const Identity& identity) {
  const SecretBytes& seed = detail::Access::inner(identity);
  return own(EVP_PKEY_new_raw_private_key(EVP_PKEY_ED25519, nullptr, seed.data(), seed.size()));
}

Key to_openssl(const PublicIdentity& identity) {
  const auto& bytes = identity.bytes();
  return own(EVP_PKEY_new_raw_public_key(EVP_PKEY_ED25519, nullptr, bytes.data(), bytes.size()));
}

Identity private_half(const Key& key) {
  std::size_t size = 32;
  SecretBytes seed(size);
  require_openssl(EVP_PKEY_get_raw_private_key(key.get(), seed.data(), &size) == 1, "export a key");
  return detail::Access::wrap<Identity>(seed);
}

PublicIdentity public_half(const Key& key) {
  PublicIdentity::Bytes bytes{};
  std::size_t size = bytes.size();
  require_openssl(EVP_PKEY_get_raw_public_key(key.get(), bytes.data(), &size) == 1, "export a key");
  return PublicIdentity(bytes);
}

/// `read` is one of OpenSSL's d2i functions.
template <class Read>
Key from_der(wire::View der, Read read) {
  const std::uint8_t* next = der.data();
  Key key(der.empty() ? nullptr : read(nullptr, &next, static_cast<long>(der.size())),
          EVP_PKEY_free);
  ERR_clear_error();
  if (!key || next != der.data() + der.size())
    throw Error("the identity is damaged: it is not valid DER");
  if (EVP_PKEY_get_id(key.get()) != EVP_PKEY_ED25519) {
    const char* kind = EVP_PKEY_get0_type_name(key.get());
    throw Error(fmt::format("an identity must be an Ed25519 key, and this one is {}",
                            kind != nullptr ? kind : "of another kind"));
  }
  return key;
}

/// `write` is one of OpenSSL's i2d functions.
template <class T, class Write>
SecretBytes to_der(const T* value, Write write) {
  const int size = value != nullptr ? write(value, nullptr) : 0;
  require_openssl(size > 0, "encode a key");
  SecretBytes der(static_cast<std::size_t>(size));
  std::uint8_t* next = der.data();
  require_openssl(write(value, &next) == size, "encode a key");
  return der;
}

}  // namespace

Identity Identity::generate() {
  return private_half(own(EVP_PKEY_Q_keygen(nullptr, nullptr, "ED25519")));
}

PublicIdentity Identity::public_identity() const { return public_half(to_openssl(*this)); }

SecretText Identity::to_pem() const {
  const Owned<PKCS8_PRIV_KEY_INFO> info(EVP_PKEY2PKCS8(to_openssl(*this).get()),
                                        PKCS8_PRIV_KEY_INFO_free);
  return wire::armor(wire::identity_label, to_der(info.get(), i2d_PKCS8_PRIV_KEY_INFO));
}

std::string PublicIdentity::to_pem() const {
  return std::string(
      wire::armor(wire::public_identity_label, to_der(to_openssl(*this).get(), i2d_PUBKEY)));
}

Identity wire::decode_identity(View der) { return private_half(from_der(der, d2i_AutoPrivateKey)); }
PublicIdentity wire::decode_public_identity(View der) {
  return public_half(from_der(der, d2i_PUBKEY));
}

wire::Signature wire::sign(const Identity& identity, View message) {
  const Owned<EVP_MD_CTX> context(EVP_MD_CTX_new(), EVP_MD_CTX_free);
  Signature signature{};
  std::size_t size = signature.size();
  require_openssl(context &&
                      EVP_DigestSignInit(context.get(), nullptr, nullptr, nullptr,
                                         to_openssl(identity).get()) == 1 &&
                      EVP_DigestSign(context.get(), signature.data(), &size, message.data(),
                                     message.size()) == 1,
                  "sign");
  return signature;
}

bool wire::verify(const PublicIdentity& signer, View message, const Signature& signature) {
  const Owned<EVP_MD_CTX> context(EVP_MD_CTX_new(), EVP_MD_CTX_free);
  require_openssl(context && EVP_DigestVerifyInit(context.get(), nullptr, nullptr, nullptr,
                                                  to_openssl(signer).get()) == 1,
                  "check a signature");
  const int verdict = EVP_DigestVerify(context.get(), signature.data(), signature.size(),
                                       message.data(), message.size());
  ERR_clear_error();
  return verdict == 1;
}

}  // namespace tate3
