import openpyxl
import pytest

from reportgen.errors import InputError
from reportgen.project.reader import read

NSCP = {
    "code": "NSCP 2015",
    "project": "{name: Office}",
    "site": "{zone: 2}",
    "soil": "{profile: SD}",
    "building": "{occupancy: standard, plan: {x: 24 m, y: 18 m}}",
    "system": "{type: concrete-smrf}",
    "storeys": "[{name: 2F, height: 4 m, weight: 4200 kN}, {name: Roof, height: 3 m, weight: 2900 kN}]",
}
ASCE = NSCP | {
    "code": "ASCE 7-16",
    "site": "{Ss: 1.5, S1: 0.6, TL: 8 s}",
    "soil": "{site_class: D}",
    "building": "{risk_category: II}",
}


class Folder:
    """Writes a small project, one top-level key a line, with some keys replaced; None leaves one out."""

    def __init__(self, path):
        self.path = path

    def text(self, asce=False, **keys):
        keys = (ASCE if asce else NSCP) | keys
        return "".join(f"{key}: {value}\n" for key, value in keys.items() if value is not None)

    def write(self, name, content):
        file = self.path / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content if isinstance(content, bytes) else content.encode())
        return file

    def workbook(self, name, sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        book.save(self.path / name)
        return book

    def read(self, content=None, **keys):
        return read(self.write("project.yaml", self.text(**keys) if content is None else content))

    def problems(self, content=None, **keys):
        with pytest.raises(InputError) as caught:
            self.read(content, **keys)
        return caught.value.problems

    def refusal(self, content=None, **keys):
        """The text of the one problem."""
        (problem,) = self.problems(content, **keys)
        return str(problem)

    def warning(self, **keys):
        (warning,) = self.read(**keys).origin.warnings
        return str(warning)


@pytest.fixture
def folder(tmp_path):
    return Folder(tmp_path)
