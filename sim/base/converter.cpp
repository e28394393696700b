#include "sim/base/converter.h"

#include <fmt/core.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <utility>

#include "sim/base/error.h"
#include "sim/base/process.h"

namespace dispsim {

// Unlike a pipe, a socket can be written without the risk of SIGPIPE.
Converter::Converter(Strings command, std::filesystem::path fst)
    : program_(command.front()), fst_(std::move(fst)), complaints_(std::tmpfile()) {
  std::array<int, 2> ends{};
  if (!complaints_ || socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
    throw system_error(fst_, "cannot start " + program_);
  child_ = start_program(std::move(command), {ends[1], ends[1], fileno(complaints_.get())});
  close(ends[1]);
  socket_ = ends[0];
  if (child_ != 0) return;
  close(socket_);
  throw InputError({fst_.string()},
                   fmt::format("FST needs GTKWave's {}, which cannot be started; on Debian or "
                               "Ubuntu, install it with: apt install gtkwave",
                               program_));
}

Converter::~Converter() {
  close(socket_);
  if (child_ == 0) return;
  kill(child_, SIGKILL);
  wait_for_program(child_);
}

void Converter::send(std::string_view bytes) {
  constexpr std::size_t kWorthSending = 1 << 16;
  if ((waiting_ += bytes).size() >= kWorthSending) send_waiting();
}

// If the program has ended, finish() says why.
void Converter::send_waiting() {
  for (std::string_view rest = waiting_; !rest.empty();) {
    const ssize_t sent = ::send(socket_, rest.data(), rest.size(), MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) break;
    if (sent > 0) rest.remove_prefix(static_cast<std::size_t>(sent));
  }
  waiting_.clear();
}

std::size_t Converter::receive(std::string& bytes) {
  ssize_t count = 0;
  do {
    count = recv(socket_, bytes.data(), bytes.size(), MSG_WAITALL);
  } while (count < 0 && errno == EINTR);
  if (count > 0) return static_cast<std::size_t>(count);
  finish();
  return 0;
}

void Converter::finish() {
  if (child_ == 0) return;
  send_waiting();
  shutdown(socket_, SHUT_WR);
  if (wait_for_program(std::exchange(child_, 0)) == 0) return;
  std::array<char, 200> line{};
  std::rewind(complaints_.get());
  const bool said_why = std::fgets(line.data(), line.size(), complaints_.get()) != nullptr;
  throw InputError({fst_.string()},
                   fmt::format("GTKWave's {} failed on this file{}", program_,
                               said_why ? ": " + trim_right(line.data(), "\n") : ""));
}

}  // namespace dispsim
