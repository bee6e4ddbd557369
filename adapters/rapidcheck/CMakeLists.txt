rapidtree_library(rapidcheck STATIC)
target_link_libraries(rapidtree_rapidcheck PUBLIC rapidtree rapidcheck)

option(RAPIDTREE_RAPIDCHECK_INTERNALS "Use RapidCheck's internals, to log trees that have no printer" ON)
if(NOT RAPIDTREE_RAPIDCHECK_INTERNALS)
  target_compile_definitions(rapidtree_rapidcheck PRIVATE RAPIDTREE_NO_RAPIDCHECK_INTERNALS)
endif()
set_source_files_properties(rapidcheck_internals.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
