"""What a paste must ask before it is made, and what it says afterwards."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NoReturn

from reportgen.errors import ReportgenError

_LISTED = 8


class Question(Exception):
    """Stops the paste. The page asks it, and sends the paste again with the answer."""

    def __init__(self, id: str, title: str, text: str, options: Mapping[str, str]) -> None:
        super().__init__(text)
        self.id = id
        self.title = title
        self.text = text
        self.options = options


@dataclass
class Conversation:
    answers: Mapping[str, str] = field(default_factory=dict)
    said: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def ask(self, id: str, title: str, text: str, options: Mapping[str, str]) -> str:
        """`options` are the buttons' words, each under its answer."""
        if self.answers.get(id) not in options:
            raise Question(id, title, text, options)
        return self.answers[id]


def refuse(*sentences: str) -> NoReturn:
    raise ReportgenError(" ".join(["Nothing was pasted.", *sentences]))


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"


def in_words(names: Iterable[str]) -> str:
    """2F, 3F and Roof. A long list is cut short."""
    shown = [" ".join(name.split())[:60] for name in names]
    if len(shown) > _LISTED:
        shown = [*shown[: _LISTED - 1], f"{len(shown) - _LISTED + 1} more"]
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))
