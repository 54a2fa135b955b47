# Defines BeyondKerr::beyondkerr, BeyondKerr::beyondkerr_static and BeyondKerr_FORTRAN_MODULE.
get_filename_component(_beyondkerr_here "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_beyondkerr_lib "${_beyondkerr_here}/../.." ABSOLUTE)
set(BeyondKerr_FORTRAN_MODULE "${_beyondkerr_lib}/@LIB_TO_INCLUDE@/beyondkerr.f90")

if(NOT TARGET BeyondKerr::beyondkerr)
  add_library(BeyondKerr::beyondkerr SHARED IMPORTED)
  set(_beyondkerr_runtime stdc++)
  if(WIN32)
    set_target_properties(BeyondKerr::beyondkerr PROPERTIES
      IMPORTED_LOCATION "${_beyondkerr_lib}/@LIB_TO_BIN@/beyondkerr.dll"
      IMPORTED_IMPLIB "${_beyondkerr_lib}/libbeyondkerr.dll.a")
  elseif(APPLE)
    set(_beyondkerr_runtime c++)
    set_target_properties(BeyondKerr::beyondkerr PROPERTIES
      IMPORTED_LOCATION "${_beyondkerr_lib}/libbeyondkerr.1.dylib"
      IMPORTED_SONAME @rpath/libbeyondkerr.1.dylib)
  else()
    set_target_properties(BeyondKerr::beyondkerr PROPERTIES
      IMPORTED_LOCATION "${_beyondkerr_lib}/libbeyondkerr.so.1"
      IMPORTED_SONAME libbeyondkerr.so.1)
  endif()
  set_target_properties(BeyondKerr::beyondkerr PROPERTIES
    INTERFACE_INCLUDE_DIRECTORIES "${_beyondkerr_lib}/@LIB_TO_INCLUDE@")

  add_library(BeyondKerr::beyondkerr_static STATIC IMPORTED)
  set_target_properties(BeyondKerr::beyondkerr_static PROPERTIES
    IMPORTED_LOCATION "${_beyondkerr_lib}/libbeyondkerr.a"
    INTERFACE_INCLUDE_DIRECTORIES "${_beyondkerr_lib}/@LIB_TO_INCLUDE@"
    INTERFACE_LINK_LIBRARIES "${_beyondkerr_runtime};m")
  unset(_beyondkerr_runtime)
endif()

unset(_beyondkerr_here)
unset(_beyondkerr_lib)
