"""Cells as Excel stores them, which differs from how the tests' workbooks are written."""

import datetime
import io
import re
import zipfile

import openpyxl
import pytest

from reportgen.project.tables import xlsx
from reportgen.project.tables.grids import Exact, Uncalculated
from reportgen.project.values.refusal import Refusal

TYPE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def related(*parts):
    links = (f'<Relationship Id="{kind}" Type="{TYPE}/{kind}" Target="{path}"/>' for kind, path in parts)
    return f"<Relationships>{''.join(links)}</Relationships>"


def test_shared_texts_styles_formulas_and_prefixes():
    parts = {
        "_rels/.rels": related(("officeDocument", "xl/book.xml")),
        "xl/book.xml": '<x:workbook><x:sheet name="A" state="hidden" r:id="worksheet"/></x:workbook>',
        "xl/_rels/book.xml.rels": related(
            ("worksheet", "/xl/a.xml"), ("sharedStrings", "t.xml"), ("styles", "s.xml")
        ),
        "xl/t.xml": "<sst><si><t>R &amp; D</t></si><si/>\n"
        '<si><r><t xml:space="preserve">Mass </t></r><r><t>X_x000D_</t></r><rPh><t>no</t></rPh></si></sst>',
        "xl/s.xml": '<s><numFmt numFmtId="170" formatCode="0.0&quot; m&quot;"/>'
        '<cellStyleXfs><xf numFmtId="9"/>'
        '</cellStyleXfs><cellXfs><xf/><xf numFmtId="170"/><xf numFmtId="16"/><xf numFmtId="10"/>'
        "</cellXfs></s>",
        "xl/a.xml": '<x:w><x:row r="3"><x:c r="B3" t="s"><x:v>0</x:v></x:c><x:c t="s"><x:v>2</x:v></x:c>'
        "</x:row>"
        '<x:row><x:c s="1"><x:f>1+2</x:f><x:v>3.2000000000000002</x:v></x:c>'
        '<x:c s="2"><x:v>36526</x:v></x:c>'
        '<x:c s="3"><x:v>0.45</x:v></x:c><x:c><x:f>A1</x:f></x:c><x:c t="b"><x:v>1</x:v></x:c></x:row></x:w>',
    }
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    (sheet,) = xlsx.sheets(file.getvalue())
    texts, numbers = sheet.rows()
    assert (sheet.name, sheet.hidden, texts) == ("A", True, (3, ["", "R & D", "Mass X"]))
    assert numbers == (4, ["3.2", "2000-01-01 00:00:00", "45 %", "=", "True"])
    assert (type(numbers[1][0]), type(numbers[1][3])) == (Exact, Uncalculated)


MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
SHEET, BOOK, TEXTS = "xl/worksheets/sheet1.xml", "xl/workbook.xml", "xl/sharedStrings.xml"
LINKS, TYPES = "xl/_rels/workbook.xml.rels", "[Content_Types].xml"


def workbook(cells, texts="<si><t>2F</t></si>", settings=""):
    """The parts of a workbook of one row. Style 1 is a date."""
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"] = datetime.date(2000, 1, 1)
    book.save(file)
    with zipfile.ZipFile(file) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    parts[SHEET] = f'<worksheet {MAIN}><sheetData><row r="1">{cells}</row></sheetData></worksheet>'
    parts[TEXTS] = f"<sst {MAIN}>{texts}</sst>"
    parts[BOOK] = re.sub("<(workbookPr|calcPr)[^>]*>", "", parts[BOOK]).replace(
        "<sheets>", f"{settings}<sheets>"
    )
    if "sharedStrings" not in parts[LINKS]:
        link = f'<Relationship Id="texts" Type="{TYPE}/sharedStrings" Target="sharedStrings.xml"/>'
        parts[LINKS] = parts[LINKS].replace("</Relationships>", f"{link}</Relationships>")
    if "sharedStrings" not in parts[TYPES]:
        kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
        parts[TYPES] = parts[TYPES].replace(
            "</Types>", f'<Override PartName="/{TEXTS}" ContentType="{kind}"/></Types>'
        )
    return parts


