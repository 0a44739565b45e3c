# folder_sources(VARIABLE [EXCEPT REGEX]): the C++ files in and below the current folder.
function(folder_sources variable)
  cmake_parse_arguments(ARG "" "EXCEPT" "" ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
  if(ARG_EXCEPT)
    list(FILTER sources EXCLUDE REGEX "${ARG_EXCEPT}")
  endif()
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# add_folder_library(NAME [EXCEPT REGEX]): the current folder as one library.
function(add_folder_library name)
  folder_sources(sources ${ARGN})
  add_library(${name} STATIC ${sources})
endfunction()

# optimise(TARGET FLAG): another level than the build's, except under the sanitizers.
function(optimise target flag)
  target_compile_options(${target} PRIVATE $<$<NOT:$<BOOL:${LISP6502_SANITIZE}>>:${flag}>)
endfunction()

# build_in_batches(TARGET): for many small files, whose time goes into the headers that they share.
function(build_in_batches target)
  if(NOT CMAKE_UNITY_BUILD)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 20)
  endif()
endfunction()
