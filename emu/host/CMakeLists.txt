find_package(PkgConfig REQUIRED)
pkg_check_modules(libzstd REQUIRED IMPORTED_TARGET GLOBAL libzstd)
pkg_check_modules(liblzma REQUIRED IMPORTED_TARGET GLOBAL liblzma)

# link_rom boots the kernel with this library, so the finished ROM, in embedded/, is a library of its own.
add_folder_library(host EXCEPT "^embedded/")
target_link_libraries(host PUBLIC machine symbols PRIVATE PkgConfig::liblzma PkgConfig::libzstd)
