"""New values as YAML, in the style of the starters: a key to a line, and a row of a table to a line."""

import json
import re
from typing import Any

_SPECIAL = re.compile(r"""^(?:[,\[\]{}#&*!|>'"%@`?:]|-(?:\s|$)|(?:~|null|Null|NULL|<<)$)|:\s|\s#|:$|\n|^$""")
_SPECIAL_IN_BRACKETS = re.compile(r"[,\[\]{}:?]")


def text(value: str, in_brackets: bool, quote: str = "") -> str:
    """`quote` is the one that the value had, and keeps."""
    if quote == "'" and "\n" not in value:
        return "'" + value.replace("'", "''") + "'"
    if quote == '"' or _SPECIAL.search(value) or (in_brackets and _SPECIAL_IN_BRACKETS.search(value)):
        return json.dumps(value, ensure_ascii=False)
    return value


def inline(value: Any, in_brackets: bool = False) -> str:
    if isinstance(value, dict):
        return (
            "{"
            + ", ".join(f"{text(key, True)}: {inline(member, True)}" for key, member in value.items())
            + "}"
        )
    if isinstance(value, list):
        return "[" + ", ".join(inline(member, True) for member in value) + "]"
    return "~" if value is None else text(value, in_brackets)


def after_colon(value: Any, indent: int) -> str:
    """The value of a key that is `indent` columns in."""
    inner = indent + 2
    if isinstance(value, list) and any(
        isinstance(member, dict) or len(member or "") > 40 for member in value
    ):
        return "".join("\n" + row(member, inner) for member in value)
    if isinstance(value, dict) and value and (indent == 0 or _holds_rows(value)):
        return "".join("\n" + entry(key, member, inner) for key, member in value.items())
    return " " + inline(value)


def entry(key: str, value: Any, indent: int) -> str:
    return f"{' ' * indent}{text(key, False)}:{after_colon(value, indent)}"


def row(value: Any, indent: int) -> str:
    if isinstance(value, dict) and _holds_rows(value):
        entries = "\n".join(entry(key, member, indent + 2) for key, member in value.items())
        return f"{' ' * indent}- {entries.lstrip()}"
    return f"{' ' * indent}- {inline(value)}"


def _holds_rows(value: dict[str, Any]) -> bool:
    return any(
        isinstance(member, list) and any(isinstance(i, dict) for i in member) for member in value.values()
    )
