#include "assets.hpp"

#include <tate3/field/detail/immortal.hpp>

namespace tate3::hw {

std::string_view asset(std::string_view name) {
  static const auto& assets = detail::immortal<std::map<std::string_view, std::string_view>>({
#include "assets.inc"
  });
  return assets.at(name);
}

std::string filled(std::string_view name, const Substitutions& values) {
  std::string text;
  std::string_view rest = asset(name);
  for (std::size_t at = rest.find('@'); at != std::string_view::npos; at = rest.find('@')) {
    text += rest.substr(0, at);
    rest.remove_prefix(at + 1);
    const auto value = values.find(rest.substr(0, rest.find('@')));
    text += value == values.end() ? "@" : value->second;
    if (value != values.end()) rest.remove_prefix(value->first.size() + 1);
  }
  return text.append(rest);
}

}  // namespace tate3::hw
