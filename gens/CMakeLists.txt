if(POLICY CMP0167)
  cmake_policy(SET CMP0167 NEW) # Boost's own package file
endif()
if(NOT TARGET Boost::headers)
  find_package(Boost 1.71 REQUIRED)
endif()

rapidtree_library(rapidtree)
# Boost.Multiprecision is slow to compile, so all that counts shares one unit.
set_source_files_properties(counting/count.cpp counting/exact_table.cpp families/count.cpp
                            PROPERTIES UNITY_GROUP big_integers)
set_target_properties(rapidtree PROPERTIES VERSION ${PROJECT_VERSION}
                                           SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
target_include_directories(rapidtree PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                            $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(rapidtree PUBLIC Boost::headers)

find_package(Threads REQUIRED)
target_link_libraries(rapidtree PRIVATE Threads::Threads)

option(RAPIDTREE_LINUX_EXTRAS "On Linux, use what it has beyond POSIX" ON)
if(NOT RAPIDTREE_LINUX_EXTRAS)
  target_compile_definitions(rapidtree PRIVATE RAPIDTREE_NO_LINUX_EXTRAS)
endif()
