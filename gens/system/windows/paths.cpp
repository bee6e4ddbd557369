#include "gens/system/paths.hpp"

#define WIN32_LEAN_AND_MEAN
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>
// This one needs the types of the one above.
#include <shellapi.h>

#include <memory>
#include <new>

namespace rapidtree::detail {
namespace {

std::string utf8_of(const std::wstring& wide) {
  constexpr std::size_t most_bytes_a_unit = 3;
  std::string text(most_bytes_a_unit * wide.size(), '\0');
  const int bytes =
      WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), text.data(),
                          static_cast<int>(text.size()), nullptr, nullptr);
  text.resize(static_cast<std::size_t>(bytes));
  return text;
}

}  // namespace

std::filesystem::path to_path(const std::string& name) {
  const int bytes = static_cast<int>(name.size());
  std::wstring wide(name.size(), L'\0');
  const int units = MultiByteToWideChar(CP_UTF8, 0, name.data(), bytes, wide.data(), bytes);
  wide.resize(static_cast<std::size_t>(units));
  return wide;
}

std::string from_path(const std::filesystem::path& path) { return utf8_of(path.native()); }

// `argv` has lost every letter that the system's code page lacks, so the line is read again.
std::vector<std::string> command_line(int /*argc*/, char** /*argv*/) {
  int count = 0;
  const std::unique_ptr<wchar_t*[], decltype(&LocalFree)> wide(
      CommandLineToArgvW(GetCommandLineW(), &count), &LocalFree);
  if (!wide) throw std::bad_alloc();
  std::vector<std::string> arguments;
  for (std::size_t i = 0; i < static_cast<std::size_t>(count); ++i)
    arguments.push_back(utf8_of(wide[i]));
  return arguments;
}

}  // namespace rapidtree::detail
