#include "pkcs8.hpp"

#include <openssl/asn1.h>

#include <algorithm>

namespace tate3::wire {
namespace {

struct Element {
  std::uint8_t identifier = 0;  ///< 0 if it is malformed.
  View content{};
};

/// Takes one from the front.
Element take_element(View& der) {
  const std::uint8_t* content = der.data();
  long size = 0;
  int tag = 0;
  int tag_class = 0;
  constexpr int malformed_or_indefinite = 0x81;
  if (der.empty() || (ASN1_get_object(&content, &size, &tag, &tag_class, std::ssize(der)) &
                      malformed_or_indefinite) != 0) {
    der = {};
    return {};
  }
  const Element element{der[0], {content, static_cast<std::size_t>(size)}};
  der = {element.content.data() + element.content.size(), der.data() + der.size()};
  return element;
}

}  // namespace

Pkcs8 split_pkcs8(View der) {
  constexpr std::uint8_t sequence = 0x30;
  constexpr std::uint8_t implicit_key = 0x81;
  constexpr std::uint8_t explicit_key = 0xa1;  // as older releases of ring write it
  constexpr std::array<std::uint8_t, 3> version_2 = {V_ASN1_INTEGER, 1, 1};
  Pkcs8 same{{der.begin(), der.end()}, {}};
  const Element whole = take_element(der);
  if (whole.identifier != sequence || !der.empty() ||
      std::ranges::mismatch(version_2, whole.content).in1 != version_2.end()) {
    return same;
  }

  Element last;
  View others;
  for (View rest = whole.content; !rest.empty(); last = take_element(rest)) {
    others = whole.content.first(whole.content.size() - rest.size());
  }
  if (last.identifier == explicit_key) {
    View inner = last.content;
    last = take_element(inner);
    if (last.identifier != V_ASN1_BIT_STRING || !inner.empty()) return same;
  } else if (last.identifier != implicit_key) {
    return same;
  }
  if (last.content.empty() || last.content[0] != 0) return same;  // the count of unused bits

  const auto size = static_cast<int>(others.size());
  SecretBytes first(static_cast<std::size_t>(ASN1_object_size(1, size, V_ASN1_SEQUENCE)));
  std::uint8_t* content = first.data();
  ASN1_put_object(&content, 1, size, V_ASN1_SEQUENCE, V_ASN1_UNIVERSAL);
  std::ranges::copy(others, content);
  content[version_2.size() - 1] = 0;
  return {first, last.content.subspan(1)};
}

}  // namespace tate3::wire
