"""How the pieces of an equation are set. This class sets plain text; an output format overrides it."""

from reportgen.calc.text import plain_name


class Notation:
    #: Whether a fraction is set on two lines, so that its bar does the work of brackets.
    stacked = False

    def name(self, name: str) -> str:
        return plain_name(name)

    def quantity(self, digits: str, unit: str) -> str:
        return f"{digits} {unit}".rstrip()

    def operator(self, sign: str) -> str:
        """One of + − × / or "," between arguments; or "" for a product of symbols side by side."""
        return {"": " ", ",": "; "}.get(sign, f" {sign} ")

    def fraction(self, top: str, bottom: str) -> str:
        """Asked only of a notation that is `stacked`."""
        raise NotImplementedError

    def power(self, base: str, exponent: str) -> str:
        return f"{base}^{exponent}"

    def root(self, body: str) -> str:
        return f"√({body})"

    def brackets(self, body: str, tall: bool) -> str:
        """`tall` says that the body holds a stacked fraction."""
        return f"({body})"

    def bars(self, body: str) -> str:
        return f"|{body}|"

    def function(self, name: str, arguments: str) -> str:
        """`arguments` already has its brackets."""
        return name + arguments

    def sum(self, term: str, first: str, last: str) -> str:
        """`first` and `last` are the limits of the index i, or both empty for a sum over every row."""
        return f"Σ[i={first}..{last}] {term}" if first else f"Σ {term}"


PLAIN = Notation()
