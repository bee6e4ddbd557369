#include "gens/languages/grammar/spaced_writer.hpp"

#include <cstring>

namespace rapidtree::detail::g4 {

SpacedWriter::SpacedWriter(const Vocabulary& vocabulary,
                           const std::vector<std::optional<TokenType>>& types)
    : is_token_(types.size()), texts_of_(types.size()) {
  for (std::size_t symbol = 0; symbol < types.size(); ++symbol) {
    const std::optional<TokenType> type = types[symbol];
    if (!type) continue;
    is_token_[symbol] = 1;
    if (*type == 0) {
      end_of_file_ = static_cast<SymbolId>(symbol);
      continue;
    }
    texts_of_[symbol].first = static_cast<std::uint32_t>(texts_.size());
    for (const TokenText& token : vocabulary.texts(*type)) {
      texts_.push_back({static_cast<std::uint32_t>(bytes_.size()),
                        static_cast<std::uint32_t>(token.text.size() + 1)});
      bytes_ += token.text + ' ';
      ++texts_of_[symbol].count;
    }
  }
  bytes_.append(block_bytes, ' ');
}

std::optional<std::string> SpacedWriter::write(const TreeData& tree) const {
  thread_local std::vector<char> buffer_of_thread;
  std::vector<char>& buffer = buffer_of_thread;
  std::size_t length = 0;
  bool has_ended = false;
  bool is_as_drawn = true;
  for_each_marked(tree, is_token_, [&](NodeIndex node) {
    const Range choices = texts_of_[tree.id(node)];
    const Word value = tree.words[node];
    if (has_ended || choices.count == 0 || value < Vocabulary::plain_values) {
      has_ended = true;
      is_as_drawn = is_as_drawn && tree.id(node) == end_of_file_;
      return;
    }
    const Range text = texts_[choices.first + Vocabulary::index_for(value, choices.count)];
    const std::size_t room = length + text.count + block_bytes;
    if (room > buffer.size()) buffer.resize(2 * room);
    for (std::size_t done = 0; done < text.count; done += block_bytes)
      std::memcpy(&buffer[length + done], &bytes_[text.first + done], block_bytes);
    length += text.count;
  });
  if (!is_as_drawn) return std::nullopt;
  return length == 0 ? std::string() : std::string(buffer.data(), length - 1);
}

}  // namespace rapidtree::detail::g4
