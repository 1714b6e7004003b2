#include <openssl/evp.h>
#include <openssl/sha.h>

#include <tate3/agreement/keys.hpp>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/vectors.hpp"

namespace tate3::test {
namespace {

using Body = std::vector<std::uint8_t>;

constexpr std::array key_files = {"alice.key",      "alice.pub", "bob-signed.key",
                                  "bob-signed.pub", "carol.key", "carol-signed.pub"};

std::string rewritten(const std::string& text) {
  return std::visit([](const auto& key) { return std::string(key.to_pem()); },
                    KeyFile::from_pem(text).content);
}

/// Where the base64 starts and ends.
std::pair<std::size_t, std::size_t> body_range(const std::string& text) {
  return {text.find('\n') + 1, text.find("\n-----END")};
}

Body body_of(const std::string& text) {
  const auto [first, last] = body_range(text);
  const std::string digits = replaced(text.substr(first, last - first), "\n", "");
  Body body(digits.size());
  const int size = EVP_DecodeBlock(body.data(), Body(digits.begin(), digits.end()).data(),
                                   static_cast<int>(digits.size()));
  body.resize(static_cast<std::size_t>(size - std::ranges::count(digits, '=')));
  return body;
}

std::string with_body(std::string text, const Body& body) {
  Body digits(2 * body.size() + 4);
  const int size = EVP_EncodeBlock(digits.data(), body.data(), static_cast<int>(body.size()));
  const auto [first, last] = body_range(text);
  return text.replace(first, last - first, std::string(digits.begin(), digits.begin() + size));
}

/// A fixture whose fields are changed, with the checksum made right again.
template <class Change>
std::string forged(const std::string& name, Change change) {
  Body body = body_of(key_text(name));
  body.resize(body.size() - 8);
  change(body);
  std::array<std::uint8_t, SHA256_DIGEST_LENGTH> digest{};
  SHA256(body.data(), body.size(), digest.data());
  std::copy_n(digest.begin(), 8, std::back_inserter(body));
  return with_body(key_text(name), body);
}

TEST_CASE("every file of format version 1 opens, and is written back byte for byte") {
  std::size_t count = 0;
  for (const auto& entry : std::filesystem::directory_iterator(data_path("keys/v1"))) {
    CHECK(rewritten(contents(entry)) == contents(entry));
    ++count;
  }
  CHECK(count == 18);
  CHECK(SecretKey::from_pem(key_text("bob-signed.key")).public_key().to_pem() ==
        key_text("bob-signed.pub"));
  CHECK(Identity::from_pem(key_text("bob.pem")).public_identity().to_pem() ==
        key_text("bob.pub.pem"));
}

TEST_CASE("a signature is the one that openssl makes") {
  const SecretKey key = SecretKey::from_pem(key_text("bob.key"));
  CHECK(
      std::string(key.signed_by(Identity::from_pem(key_text("bob.pem")), "Monday call").to_pem()) ==
      key_text("bob-signed.key"));
}

TEST_CASE("flipping any one bit of the body is refused, in its bytes or in its base64") {
  for (const char* name : key_files) {
    const std::string text = key_text(name);
    const Body body = body_of(text);
    REQUIRE(rewritten(with_body(text, body)) == text);
    for (std::size_t bit = 0; bit < 8 * body.size(); ++bit) {
      Body damaged = body;
      damaged[bit / 8] ^= static_cast<std::uint8_t>(1 << (bit % 8));
      CHECK_REFUSED(KeyFile::from_pem(with_body(text, damaged)), "checksum does not match");
    }
    const auto [first, last] = body_range(text);
    for (std::size_t bit = 8 * first; bit < 8 * last + 8; ++bit) {
      std::string damaged = text;
      damaged[bit / 8] = static_cast<char>(damaged[bit / 8] ^ (1 << (bit % 8)));
      CHECK_REFUSED(KeyFile::from_pem(damaged), "damaged");
    }
  }
}

TEST_CASE("a key cut off anywhere is refused, and no message holds a part of it") {
  for (const char* name : {"bob-signed.key", "bob.pem"}) {
    const std::string text = key_text(name);
    const std::size_t first = body_range(text).first;
    const std::size_t last = body_range(text).second;
    for (std::size_t cut = 1; cut + 1 < text.size(); ++cut) {
      for (const std::string& part : {text.substr(0, cut), text.substr(cut),
                                      text.substr(0, 20) + text.substr(std::max(cut, first))}) {
        const std::string message = refusal([&] { KeyFile::from_pem(part); });
        REQUIRE(message != "accepted");
        for (std::size_t i = first; i + 6 < last; i += 3)
          REQUIRE(message.find(text.substr(i, 6)) == std::string::npos);
      }
    }
    CHECK_REFUSED(KeyFile::from_pem(text.substr(0, last)), "cut off: it has no END line");
    CHECK_REFUSED(KeyFile::from_pem(text.substr(first)), "cut off: it has no BEGIN line");
  }
}

TEST_CASE("text around the block, and white space within it, are skipped") {
  const std::string text = key_text("bob-signed.pub");
  CHECK(rewritten("Here is my key:\n\n" + text + "\nBob\n") == text);
  CHECK(rewritten(replaced(text, "\n", " \r\n\t\r\n  ")) == text);
  CHECK(rewritten(replaced(text, "\n", "")) == text);
  CHECK_REFUSED(KeyFile::from_pem(text + text), "more than one key");
}

TEST_CASE("the wrong kind of file is named") {
  CHECK_REFUSED(SecretKey::from_pem(key_text("bob.pub")),
                "this is a public key (.pub), where a secret key");
  CHECK_REFUSED(PublicKey::from_pem(key_text("bob.key")),
                "this is a secret key (.key), where a public key");
  CHECK_REFUSED(Identity::from_pem(key_text("bob.pub.pem")), "this is a public identity");
  CHECK_REFUSED(PublicIdentity::from_pem(key_text("bob.pem")), "this is a private identity");
  CHECK_REFUSED(KeyFile::from_pem(""), "empty");
  CHECK_REFUSED(KeyFile::from_pem("hello"), "not a key file");
  const auto relabelled = [](const char* name, const char* from, const char* to) {
    return KeyFile::from_pem(replaced(key_text(name), from, to));
  };
  CHECK_REFUSED(relabelled("bob.key", "SECRET", "PUBLIC"), "not of the kind that its label says");
  CHECK_REFUSED(relabelled("bob.pem", "PRIVATE KEY", "CERTIFICATE"), "\"CERTIFICATE\"");
  CHECK_REFUSED(relabelled("bob.pem", "PRIVATE", "ENCRYPTED PRIVATE"), "encrypted");
  CHECK_REFUSED(relabelled("bob.pem", "PRIVATE", "PUBLIC"), "not valid DER");
  CHECK_REFUSED(relabelled("bob.pub.pem", "K2Vw", "K2Vu"), "this one is X25519");
}

TEST_CASE("an identity in version 2 of PKCS#8 is read, and its public half checked") {
  const Body first = body_of(key_text("bob.pem"));
  const Body spki = body_of(key_text("bob.pub.pem"));
  const Body attributes =
      GENERATE(Body(), Body{0xa0, 0x09, 0x30, 0x07, 0x06, 0x01, 0x2a, 0x31, 0x02, 0x0c, 0x00});
  for (const Body& tag : {Body{0x81, 0x21, 0}, Body{0xa1, 0x23, 0x03, 0x21, 0}}) {
    Body second = first;
    for (const Body& part : {attributes, tag, Body(spki.end() - 32, spki.end())})
      std::ranges::copy(part, std::back_inserter(second));
    second[1] = static_cast<std::uint8_t>(second.size() - 2);
    second[4] = 1;
    CHECK(rewritten(with_body(key_text("bob.pem"), second)) == key_text("bob.pem"));
    second.back() ^= 1;
    CHECK_REFUSED(rewritten(with_body(key_text("bob.pem"), second)), "public half");
    second.pop_back();
    CHECK_REFUSED(rewritten(with_body(key_text("bob.pem"), second)), "not valid DER");
  }
}

TEST_CASE("another tool's key is named, with what to do, but may be mentioned beside one of ours") {
  CHECK_REFUSED(Identity::from_pem(replaced(key_text("bob.pem"), "PRIVATE", "OPENSSH PRIVATE")),
                "an OpenSSH private key, which tate3 cannot use; `tate3 identity");
  CHECK_REFUSED(PublicIdentity::from_pem("ssh-ed25519 AAAAC3NzaC1lZDI1NTE5 bob\n"),
                "an OpenSSH public key");
  CHECK(rewritten("not my ssh-ed25519 key\n" + key_text("bob.pub")) == key_text("bob.pub"));
}

TEST_CASE("a signer that RFC 8032 does not decode is refused") {
  const auto encoding = [](std::uint8_t first, std::uint8_t middle, std::uint8_t last) {
    PublicIdentity::Bytes bytes;
    bytes.fill(middle);
    bytes.front() = first;
    bytes.back() = last;
    return PublicIdentity(bytes);
  };
  // y = p + 1 and y = p; a sign on x = 0, at y = 1 and y = −1; and y = 2, which has no x.
  for (const PublicIdentity& signer :
       {encoding(0xee, 0xff, 0x7f), encoding(0xed, 0xff, 0x7f), encoding(1, 0, 0x80),
        encoding(0xec, 0xff, 0xff), encoding(2, 0, 0)}) {
    CHECK_REFUSED(PublicIdentity::from_pem(signer.to_pem()), "no canonical encoding");
    CHECK_REFUSED(PublicKey(Point::generator(), Endorsement{signer, "", {1}}),
                  "no canonical encoding");
  }
  for (int i = 0; i < 32; ++i)
    CHECK_NOTHROW(PublicIdentity::from_pem(Identity::generate().public_identity().to_pem()));
}

TEST_CASE("a body with a right checksum is still checked") {
  const auto read = [](const char* name, auto change) {
    return KeyFile::from_pem(forged(name, change));
  };
  CHECK(read("bob.pub", [](Body&) {}).version == 1);
  CHECK_REFUSED(read("bob.pub", [](Body& b) { b[0] = 2; }), "format version 2");
  CHECK_REFUSED(read("bob.pub", [](Body& b) { b[1] = 7; }), "suite 7");
  CHECK_REFUSED(read("bob.pub", [](Body& b) { b.pop_back(); }), "ends too soon");
  CHECK_REFUSED(read("bob.pub", [](Body& b) { b.push_back(0); }), "bytes after its value");
  CHECK_REFUSED(read("bob.pub", [](Body& b) { std::fill(b.begin() + 3, b.end(), 0); }),
                "O cannot be");
  CHECK_REFUSED(read("bob.key", [](Body& b) { std::fill(b.begin() + 3, b.end(), 0); }),
                "0 cannot be");
  CHECK_REFUSED(read("bob.key", [](Body& b) { b[3] = 0xff; }), "not below the group order");
  CHECK_REFUSED(read("bob-signed.pub", [](Body& b) { b[3] ^= 3; }), "signature is not valid");
  CHECK_REFUSED(read("bob-signed.key", [](Body& b) { b[9] ^= 1; }), "signature is not valid");

  for (const Row& row : rows("invalid_points.txt")) {
    if (row[0] != "subgroup")
      continue;  // A key holds only x, and the others' x may be on the curve.
    const auto plant = [&](Body& b) { std::ranges::copy(fq(row[1]).to_bytes(), b.begin() + 4); };
    CHECK_REFUSED(read("bob.pub", plant), "not in the subgroup");
  }
  const auto plant_x_squared = [](Body& b) {
    std::ranges::copy(Fq::from_trits({0, 0, 1}).to_bytes(), b.begin() + 4);
  };
  CHECK_REFUSED(read("bob.pub", plant_x_squared), "not on the curve");
}

}  // namespace
}  // namespace tate3::test
