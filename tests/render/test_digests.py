"""Recipe 1 of a sheet's digest. Stored sets depend on it, so mend the code and never these tests."""

import hashlib
import io
import zlib

import pypdf
import pytest
from support import ROOT

from reportgen.render.pdf.digests import Digests

ORDERS = rb"/G gs BT /F 9.50 Tf [(A\051\n) -20 <004A>] TJ ET 1122.519685 -0 m /X Do /P scn /S sh /C cs"
OBJECTS = {
    "page": b"/Type /Page /Parent 2 0 R /MediaBox [0 0 595.275591 842] /Contents 4 0 R /Resources 5 0 R",
    "orders": (b"", ORDERS),
    "resources": b"/Font << /F 6 0 R /Idle 6 0 R >> /XObject << /X 8 0 R /I 9 0 R >> /Pattern << /P 8 0 R >> "
    b"/ExtGState << /G << /ca 0.5 /AIS false >> >> /Shading << /S << /ShadingType 2 >> >> "
    b"/ColorSpace << /C /DeviceRGB >>",
    "font": b"/Type /Font /W [3 [250]] /Ordering (Identity) /ToUnicode 7 0 R",
    "unicode": (b"", b"<004a> <0031>"),
    "form": (b"/BBox [0 0 1 1]", b"/I Do"),
    "picture": (b"/Filter /DCTDecode", b"a JPEG"),
}


def digest(**edits):
    """Of a page of these objects, in each of which one piece may be replaced."""
    bodies = [b"<< /Type /Catalog /Pages 2 0 R >>", b"<< /Type /Pages /Kids [3 0 R] /Count 1 >>"]
    for name, value in OBJECTS.items():
        parts = value if isinstance(value, tuple) else (value,)
        if name in edits:
            assert any(edits[name][0] in part for part in parts)
            parts = [part.replace(*edits[name]) for part in parts]
        entries, *streams = parts
        if streams:
            data = zlib.compress(streams[0]) if b"Flate" in entries else streams[0]
            bodies.append(b"<< %s /Length %d >>\nstream\n%s\nendstream" % (entries, len(data), data))
        else:
            bodies.append(b"<< %s >>" % entries)
    file, table = b"%PDF-1.7\n", b"xref\n0 %d\n0000000000 65535 f \n" % (len(bodies) + 1)
    for number, body in enumerate(bodies, 1):
        table += b"%010d 00000 n \n" % len(file)
        file += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    file += table + b"trailer << /Root 1 0 R /Size 10 >>\nstartxref\n%d\n%%%%EOF\n" % len(file)
    return Digests().sheet(pypdf.PdfReader(io.BytesIO(file)).pages[0])


def H(*parts):
    return hashlib.sha256(b"".join(str(len(part)).encode() + b":" + part for part in parts)).digest()


def test_a_page_worked_by_hand_from_the_manual():
    def array(*items):
        return H(b"array", *map(H, items))

    picture = H(b"stream", H(b"dictionary"), b"/DCTDecode" + b"a JPEG")
    box = H(b"dictionary", b"/BBox", array(b"0", b"0", b"1", b"1"))
    form = H(b"stream", box, H(b"/I Do", b"/XObject/I", picture))
    font = H(
        *(b"dictionary", b"/Ordering", H(b"(Identity")),
        *(b"/ToUnicode", H(b"stream", H(b"dictionary"), b"<004a> <0031>")),
        *(b"/Type", H(b"/Font"), b"/W", H(b"array", H(b"3"), array(b"250"))),
    )
    drawing = H(
        b"/G gs BT /F 9.5 Tf [ <41290a> -20 <004a> ] TJ ET 1122.51968 0 m /X Do /P scn /S sh /C cs",
        *(b"/ColorSpace/C", H(b"/DeviceRGB")),
        *(b"/ExtGState/G", H(b"dictionary", b"/AIS", H(b"false"), b"/ca", H(b"0.5"))),
        *(b"/Font/F", font, b"/Pattern/P", form),
        *(b"/Shading/S", H(b"dictionary", b"/ShadingType", H(b"2")), b"/XObject/X", form),
    )
    assert digest() == H(array(b"0", b"0", b"595.3", b"842", b"1"), drawing).hex()


@pytest.mark.parametrize(
    ("release", "expected"),
    [
        ("1.0.0", "b1c36ba5b61c24521d06de7d6f3d59fdabdf4ac6f47db68555fddfbf2cdf35a4"),
        ("1.1.0", "938f587698d935f19aa7f7d2e4d71e33c95201ce8fa3a87ced59595614e27266"),
    ],
)
def test_real_sheets_keep_the_digests_that_the_recipe_was_frozen_with(release, expected):
    (path,) = (ROOT / "tests" / "compatibility" / "fixtures" / release).rglob("calc-set.pdf")
    sheets = "".join(map(Digests().sheet, pypdf.PdfReader(path).pages))
    assert hashlib.sha256(sheets.encode()).hexdigest() == expected


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("page", b"595.275591", b"595.2756"),
        ("page", b"/Type", b"/Rotate 90 /CropBox [-9 -9 999 999] /Annots [] /Type"),
        ("orders", b"9.50 Tf [", b"+9.5\r\nTf["),
        ("orders", rb"(A\051\n)", b"<41 29 0A>"),
        ("orders", b"<004A>", rb"(\0J)"),
        ("orders", b"1122.519685", b"1122.51968"),
        ("resources", b"/Idle 6 0 R", b"/Stamp 7 0 R"),
        ("form", b"/BBox", b"/Filter /FlateDecode /Name /Fm0 /Group null /Resources 5 0 R /BBox"),
    ],
)
def test_saving_again_changes_no_digest(name, old, new):
    assert digest(**{name: (old, new)}) == digest()


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("page", b"/Type", b"/CropBox [0 100 595.275591 842] /Type"),
        ("page", b"/Type", b"/UserUnit 2 /Type"),
        ("orders", b"004A", b"004B"),
        ("orders", b"-20", b"-2 0"),
        ("orders", b"/X Do", b"%\n/X Do"),
        ("orders", b"9.50", b"0" * 300 + b"9.50"),  # viewers cut so long a number short
        ("resources", b"/ca 0.5", b"/ca 0"),
        ("resources", b"/C /DeviceRGB", b"/C /DeviceRGB /DefaultRGB /DeviceGray"),
        ("resources", b"/F 6 0 R", b""),
        ("font", b"250", b"251"),
        ("font", b"/Type /Font", b""),
        ("unicode", b"0031", b"0037"),
        ("form", b"/BBox", b"/OC << >> /BBox"),
        ("picture", b"a JPEG", b"another"),
        ("picture", b"/Filter /DCTDecode", b""),
    ],
)
def test_whatever_could_change_the_print_changes_the_digest(name, old, new):
    assert digest(**{name: (old, new)}) != digest()
