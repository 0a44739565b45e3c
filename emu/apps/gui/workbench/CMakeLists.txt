find_package(nlohmann_json REQUIRED)

# All that the window shows and does, without the window, so that tests need no display.
add_folder_library(workbench)
target_link_libraries(workbench PUBLIC lisp_views terminal PRIVATE nlohmann_json::nlohmann_json)
optimise(workbench -Og)
build_in_batches(workbench)
