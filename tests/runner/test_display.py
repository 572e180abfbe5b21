import io
from types import SimpleNamespace

import pytest

from ftgrid.engine import Progress
from ftgrid.runner import display


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=0.0)
    monkeypatch.setattr(display, "time", SimpleNamespace(monotonic=lambda: clock.now))
    monkeypatch.setenv("TERM", "xterm")
    return clock


def test_a_terminal_gets_one_line_that_messages_clear(clock):
    stream = Terminal()
    shown = display.Display(stream=stream)
    for clock.now in (0, 0.01, 1):
        shown.report("T3", Progress("sampling", clock.now / 2, 1e-5, 30))
    shown.warn("a message")
    assert stream.getvalue().split("\r")[1:] == [
        "T3: sampling 0 %, error 1.0e-05, about 30 s left\x1b[K",
        "T3: sampling 50 %, error 1.0e-05, about 30 s left\x1b[K",
        "\x1b[Ka message\n",
    ]


def test_a_day_long_log_gets_few_plain_lines(clock):
    stream = io.StringIO()
    shown = display.Display(stream=stream)
    for clock.now in range(86400):
        shown.report("T3", Progress("sampling"))
    lines = stream.getvalue().split("\n")
    assert lines[0] == "[3.0 s] T3: sampling"
    assert 100 < len(lines) < 200
    assert all(line.isprintable() for line in lines)
