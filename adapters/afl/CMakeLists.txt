add_library(rapidtree_afl MODULE mutator.cpp)
target_include_directories(rapidtree_afl PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(rapidtree_afl PRIVATE rapidtree::libfuzzer)
set_target_properties(rapidtree_afl PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
