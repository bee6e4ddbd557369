# Only the command uses it, so it is not installed.
if(NOT TARGET nlohmann_json::nlohmann_json)
  find_package(nlohmann_json REQUIRED)
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(rapidtree_harness STATIC ${sources})
rapidtree_compile_by_folder(rapidtree_harness ${sources})
target_include_directories(rapidtree_harness PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(rapidtree_harness PUBLIC rapidtree nlohmann_json::nlohmann_json)
