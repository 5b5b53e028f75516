"""A terminal gets ruled tables and a bar; a pipe gets plain text."""

import io
import sys

import pytest

from reportgen.cli import console, say

ROWS = [["Project", "V"], ["[bold]a.yaml", "1,565 kN"]]


class Terminal(io.StringIO):
    def isatty(self):
        return True


def on(monkeypatch, stream, kind):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, stream, made := kind())
    return made


def test_a_pipe_gets_plain_columns(monkeypatch):
    on(monkeypatch, "stdout", io.StringIO)
    assert console.table(ROWS, head=True) == "Project       V\n[bold]a.yaml  1,565 kN"


def test_a_terminal_gets_rules_and_a_users_brackets_stay(monkeypatch):
    on(monkeypatch, "stdout", Terminal)
    text = console.table(ROWS, head=True)
    assert "┼" in text and "[bold]a.yaml" in text


@pytest.mark.parametrize("kind", [Terminal, io.StringIO])
def test_only_a_terminal_gets_a_bar_and_messages_pass_it(monkeypatch, kind):
    stream = on(monkeypatch, "stderr", kind)
    with console.progress("Building") as advance:
        advance(1, 3)
        say("Wrote [a].pdf")
    assert "Wrote [a].pdf" in stream.getvalue()
    assert ("1/3" in stream.getvalue()) == (kind is Terminal)
