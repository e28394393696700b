#include "sim/avr/terminal.h"

#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <sstream>
#include <tuple>

namespace dispsim::avr {
namespace {

// The other screen, with no cursor and no wrapping; and back.
constexpr std::string_view kEnter = "\x1B[?1049h\x1B[?25l\x1B[?7l";
constexpr std::string_view kLeave = "\x1B[?7h\x1B[?25h\x1B[?1049l";
constexpr std::array kSignals{SIGINT,  SIGTSTP, SIGCONT, SIGTERM, SIGHUP, SIGQUIT,
                              SIGPIPE, SIGABRT, SIGSEGV, SIGBUS,  SIGFPE, SIGILL,
                              SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU};

// A signal's handler can reach only these.
termios usual_modes;
bool has_keyboard = false;
volatile std::sig_atomic_t interrupted = 0;

void switch_terminal(bool taken) {
  termios modes = usual_modes;
  if (taken) modes.c_lflag &= ~tcflag_t{ICANON | ECHO};
  if (has_keyboard) tcsetattr(STDIN_FILENO, TCSANOW, &modes);
  const std::string_view codes = taken ? kEnter : kLeave;
  if (Terminal::can_redraw()) std::ignore = write(STDOUT_FILENO, codes.data(), codes.size());
}

void on_signal(int number) {
  if (number == SIGINT && interrupted == 0) {
    interrupted = 1;
  } else if (number == SIGCONT) {
    switch_terminal(true);
  } else {
    switch_terminal(false);
    if (number != SIGTSTP) std::signal(number, SIG_DFL);
    std::raise(number == SIGTSTP ? SIGSTOP : number);
  }
}

}  // namespace

Terminal::Terminal(std::ostream& out) : out_(out) {
  out_.flush();
  has_keyboard = tcgetattr(STDIN_FILENO, &usual_modes) == 0;
  for (const int number : kSignals) std::signal(number, on_signal);
  switch_terminal(true);
}

Terminal::~Terminal() {
  out_.flush();
  switch_terminal(false);
  for (const int number : kSignals) std::signal(number, SIG_DFL);
}

bool Terminal::can_redraw() { return isatty(STDOUT_FILENO) != 0; }
bool Terminal::is_interrupted() { return interrupted != 0; }

void Terminal::redraw(const std::string& lines) {
  std::string text = "\x1B[H";
  std::istringstream stream(lines);
  for (std::string line; std::getline(stream, line);) text += "\x1B[K" + line + "\n";
  out_ << trim_right(text, "\n") << "\x1B[J" << std::flush;
}

Strings Terminal::take_keys() {
  pollfd keyboard{STDIN_FILENO, POLLIN, 0};
  std::array<char, 256> bytes{};
  const ssize_t count =
      poll(&keyboard, 1, 0) > 0 ? read(STDIN_FILENO, bytes.data(), bytes.size()) : 0;
  if (count > 0) typed_.append(bytes.data(), static_cast<std::size_t>(count));

  // An arrow is Escape, [ or O, and a letter, which may come apart.
  constexpr std::array kArrows{"up", "down", "right", "left"};
  Strings keys;
  while (!typed_.empty() && (typed_[0] != '\x1B' || typed_.size() >= 3 || count <= 0)) {
    const bool arrow = (typed_.starts_with("\x1B[") || typed_.starts_with("\x1BO")) &&
                       typed_[2] >= 'A' && typed_[2] <= 'D';
    keys.push_back(arrow ? kArrows[static_cast<std::size_t>(typed_[2] - 'A')]
                         : typed_.substr(0, 1));
    typed_.erase(0, arrow ? 3 : 1);
  }
  return keys;
}

}  // namespace dispsim::avr
