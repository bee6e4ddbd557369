rapidtree_library(toml STATIC)
target_link_libraries(rapidtree_toml PUBLIC rapidtree)
target_include_directories(rapidtree_toml SYSTEM PRIVATE ${RAPIDTREE_TOML_INCLUDE_DIR})
