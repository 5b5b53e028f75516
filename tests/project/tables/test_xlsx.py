"""Cells as Excel stores them, which differs from how the tests' workbooks are written."""

import io
import zipfile

from reportgen.project.tables import xlsx
from reportgen.project.tables.grids import Exact, Uncalculated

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
