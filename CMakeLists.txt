cmake_minimum_required(VERSION 3.25)
project(ST26Editor VERSION 0.1.0 LANGUAGES CXX)

option(ST26_BUILD_TESTS "Build the tests" ON)
option(ST26_WARNINGS_AS_ERRORS "Fail on a compiler warning" ON)
set(ST26_SANITIZE "" CACHE STRING "address or thread, for tests/sanitize")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${ST26_WARNINGS_AS_ERRORS})
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # The sloppiness settings are the ones ccache needs to work with precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE_PROGRAM})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    # Aggregates here give their members defaults, so naming only some of them is deliberate.
    add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        # GCC 12 reports impossible overlaps and bounds inside std::string (GCC bug 105329).
        add_compile_options(-Wno-restrict -Wno-array-bounds -Wno-stringop-overflow -Wno-stringop-overread
                            -fno-semantic-interposition -fpch-preprocess)
    endif()
endif()

if(ST26_SANITIZE)
    string(REPLACE address address,undefined sanitizers ${ST26_SANITIZE})
    add_compile_options(-fsanitize=${sanitizers} -fno-sanitize-recover=all -Og -g1 -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${sanitizers})
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Xml Widgets PrintSupport)
find_package(LibXml2 REQUIRED)
find_package(LibLZMA REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_package(Threads REQUIRED)
# These ship no CMake files that work on every system.
find_library(ZIP_LIBRARY zip REQUIRED)
find_path(ZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(UCHARDET_LIBRARY uchardet REQUIRED)
find_path(UCHARDET_INCLUDE_DIR uchardet/uchardet.h REQUIRED)
find_library(PARASAIL_LIBRARY parasail REQUIRED)
find_path(PARASAIL_INCLUDE_DIR parasail.h REQUIRED)
find_library(EDLIB_LIBRARY edlib REQUIRED)
find_path(EDLIB_INCLUDE_DIR edlib.h REQUIRED)

add_subdirectory(core)
add_subdirectory(translations)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(packaging)
if(ST26_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
