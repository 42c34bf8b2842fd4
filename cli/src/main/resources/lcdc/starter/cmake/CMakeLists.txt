# @TERMS@
cmake_minimum_required(VERSION 3.20)
project(panel C)

# If lcdc is not on the PATH, name it with -DLCDC=FILE.
find_program(LCDC lcdc REQUIRED)

# The depfile names every file that the layout reads, such as pictures and translations.
set(UI "${CMAKE_CURRENT_BINARY_DIR}/ui")
add_custom_command(
  OUTPUT "${UI}.h" "${UI}.c"
  COMMAND "${LCDC}" compile "${CMAKE_CURRENT_SOURCE_DIR}/ui.yaml"
          --split -o "${UI}.h" --depfile "${UI}.d"
  DEPENDS ui.yaml
  DEPFILE "${UI}.d"
  VERBATIM)

add_executable(panel main.c board.c "${UI}.c" "${UI}.h")
target_include_directories(panel PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_compile_features(panel PRIVATE c_std_99)
