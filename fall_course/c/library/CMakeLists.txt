# From fall_course. In your project:
#   add_subdirectory(this_folder)
#   target_link_libraries(your_program PRIVATE fall_detector)
cmake_minimum_required(VERSION 3.16)
project(fall_detector VERSION @VERSION@ LANGUAGES C)

# A detector with features of your own has a third file.
file(GLOB sources CONFIGURE_DEPENDS fall_detector*.c fall_alarm.c)
add_library(fall_detector STATIC ${sources})
target_include_directories(fall_detector PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_features(fall_detector PRIVATE c_std_99)
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT WIN32)
  target_link_libraries(fall_detector PUBLIC m) # for the square roots of such features
endif()
