# Targets of the names that a client gets by building these libraries from source.
foreach(name rapidcheck gtest gtest_main)
  find_library(${name}_file ${name} REQUIRED)
  add_library(${name} STATIC IMPORTED GLOBAL)
  set_target_properties(${name} PROPERTIES IMPORTED_LOCATION ${${name}_file})
endforeach()
target_link_libraries(gtest_main INTERFACE gtest)
add_library(GTest::gtest ALIAS gtest)
