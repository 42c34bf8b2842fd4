cmake_minimum_required(VERSION 3.20)
project(clock C)

find_program(LCDC lcdc HINTS "${CMAKE_CURRENT_SOURCE_DIR}/../../.." REQUIRED)

# The depfile names every file that the layout reads, such as pictures and fonts.
set(HEADER "${CMAKE_CURRENT_BINARY_DIR}/ui.h")
add_custom_command(
  OUTPUT "${HEADER}"
  COMMAND "${LCDC}" compile "${CMAKE_CURRENT_SOURCE_DIR}/ui.yaml"
          -o "${HEADER}" --depfile "${HEADER}.d"
  DEPENDS ui.yaml
  DEPFILE "${HEADER}.d"
  VERBATIM)

add_executable(clock clock.c "${HEADER}")
target_include_directories(clock PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_compile_features(clock PRIVATE c_std_99)
