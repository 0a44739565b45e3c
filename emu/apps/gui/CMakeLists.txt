find_package(CLI11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(WINDOW_LIBRARIES REQUIRED IMPORTED_TARGET sdl2 imgui gl)

folder_sources(sources EXCEPT "^workbench/")
add_executable(lisp6502-gui ${sources})
target_link_libraries(lisp6502-gui PRIVATE workbench firmware CLI11::CLI11 PkgConfig::WINDOW_LIBRARIES ${CMAKE_DL_LIBS})
list(TRANSFORM WINDOW_LIBRARIES_INCLUDE_DIRS APPEND /backends OUTPUT_VARIABLE backend_directories)
target_include_directories(lisp6502-gui SYSTEM PRIVATE ${backend_directories})
# The panels are thin, and the time of a frame goes to ImGui and OpenGL.
target_compile_options(lisp6502-gui PRIVATE -Og)
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0)
build_in_batches(lisp6502-gui)
