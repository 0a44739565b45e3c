find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(spdlog REQUIRED)
pkg_check_modules(libedit REQUIRED IMPORTED_TARGET libedit)

add_folder_library(commands EXCEPT "^main.cpp$")
target_link_libraries(commands
  PUBLIC assembler firmware lisp_views terminal toml
  PRIVATE nlohmann_json::nlohmann_json PkgConfig::libedit spdlog::spdlog)
# The time of these commands goes into the machine.
optimise(commands -Og)
build_in_batches(commands)

add_executable(lisp6502 main.cpp)
target_link_libraries(lisp6502 PRIVATE commands CLI11::CLI11)
# Parsing the command line takes no time to run, and a long time to optimise.
optimise(lisp6502 -O0)
