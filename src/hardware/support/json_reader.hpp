// Reads a user's JSON strictly: every refusal names its key, and no key is ignored.
#pragma once

#include <nlohmann/json.hpp>
#include <optional>

#include <tate3/field/error.hpp>

namespace tate3::hw {

/// Throws Error if it is no JSON, or has a key twice in one object.
nlohmann::ordered_json parse_json(std::string_view text);

/// A value, and the keys that lead to it. Each reading throws Error if it is of another kind.
struct JsonValue {
  const nlohmann::ordered_json* json;
  std::string path{};

  /// It must be an object, with no other keys than these.
  void allow(std::initializer_list<std::string_view> keys) const;
  std::optional<JsonValue> find(const std::string& key) const;
  JsonValue operator[](const std::string& key) const;

  std::vector<JsonValue> list(std::size_t most) const;
  bool flag() const;
  double number(double least, double most) const;
  int integer(int least, int most) const;
  /// Of up to `most` letters, digits and these `signs`, and with a letter or a digit among them.
  std::string text(std::size_t most, std::string_view signs) const;
  /// The place of the one that it is, in capitals or not.
  std::size_t choice(const std::vector<std::string>& words) const;

  /// "KEY takes …, not …".
  Error refusal(std::string_view takes) const;
};

}  // namespace tate3::hw
