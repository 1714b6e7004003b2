// A command's files. No output may be one of its inputs, under any name.
#pragma once

#include "options.hpp"

namespace tate3::cli {

/// Notes a file, or "-", as an input. Throws Error if standard output is that file.
const std::string& input(const std::string& path);

/// write_files, as --force says. Throws Error if one of them is an input.
void write_outputs(const Arguments& arguments, std::span<const OutputFile> files);

/// To the file after -o, or for "-" to standard output.
void write_to_output(const Arguments& arguments, std::string_view content, bool secret,
                     const std::function<std::string()>& more = {});

void warn_if_others_can_read(const std::string& path);

/// A key or an identity, from its file.
template <class Key>
Key read_key(const std::string& path) {
  const SecretText text = read_key_text(input(path));
  Key key = about(path, [&] { return Key::from_pem(text); });
  bool secret = std::is_same_v<Key, SecretKey> || std::is_same_v<Key, Identity>;
  if constexpr (std::is_same_v<Key, KeyFile>) {
    secret = std::holds_alternative<SecretKey>(key.content) ||
             std::holds_alternative<Identity>(key.content);
  }
  if (secret) warn_if_others_can_read(path);
  return key;
}

}  // namespace tate3::cli
