find_package(benchmark REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX /guided/) # its script compiles it
add_executable(rapidtree_bench EXCLUDE_FROM_ALL ${sources})
target_link_libraries(rapidtree_bench PRIVATE rapidtree::rapidcheck benchmark::benchmark)
target_compile_definitions(rapidtree_bench PRIVATE COMMAND="$<TARGET_FILE:rapidtree_command>"
                           GRAMMARS="${PROJECT_SOURCE_DIR}/examples/grammars"
                           COMPILER="${CMAKE_CXX_COMPILER}" INCLUDES="${PROJECT_SOURCE_DIR}/include")
