add_test(NAME examples COMMAND lisp6502 test ${PROJECT_SOURCE_DIR}/assets/examples)
add_test(NAME manual_transcripts
  COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/transcripts.sh $<TARGET_FILE:lisp6502> ${PROJECT_SOURCE_DIR})
add_test(NAME manual_reference COMMAND bash ${PROJECT_SOURCE_DIR}/scripts/reference --check ${PROJECT_BINARY_DIR})
foreach(page testing-roms lisp-debugging)
  add_test(NAME manual_${page}
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/console_blocks.sh $<TARGET_FILE:lisp6502> ${PROJECT_SOURCE_DIR}/docs/${page}.md)
endforeach()
