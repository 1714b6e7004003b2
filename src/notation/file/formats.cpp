#include "formats.hpp"

#include <fmt/format.h>

#include <array>

namespace tate3::text {

std::string binary_format(std::string_view start) {
  using namespace std::string_view_literals;
  struct Signature {
    std::string_view magic, name, cure;
  };
  constexpr auto as_csv = "save its table as CSV"sv;
  constexpr std::array<Signature, 13> signatures = {{
      {"\x1f\x8b", "gzip", "unpack it with gunzip, or pipe it through zcat"},
      {"BZh91AY&SY", "bzip2", "unpack it with bunzip2, or pipe it through bzcat"},
      {"\xfd\x37zXZ", "xz", "unpack it with unxz, or pipe it through xzcat"},
      {"\x28\xb5\x2f\xfd", "zstd", "unpack it with unzstd, or pipe it through zstdcat"},
      {"PK\x03\x04", "a workbook (.xlsx, .ods) or another zip file", "save it as CSV, or unzip it"},
      {"\xd0\xcf\x11\xe0", "a workbook (.xls) or another Office file", as_csv},
      {"PAR1\x15", "Parquet", as_csv},
      {"ARROW1\0"sv, "Arrow or Feather", as_csv},
      {"SQLite format 3\0"sv, "an SQLite database", as_csv},
      {"\x93NUMPY", "NumPy's .npy", as_csv},
      {"\x80\x04\x95", "a Python pickle", as_csv},
      {"\x80\x05\x95", "a Python pickle", as_csv},
      {"%PDF-1.", "PDF", "save it as plain text"},
  }};
  for (const auto& [magic, name, cure] : signatures) {
    if (start.starts_with(magic)) return fmt::format("this is {}, not text; {}", name, cure);
  }
  return "";
}

std::string_view markup_advice(std::string_view line) {
  if (line.starts_with('<')) return "; XML and HTML are not read, so save the table as CSV";
  // Brackets before anything but a string or an object are PARI's or Sage's.
  const std::size_t first = line.find_first_not_of("[ \t");
  const bool json = first == std::string_view::npos
                        ? !line.empty()
                        : line[first] == '{' || (first > 0 && line[first] == '"');
  return json ? "; JSON is not read, so write each row as a line of CSV, as jq's @csv does" : "";
}

}  // namespace tate3::text
