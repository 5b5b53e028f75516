"""The kinds of single value. Each turns text into its value, or refuses it."""

import datetime
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from reportgen.project import limits
from reportgen.project.values import dates, numerals, quantities
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import fold, listed, quote, slug, suggest


class Scalar:
    def parse(self, text: str) -> Any:
        raise NotImplementedError

    def describe(self) -> str:
        """What is accepted, for messages and the manual."""
        raise NotImplementedError

    def doubt(self, value: Any) -> str | None:
        """The usual range, if `value` is outside it."""
        return None


class Words(Scalar):
    def parse(self, text: str) -> str:
        if len(text) > limits.TEXT_LENGTH:
            raise Refusal(f"the text has over {limits.TEXT_LENGTH:,} characters.", "Shorten it.")
        return text

    def describe(self) -> str:
        return "text"


@dataclass(frozen=True)
class Identifier(Scalar):
    listing: str  # the command that lists the ids

    def parse(self, text: str) -> str:
        if not 0 < len(slug(text)) <= 200:
            raise Refusal(f"{quote(text)} is not an id.", f"`reportgen {self.listing}` lists them.")
        return slug(text)

    def describe(self) -> str:
        return "an id"


class YesNo(Scalar):
    def parse(self, text: str) -> bool:
        if fold(text) in ("true", "yes", "y", "on", "1"):
            return True
        if fold(text) in ("false", "no", "n", "off", "0"):
            return False
        raise Refusal(f"{quote(text)} is neither true nor false.", "Write `true` or `false`.")

    def describe(self) -> str:
        return "true or false"


class Day(Scalar):
    def parse(self, text: str) -> datetime.date:
        return dates.parse(text)

    def describe(self) -> str:
        return "a date"


@dataclass(frozen=True)
class Whole(Scalar):
    low: int
    high: int

    def parse(self, text: str) -> int:
        number = quantities.parse(text, quantities.NUMBER)
        if not (self.low <= number <= self.high and number.is_integer()):
            raise Refusal(f"{quote(text)} is not possible here.", f"Give {self.describe()}.")
        return int(number)

    def describe(self) -> str:
        if self.low == self.high:
            return str(self.low)
        return f"a whole number from {self.low} to {self.high:,}"


@dataclass(frozen=True, eq=False)
class Measure(Scalar):
    """A quantity. Outside `low` to `high` it is refused; outside `usual` it is flagged, unless it is zero."""

    dimension: quantities.Dimension
    low: str
    high: str
    usual: tuple[str, str] | None = None
    words: Mapping[str, float] = field(default_factory=dict)  # that stand for a number

    def parse(self, text: str) -> float:
        if fold(text) in self.words:
            return self.words[fold(text)]
        value = quantities.parse(text, self.dimension)
        low, high = self._bounds[:2]
        if not low <= value <= high:
            remedy = "Check the number and its unit."
            if "," in text and numerals.is_ambiguous(text):
                remedy = "A comma before three digits groups thousands; for decimals, use a point."
            raise Refusal(f"{quote(text)} is outside the possible range, {self.low} to {self.high}.", remedy)
        return value

    def describe(self) -> str:
        return f"{self.dimension.name} from {self.low} to {self.high}"

    def doubt(self, value: Any) -> str | None:
        if self.usual and value and not self._bounds[2] <= value <= self._bounds[3]:
            return " to ".join(self.usual)
        return None

    @cached_property
    def _bounds(self) -> list[float]:
        return [quantities.parse(text, self.dimension) for text in (self.low, self.high, *(self.usual or ()))]

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        # A plain float schema would turn FromMass back into float.
        from pydantic_core import core_schema

        return core_schema.no_info_wrap_validator_function(
            lambda value, check: value if isinstance(value, float) else check(value), handler(source)
        )


@dataclass(frozen=True, eq=False)
class AnyMeasure(Scalar):
    """A quantity of one of several dimensions. Its value is the key that it belongs under, and its size."""

    options: Mapping[str, Measure]

    def parse(self, text: str) -> tuple[str, float]:
        unit = numerals.split(text)[1]
        fitting = [key for key, form in self.options.items() if quantities.size(unit, form.dimension)]
        key = (fitting or list(self.options))[0]
        return key, self.options[key].parse(text)

    def describe(self) -> str:
        return ", or ".join(form.dimension.name for form in self.options.values())

    def doubt(self, value: Any) -> str | None:
        return self.options[value[0]].doubt(value[1])


@dataclass(frozen=True, eq=False)
class Choice(Scalar):
    options: tuple[str, ...]
    aliases: Mapping[str, str] = field(default_factory=dict)
    otherwise: Measure | None = None

    def parse(self, text: str) -> Any:
        names = {fold(name): name for name in self.options} | {fold(a): b for a, b in self.aliases.items()}
        bare = re.sub("^(zone|type|method|(site)?class|(risk|occupancy)?category)", "", fold(text))
        # Folding drops signs and separators, which would make I/II into III.
        is_plain = not re.search(r"^-|\b[IV]+[\W_]+[IV]+\b", text.upper())
        if is_plain and (option := names.get(fold(text), names.get(bare))):
            return option
        if self.otherwise and re.match(r"[-+.,0-9]", text):
            return self.otherwise.parse(text)
        also = f" Or give {self.otherwise.dimension.name}." if self.otherwise else ""
        raise Refusal(f"{quote(text)} is not one of the choices.", suggest(text, self.options) + also)

    def describe(self) -> str:
        also = f"{self.otherwise.describe()}, or " if self.otherwise else ""
        return f"{also}one of {listed(self.options)}"

    def doubt(self, value: Any) -> str | None:
        return self.otherwise.doubt(value) if self.otherwise and isinstance(value, float) else None
