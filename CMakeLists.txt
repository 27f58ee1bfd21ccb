cmake_minimum_required(VERSION 3.20)
project(saver LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_CXX_FLAGS_RELEASE "-O1 -DNDEBUG")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SYSTEM REQUIRED IMPORTED_TARGET wayland-client wayland-cursor wayland-egl egl glesv2 xkbcommon)
pkg_check_modules(WAYLAND REQUIRED IMPORTED_TARGET wayland-client)
pkg_check_modules(PROTOCOLS REQUIRED wayland-protocols>=1.31)
pkg_get_variable(PROTOCOL_DIR wayland-protocols pkgdatadir)
find_program(WAYLAND_SCANNER wayland-scanner REQUIRED)

# cmake-js names Node's headers, and npm makes the bundle. A plain cmake has to see to both.
if(NOT CMAKE_JS_INC)
  set(MODULES ${PROJECT_SOURCE_DIR}/node_modules)
  if(NOT EXISTS ${MODULES}/node-api-headers)
    message(FATAL_ERROR "The npm packages are missing; run \"npm ci --ignore-scripts\" in ${PROJECT_SOURCE_DIR}")
  endif()
  set(CMAKE_JS_INC ${MODULES}/node-api-headers/include ${MODULES}/node-addon-api)
  add_custom_target(bundle ALL COMMAND node ${PROJECT_SOURCE_DIR}/scripts/bundle.js VERBATIM)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
  endif()
endif()

# Each folder compiles as one unit, since nearly all of the time goes on headers.
foreach(folder binding gl wayland)
  file(GLOB files CONFIGURE_DEPENDS native/${folder}/*.cpp)
  set_source_files_properties(${files} PROPERTIES UNITY_GROUP ${folder})
  list(APPEND SOURCES ${files})
endforeach()
file(GLOB ACTIVITY_SOURCES CONFIGURE_DEPENDS native/activity/*.cpp)
file(GLOB OWN_PROTOCOLS CONFIGURE_DEPENDS native/protocols/*.xml)

set(GENERATED ${CMAKE_BINARY_DIR}/protocols)
file(MAKE_DIRECTORY ${GENERATED})
foreach(xml ${OWN_PROTOCOLS}
    ${PROTOCOL_DIR}/stable/presentation-time/presentation-time.xml
    ${PROTOCOL_DIR}/stable/viewporter/viewporter.xml
    ${PROTOCOL_DIR}/stable/xdg-shell/xdg-shell.xml
    ${PROTOCOL_DIR}/staging/fractional-scale/fractional-scale-v1.xml
    ${PROTOCOL_DIR}/unstable/relative-pointer/relative-pointer-unstable-v1.xml
    ${PROTOCOL_DIR}/unstable/xdg-decoration/xdg-decoration-unstable-v1.xml
    ${PROTOCOL_DIR}/unstable/xdg-output/xdg-output-unstable-v1.xml)
  get_filename_component(name ${xml} NAME_WE)
  add_custom_command(
    OUTPUT ${GENERATED}/${name}.h ${GENERATED}/${name}.c
    COMMAND ${WAYLAND_SCANNER} client-header ${xml} ${GENERATED}/${name}.h
    COMMAND ${WAYLAND_SCANNER} private-code ${xml} ${GENERATED}/${name}.c
    DEPENDS ${xml}
    VERBATIM)
  list(APPEND PROTOCOL_SOURCES ${GENERATED}/${name}.h ${GENERATED}/${name}.c)
endforeach()
# Or else several modules would generate the same files at once.
add_custom_target(protocols DEPENDS ${PROTOCOL_SOURCES})

option(SAVER_WERROR "Treat warnings as errors" OFF)
set(SAVER_SANITIZE "" CACHE STRING "Sanitizers to build with, as for -fsanitize")

function(add_node_module name)
  add_library(${name} MODULE ${ARGN})
  add_dependencies(${name} protocols)
  set_target_properties(${name} PROPERTIES PREFIX "" SUFFIX ".node" UNITY_BUILD ON)
  target_include_directories(${name} PRIVATE native)
  target_include_directories(${name} SYSTEM PRIVATE ${GENERATED} ${CMAKE_JS_INC})
  target_compile_definitions(${name} PRIVATE
    NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS NODE_ADDON_API_CPP_EXCEPTIONS_ALL NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS)
  # Listener structs gain members with each libwayland, for events of versions that saver does not bind.
  target_compile_options(${name} PRIVATE -Wall -Wextra -Wno-missing-field-initializers)
  target_link_libraries(${name} PRIVATE Threads::Threads)
  if(SAVER_WERROR)
    target_compile_options(${name} PRIVATE -Werror)
  endif()
  if(SAVER_SANITIZE)
    target_compile_options(${name} PRIVATE -fsanitize=${SAVER_SANITIZE} -g -fno-omit-frame-pointer)
    target_link_options(${name} PRIVATE -fsanitize=${SAVER_SANITIZE})
    # Node exports its own shared_ptr code, whose atomics TSan cannot see.
    target_link_options(${name} PRIVATE -Wl,-Bsymbolic-functions)
  endif()
endfunction()

add_node_module(saver ${SOURCES} ${PROTOCOL_SOURCES})
set_target_properties(saver PROPERTIES UNITY_BUILD_MODE GROUP)
target_compile_definitions(saver PRIVATE EGL_NO_X11)
target_link_libraries(saver PRIVATE PkgConfig::SYSTEM ${CMAKE_DL_LIBS})

# For the idle daemon and for gamepads. It links no GL.
add_node_module(activity ${ACTIVITY_SOURCES} native/binding/js-thread-queue.cpp ${GENERATED}/ext-idle-notify-v1.c)
set_target_properties(activity PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
# wayland/owned.h includes the headers of libraries that this one does not call.
target_include_directories(activity SYSTEM PRIVATE ${SYSTEM_INCLUDE_DIRS})
target_link_libraries(activity PRIVATE PkgConfig::WAYLAND)

# For local time, in any process.
add_node_module(time native/time/module.cpp)

# npm's package leaves this out.
include(packaging/install.cmake OPTIONAL)
