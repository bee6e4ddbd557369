if(NOT RAPIDTREE_FUZZ)
  return()
endif()

foreach(name expressions language_file regression_file)
  add_executable(fuzz_${name} ${name}.cpp)
  target_compile_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz_${name} PRIVATE rapidtree::gtest rapidtree::toml)
endforeach()
target_compile_definitions(fuzz_expressions PRIVATE FIXTURES="${PROJECT_SOURCE_DIR}/tests/fixtures")

add_test(NAME fuzz_parsers COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run.sh ${PROJECT_BINARY_DIR} -runs=5000 -seed=1)
set_tests_properties(fuzz_parsers PROPERTIES LABELS native)
