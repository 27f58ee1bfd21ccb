# The one layout that `cmake --install` and every package share. lib/saver/ is laid out like a clone.

set(SAVER_NODE "" CACHE STRING "The Node that the installed saver runs on; if empty, the one that builds it")

set(STAGE ${CMAKE_BINARY_DIR}/stage)
add_custom_target(stage ALL COMMAND node ${CMAKE_CURRENT_LIST_DIR}/stage.js ${STAGE} ${SAVER_NODE} VERBATIM)

set(PRIVATE lib/saver)
set(DOC share/doc/saver)
install(TARGETS saver activity time DESTINATION ${PRIVATE}/build/Release)
install(PROGRAMS ${STAGE}/saver.cjs DESTINATION ${PRIVATE}/bin)
install(FILES bin/load-bundle.cjs bin/remedy.cjs bin/write-code-cache.cjs DESTINATION ${PRIVATE}/bin)
install(FILES dist/saver.cjs dist/towns.tsv dist/config.schema.json dist/scene.schema.json DESTINATION ${PRIVATE}/dist)
install(FILES bench/yardstick.frag DESTINATION ${PRIVATE}/bench)
install(FILES examples/starter.frag DESTINATION ${PRIVATE}/examples)
install(DIRECTORY shaders palettes transitions ${STAGE}/node_modules DESTINATION ${PRIVATE} MESSAGE_NEVER)
install(DIRECTORY ${STAGE}/bin/ DESTINATION bin)

install(FILES ${STAGE}/saver.1 DESTINATION share/man/man1)
install(FILES packaging/completions/saver.bash DESTINATION share/bash-completion/completions RENAME saver)
install(FILES packaging/completions/_saver DESTINATION share/zsh/site-functions)
install(FILES packaging/completions/saver.fish DESTINATION share/fish/vendor_completions.d)
install(FILES packaging/saver.desktop DESTINATION share/applications)
# Neither starts anything until `saver setup` enables it.
install(FILES packaging/saver-idle.service DESTINATION lib/systemd/user)
install(FILES packaging/saver-idle.desktop DESTINATION share/saver)
install(FILES packaging/saver.svg DESTINATION share/icons/hicolor/scalable/apps)
install(FILES CHANGELOG.md LICENSE ${STAGE}/THIRD-PARTY DESTINATION ${DOC})
install(DIRECTORY docs/ examples DESTINATION ${DOC} MESSAGE_NEVER)

# The example is copied elsewhere, so it names its schema in full.
install(CODE [[
  set(example "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/share/doc/saver/examples/config.toml")
  string(REPLACE " " "%20" saver "file://${CMAKE_INSTALL_PREFIX}/lib/saver")
  file(READ "${example}" text)
  string(REPLACE "#:schema .." "#:schema ${saver}" text "${text}")
  file(WRITE "${example}" "${text}")
]])

# The code cache suits one Node only, so a staged install leaves it to the package's scripts.
install(CODE "file(READ [[${STAGE}/node-path]] node)")
install(CODE [[
  if("$ENV{DESTDIR}" STREQUAL "")
    set(saver "${CMAKE_INSTALL_PREFIX}/lib/saver")
    execute_process(COMMAND "${node}" "${saver}/bin/write-code-cache.cjs" COMMAND_ERROR_IS_FATAL ANY)
    list(APPEND CMAKE_INSTALL_MANIFEST_FILES "${saver}/dist/saver.v8")
  endif()
]])

include(${CMAKE_CURRENT_LIST_DIR}/cpack.cmake)
