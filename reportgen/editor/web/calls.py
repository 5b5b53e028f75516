"""What a request from the page holds."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Any, TypeVar

from pydantic import AfterValidator, BaseModel, Field, ValidationError

from reportgen.editor.form.paste import Grid
from reportgen.editor.form.pasting.table import Table, table_at
from reportgen.errors import ReportgenError
from reportgen.project import limits

Body = TypeVar("Body", bound=BaseModel)


@dataclass(frozen=True)
class Call:
    query: Mapping[str, str]
    body: bytes

    def asks(self, name: str) -> str:
        return self.query.get(name, "")

    def holds(self, shape: type[Body]) -> Body:
        try:
            return shape.model_validate_json(self.body)
        except ValidationError:
            raise ReportgenError("The request was not understood. Reload the page.") from None


def _all_text(value: Any) -> Any:
    """Numbers travel as they were typed."""
    if isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            _all_text(inner)
    elif not isinstance(value, str | None):
        raise ValueError("not text")
    return value


Step = str | Annotated[int, Field(ge=0, le=limits.ITEMS)]
Place = Annotated[list[Step], Field(min_length=1, max_length=limits.NESTING)]
Value = Annotated[Any, AfterValidator(_all_text)]


class Versioned(BaseModel):
    version: str  # of the file that the page shows


class Changes(BaseModel):
    changes: list[tuple[Place, Value]]


class Update(BaseModel):
    old: str  # a file that the project names
    new: str  # the upload that is to have its name


class Cells(BaseModel):
    """A table as the page shows it."""

    project: Annotated[dict[str, Any], AfterValidator(_all_text)]
    path: Place
    units: dict[str, str]
    shown: list[str]  # the columns' ids, from the cursor rightward
    cursor: Annotated[int, Field(ge=0, le=limits.ITEMS)] = 0

    def table(self) -> Table:
        return replace(table_at(self.path, self.project, self.units), cursor=self.cursor, shown=self.shown)


class PastedCells(Cells):
    text: str
    answers: dict[str, str] = {}


class Text(BaseModel):
    text: str


class Paste(BaseModel):
    text: str
    grid: Grid


class SignOff(BaseModel):
    keys: list[str]
    initials: str
    book: dict[str, str]


class NewProject(BaseModel):
    folder: str
    name: str
    file: str = ""
    code: str
    kind: str = "frame"
