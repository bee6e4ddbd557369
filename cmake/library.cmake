# Most of the time to compile a small file goes into the headers that it shares with its neighbours,
# so the sources of one folder are compiled as one unit. Their private names must therefore differ.
function(rapidtree_compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${RAPIDTREE_UNITY} UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS ARGN)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# For sources that run once, at start-up, and whose libraries take long to optimise.
function(rapidtree_cold_sources)
  set_source_files_properties(${ARGN} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                                                 COMPILE_OPTIONS $<$<NOT:$<BOOL:${MSVC}>>:-O0>)
endfunction()

# The sources in and below a folder, without those that are for another system.
function(rapidtree_sources result folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(WIN32)
    list(FILTER sources EXCLUDE REGEX "/system/posix/[^/]*$")
  else()
    list(FILTER sources EXCLUDE REGEX "/system/windows/[^/]*$")
  endif()
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# rapidtree_library(<component> [STATIC]) makes rapidtree::<component> of the sources in and below
# the current folder.
function(rapidtree_library component)
  if(component STREQUAL "rapidtree")
    set(target rapidtree)
  else()
    set(target rapidtree_${component})
  endif()
  rapidtree_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
  add_library(${target} ${ARGN} ${sources})
  rapidtree_compile_by_folder(${target} ${sources})
  add_library(rapidtree::${component} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${component} POSITION_INDEPENDENT_CODE ON)
  target_compile_features(${target} PUBLIC cxx_std_17)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  if(MSVC)
    target_compile_options(${target} PRIVATE /utf-8 /bigobj /permissive-)
  else()
    # A fused multiply-add, or the x87's long registers, would round real constants differently from
    # one CPU to the next.
    target_compile_options(${target} PRIVATE -ffp-contract=off
                           $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
    if(CMAKE_SIZEOF_VOID_P EQUAL 4 AND CMAKE_SYSTEM_PROCESSOR MATCHES "86|AMD64")
      target_compile_options(${target} PRIVATE -msse2 -mfpmath=sse)
    endif()
  endif()
  if(NOT PROJECT_IS_TOP_LEVEL AND NOT RAPIDTREE_INSTALL)
    set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
  set_property(GLOBAL APPEND PROPERTY RAPIDTREE_COMPONENTS ${component})
endfunction()

# Precompiles the headers of GoogleTest and RapidCheck, with the options of the current folder.
function(rapidtree_test_headers name)
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
  add_library(${name} OBJECT EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  target_link_libraries(${name} PRIVATE rapidcheck GTest::gtest)
  target_precompile_headers(${name} PRIVATE <gtest/gtest.h> <rapidcheck.h> <variant>)
endfunction()

function(rapidtree_use_test_headers target headers)
  target_precompile_headers(${target} REUSE_FROM ${headers})
endfunction()
