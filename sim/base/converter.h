// One of GTKWave's programs that convert between VCD and FST, with the VCD streaming to it or from
// it. Any failure throws InputError about the FST file.
#pragma once

#include <sys/types.h>

#include <filesystem>
#include <string>
#include <string_view>

#include "sim/base/file.h"
#include "sim/base/text.h"

namespace dispsim {

class Converter {
 public:
  Converter(Strings command, std::filesystem::path fst);
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter();  // stops the program

  void send(std::string_view bytes);
  // Fills as much of `bytes` as it can, and returns how much. That is 0 only at the end.
  std::size_t receive(std::string& bytes);
  // Waits until the program has ended well.
  void finish();

 private:
  void send_waiting();

  std::string program_;
  std::filesystem::path fst_;
  FileHandle complaints_;
  int socket_ = -1;
  pid_t child_ = 0;
  std::string waiting_;
};

}  // namespace dispsim
