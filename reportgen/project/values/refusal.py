"""The error by which a value is refused."""


class Refusal(Exception):
    """A value or file that cannot be read. Whoever catches it knows the place."""

    def __init__(self, cause: str, remedy: str, line: int | None = None) -> None:
        super().__init__(cause, remedy, line)
        self.cause = cause
        self.remedy = remedy
        self.line = line
