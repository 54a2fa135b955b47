# cmake -S examples -B orbit-build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build orbit-build
cmake_minimum_required(VERSION 3.16)
project(orbit C)
find_package(BeyondKerr 1.0 REQUIRED)

add_executable(orbit orbit.c)
target_link_libraries(orbit PRIVATE BeyondKerr::beyondkerr m)

add_executable(orbit_static orbit.c)
target_link_libraries(orbit_static PRIVATE BeyondKerr::beyondkerr_static)
