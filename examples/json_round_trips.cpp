// Lists and pairs: nlohmann::json must read back what it writes, as text, CBOR and MessagePack.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <nlohmann/json.hpp>

#include <rapidtree/rapidcheck.hpp>

namespace {

namespace rt = rapidtree;
using Json = nlohmann::json;

struct Key {
  std::string text;
};

rc::Gen<Json> documents() {
  using namespace rt::gen;
  const auto texts = rc::gen::container<std::string>(rc::gen::inRange<char>(1, 127));
  return ast<Json>(
      leaf("null", [] { return Json(); }),
      leaf("boolean", rc::gen::arbitrary<bool>(), [](bool truth) { return Json(truth); }),
      leaf("integer", rc::gen::arbitrary<std::int64_t>(), [](std::int64_t n) { return Json(n); }),
      leaf("real", rc::gen::arbitrary<double>(), [](double real) { return Json(real); }),
      leaf("string", texts, [](const std::string& text) { return Json(text); }),
      leaf("key", texts, [](std::string text) { return Key{std::move(text)}; }),
      node("array", [](const std::vector<Json>& items) { return Json(items); }),
      node("object", [](const std::vector<std::pair<Key, Json>>& members) {
        Json object = Json::object();
        for (const auto& [key, value] : members) object[key.text] = value;
        return object;
      }));
}

RC_GTEST_PROP(JsonRoundTrip, ThroughText, ()) {
  const Json document = *documents();
  rt::track_coverage(rt::gen::last_ast_tree());
  RC_ASSERT(Json::parse(document.dump()).dump() == document.dump());
}

RC_GTEST_PROP(JsonRoundTrip, ThroughCbor, ()) {
  const Json document = *documents();
  RC_ASSERT(Json::from_cbor(Json::to_cbor(document)).dump() == document.dump());
}

RC_GTEST_PROP(JsonRoundTrip, ThroughMessagePack, ()) {
  const Json document = *documents();
  RC_ASSERT(Json::from_msgpack(Json::to_msgpack(document)).dump() == document.dump());
}

}  // namespace
