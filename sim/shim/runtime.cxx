// Verilator's runtime as one unit, made fit to live inside another program: it never ends the
// process, and never writes to the standard output.
#include <unistd.h>

#include <cstdio>
#include <fstream>
#include <string>

#include "runtime.h"

static std::string find_file(const char* name) {
  const char* folder = dispsim::shim::source_folder;
  const std::string beside = folder != nullptr ? folder + ("/" + std::string(name)) : "";
  return access(beside.c_str(), F_OK) == 0 ? beside : name;
}

#define fopen(name, mode) fopen(find_file(name).c_str(), mode)
#undef stdout
#define stdout stderr
#define VL_PRINTF(...) std::fprintf(stderr, __VA_ARGS__)
#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_FATAL

#include <verilated.cpp>
#include <verilated_threads.cpp>
#include <verilated_vcd_c.cpp>
#if VM_COVERAGE
#include <verilated_cov.cpp>
#endif

void vl_fatal(const char* file, int line, const char* /*scope*/, const char* message) {
  const bool placed = file != nullptr && file[0] != '\0';
  throw dispsim::shim::Stopped((placed ? file + (":" + std::to_string(line)) + ": " : "") +
                               message);
}

void vl_finish(const char* file, int line, const char* scope) {
  vl_fatal(file, line, scope, "it called $finish");
}

void vl_stop(const char* file, int line, const char* scope) {
  vl_fatal(file, line, scope, "it called $stop, $error or $fatal");
}
