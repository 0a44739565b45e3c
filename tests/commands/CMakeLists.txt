add_doctest(commands LIBRARIES commands)

foreach(script running advice error_places debug boards dialects files images native expand test_runner repl)
  add_test(NAME commands_${script} COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/${script}.sh ${PROJECT_BINARY_DIR})
  set_tests_properties(commands_${script} PROPERTIES TIMEOUT 300)
endforeach()
