"""dispsim-avr --live, on a pseudo-terminal."""

import os
import pty
import select
import shlex
import signal
import subprocess
import termios
import time
from pathlib import Path

import pytest

BUILD = Path(os.environ["DISPSIM_BUILD"])
MENU = [BUILD / "dispsim-avr", BUILD / "tests/avr/menu.elf", "--board", "uno", "--live"]
MENU += shlex.split("--chip hd44780 --map RS=8 --map E=9 --map DB[7:4]=7,6,5,4 --model golden")
LEAVE = "\x1b[?25h\x1b[?1049l"


class Session:
    def __init__(self, command):
        self.keyboard, self.terminal = pty.openpty()
        self.modes = termios.tcgetattr(self.terminal)
        ends = dict.fromkeys(("stdin", "stdout", "stderr"), self.terminal)
        self.process = subprocess.Popen(command, **ends)

    def wait_for(self, *texts):
        seen, deadline = b"", time.monotonic() + 60
        while not any(text.encode() in seen for text in texts):
            assert time.monotonic() < deadline, seen[-2000:].decode(errors="replace")
            if select.select([self.keyboard], [], [], 0.1)[0]:
                seen += os.read(self.keyboard, 1 << 16)

    def type(self, keys):
        os.write(self.keyboard, keys.encode())

    def is_restored(self):
        return termios.tcgetattr(self.terminal) == self.modes


@pytest.fixture
def start():
    sessions = []
    yield lambda command: sessions.append(Session(command)) or sessions[-1]
    for session in sessions:
        session.process.kill()


def test_keys_press_buttons_and_reach_the_serial_port(start):
    live = start(MENU + shlex.split("--button down=A0:329 --button tab=A0:3.6V --button !=2"))
    live.wait_for("│> Tea ")
    assert not live.is_restored()
    live.type("\x1b[B")
    live.wait_for("│> Coffee ")
    live.type("Cafe\n")
    live.wait_for("│Cafe ")
    live.type("\t")
    live.wait_for("  Coffee\x1b")
    live.type("!")
    live.wait_for("> Coffee▁", "> Coffee█")
    live.process.send_signal(signal.SIGINT)
    live.wait_for("no rule broken")
    assert live.process.wait() == 0
    assert live.is_restored()


def test_a_key_presses_one_of_the_chips_own(start):
    wiring = "--chip bc7278 --map CLK=13 --map MOSI=11 --map MISO=12 --map KEY=2 --button 7=S7"
    live = start([MENU[0], BUILD / "tests/avr/keypad.elf", *MENU[2:5], *wiring.split()])
    live.wait_for("│ _              │\r\n\x1b[K│                │\r\n\x1b[K└")
    live.type("7")
    live.wait_for("│  |             │")


@pytest.mark.parametrize("ending", [signal.SIGTERM, signal.SIGHUP, signal.SIGABRT, signal.SIGTSTP])
def test_the_terminal_is_restored_however_it_ends(start, ending):
    live = start(["sh", "-c", 'ulimit -c 0; exec "$@"', "sh", *MENU])
    live.wait_for("│> Tea ")
    live.process.send_signal(ending)
    live.wait_for(LEAVE)
    assert live.is_restored()
    if ending == signal.SIGTSTP:
        os.waitpid(live.process.pid, os.WUNTRACED)
        live.process.send_signal(signal.SIGCONT)
        live.wait_for("│> Tea ")
        assert not live.is_restored()
    else:
        assert live.process.wait() == -ending


def test_an_error_is_printed_on_the_restored_terminal(start):
    live = start([MENU[0], BUILD / "tests/avr/runaway.elf", *MENU[2:]])
    live.wait_for(LEAVE + "error: ")
    assert live.process.wait() == 2
    assert live.is_restored()


def test_it_is_never_faster_than_real_time():
    began = time.monotonic()
    command = [MENU[0], BUILD / "tests/avr/fixed_delay.elf", "--live", "--for", "2s", "--model"]
    command += shlex.split("golden --chip hd44780 --map RS=PB0 --map E=PB2 --map DB[7:4]=PD[7:4]")
    out = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True).stdout
    assert time.monotonic() - began >= 2
    assert "│Fixed delay " in out and "\x1b" not in out


@pytest.mark.parametrize(
    "button, error",
    [
        ("b", "expected KEYSTROKE=PIN"),
        ("f1=2", "unknown keystroke"),
        ("b=9", "wired to the display"),
    ],
)
def test_a_bad_button_is_refused(button, error):
    done = subprocess.run([*MENU, "--button", button], capture_output=True, text=True)
    assert done.returncode == 2 and error in done.stderr
