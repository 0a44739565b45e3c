add_folder_library(lisp_views)
target_link_libraries(lisp_views PUBLIC debugging)
# Nothing here is in the emulator's inner loop.
optimise(lisp_views -O1)
build_in_batches(lisp_views)
