"""Names compared as people mean them, and quoted back in messages."""

import re
from collections.abc import Iterable
from functools import lru_cache

_AMERICAN = {
    "storeys": "stories",
    "storey": "story",
    "centre": "center",
    "licence": "license",
    "neighbour": "neighbor",
}
_SAME = {theirs: ours for ours, theirs in _AMERICAN.items()} | {"ω": "omega", "ρ": "rho", "₀": "0", "₁": "1"}
_VARIANT = re.compile("|".join(_SAME))
_FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}
_SPACING = re.compile(r"[\s_\-‐-―−/'\"‘’“”]+")


@lru_cache(maxsize=2048)
def fold(name: str) -> str:
    """A name without its letter case, spacing and national spelling."""
    return _VARIANT.sub(lambda match: _SAME[match[0]], _SPACING.sub("", narrow(name).casefold()))


def narrow(text: str) -> str:
    """With the full-width letters, digits and brackets of Asian keyboards as plain ones."""
    return text.translate(_FULL_WIDTH)


def american(name: str) -> str:
    return re.sub("|".join(_AMERICAN), lambda match: _AMERICAN[match[0]], name)


def slug(name: str) -> str:
    return _SPACING.sub("-", name.lower()).strip("-")


def nearest(name: str, names: Iterable[str], likeness: float = 0.7) -> str | None:
    from difflib import get_close_matches

    folded = {fold(name): name for name in names}
    matches = get_close_matches(fold(name[:80]), folded, 1, likeness)
    return folded[matches[0]] if matches else None


def suggest(name: str, names: Iterable[str]) -> str:
    """The remedy for a name that is not among `names`."""
    names = list(names)
    near = nearest(name, names)
    return (f"Did you mean {quote(near)}? " if near else "") + f"Use one of: {listed(names)}."


def listed(names: Iterable[str]) -> str:
    names = [short(name) for name in names]
    return ", ".join(names[:30]) + (", …" if len(names) > 30 else "")


def short(text: str) -> str:
    text = "".join(char if char.isprintable() else " " for char in text[:61])
    return text if len(text) <= 60 else text[:57] + "…"


def quote(text: str) -> str:
    return f"`{short(text)}`"