def packed(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def first_row(parts):
    return next(xlsx.sheets(packed(parts))[0].rows())[1]


SHARED = '<c t="s"><v>0</v></c>'
ALLOWED = {
    "a value beside an inline text": workbook('<c t="inlineStr"><v>75</v><is><t>76</t></is></c>'),
    "an inline text beside a number": workbook("<c><v>76</v><is><t>75</t></is></c>"),
    "an inline text beside a shared one": workbook('<c t="s"><v>0</v><is><t>0</t></is></c>'),
    "runs and a reading aid": workbook(
        '<c t="inlineStr"><is><r><t>2</t></r><r><t>F</t></r><rPh sb="0" eb="1"><t>no</t></rPh></is></c>'
    ),
    "a date": workbook('<c s="1"><v>44927.25</v></c>'),
    "a date from 1904": workbook('<c s="1"><v>43465</v></c>', settings='<workbookPr date1904="1"/>'),
    "the same, in words": workbook('<c s="1"><v>12</v></c>', settings='<workbookPr date1904="true"/>'),
    "a date early in 1900": workbook('<c s="1"><v>27</v></c>'),
    "a date as text": workbook('<c t="d" s="1"><v>2023-01-01T06:30:00Z</v></c>'),
    "cells out of order": workbook('<c r="C1"><v>3</v></c><c r="A1"><v>1</v></c>'),
    "a reference in lower case": workbook('<c r="b1"><v>3</v></c><c><v>4</v></c>'),
    "spaces and an exponent": workbook("<c><v> 4.2E+3 </v></c>"),
    "an error and a formula's text": workbook('<c t="e"><v>#REF!</v></c><c t="str"><f>A2</f><v>2F</v></c>'),
    "a comment among the texts": workbook(SHARED, "<!-- <si><t>old</t></si> --><si><t>2F</t></si>"),
    "CDATA": workbook(
        f'{SHARED}<c t="s"><v>1</v></c>', "<si><t><![CDATA[<si> & ]]>2</t></si><si><t>3F</t></si>"
    ),
    "an extension after the texts": workbook(SHARED, '<si><t>2F</t></si><extLst><ext uri="a"/></extLst>'),
    "texts in Latin-1": workbook(SHARED)
    | {
        TEXTS: f'<?xml version="1.0" encoding="ISO-8859-1"?><sst {MAIN}><si><t>Peña</t></si></sst>'.encode(
            "latin-1"
        )
    },
}


@pytest.mark.parametrize("form", ALLOWED)
def test_cells_are_read_as_openpyxl_reads_them(form):
    book = openpyxl.load_workbook(io.BytesIO(packed(ALLOWED[form])), data_only=True)
    (values,) = book.active.values
    texts = [
        "" if value is None else f"{value:g}" if isinstance(value, float) else str(value) for value in values
    ]
    assert first_row(ALLOWED[form]) == texts


@pytest.mark.parametrize("spelt", [str.upper, str.title, lambda name: name.replace("/", "\\")])
def test_a_part_is_found_however_its_name_is_spelt(spelt):
    assert first_row({spelt(name): content for name, content in workbook(SHARED).items()}) == ["2F"]


def test_a_link_with_an_escaped_space():
    parts = workbook(SHARED)
    parts["xl/worksheets/sheet 1.xml"] = parts.pop(SHEET)
    parts[LINKS] = parts[LINKS].replace("sheet1.xml", "sheet%201.xml")
    assert first_row(parts) == ["2F"]


def test_a_style_that_is_written_for_two_programs_counts_once():
    parts = workbook('<c s="1"><v>0.45</v></c><c s="2"><v>36526</v></c>')
    twice = "<AlternateContent><Choice><xf/></Choice><Fallback><xf/></Fallback></AlternateContent>"
    parts["xl/styles.xml"] = f'<s><cellXfs>{twice}<xf numFmtId="9"/><xf numFmtId="56"/></cellXfs></s>'
    assert first_row(parts) == ["45 %", "2000-01-01 00:00:00"]


def test_formulas_that_were_never_calculated():
    cells = '<c t="str"><f>A2</f></c><c t="str"><f>A2</f><v/></c><c><f>A2</f><v>0</v></c><c><v>0</v></c>'
    assert first_row(workbook(cells)) == ["=", "", "0", "0"]
    assert first_row(workbook(cells, settings='<calcPr calcId="124519" fullCalcOnLoad="1"/>')) == [
        "=",
        "",
        "=",
        "0",
    ]


def test_two_cells_in_one_place_are_refused():
    with pytest.raises(Refusal, match="damaged"):
        first_row(workbook('<c r="A1"><v>3</v></c><c r="A1"><v>1</v></c>'))
