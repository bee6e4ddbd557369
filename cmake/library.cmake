# rapidtree_library(<component> [STATIC]) makes rapidtree::<component> of the sources in and below
# the current folder.
function(rapidtree_library component)
  if(component STREQUAL "rapidtree")
    set(target rapidtree)
  else()
    set(target rapidtree_${component})
  endif()
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(${target} ${ARGN} ${sources})
  add_library(rapidtree::${component} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${component} POSITION_INDEPENDENT_CODE ON)
  target_compile_features(${target} PUBLIC cxx_std_17)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  # A fused multiply-add would round real constants differently from one CPU to the next.
  target_compile_options(${target} PRIVATE -ffp-contract=off
                         $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
  if(NOT PROJECT_IS_TOP_LEVEL AND NOT RAPIDTREE_INSTALL)
    set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
  set_property(GLOBAL APPEND PROPERTY RAPIDTREE_COMPONENTS ${component})
endfunction()
