"""Ways to alter a calc set, and to read the verdicts on it."""

import hashlib
import io
import json
import re
from unittest import mock

import pdfplumber
import pypdf
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign.fields import SigFieldSpec
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, SimpleSigner
from pypdf.generic import ArrayObject, DictionaryObject, NameObject, NumberObject, StreamObject
from records import pki

from reportgen.calc.printing.equations import shown
from reportgen.records.verifying import calc_set
from reportgen.render.html import page as html
from reportgen.render.pdf.digests import Digests
from reportgen.render.pdf.document import document


def verdicts(data):
    return calc_set.examine(data, "set.pdf")[0].verdicts


def statuses(data):
    return {name: verdict.status for name, verdict in verdicts(data).items()}


def printed(calculation, key="V"):
    """The digits of a result along X."""
    return shown(calculation.directions["x"].values[key], calculation.units).split()[0]


def find(data, text):
    """The page, from 0, and the box of the first place where `text` is printed."""
    with pdfplumber.open(io.BytesIO(data)) as file:
        for index, page in enumerate(file.pages):
            for hit in page.search(text, regex=False):
                height = float(page.height)
                return index, (
                    hit["x0"] - 1,
                    height - hit["bottom"] - 1,
                    hit["x1"] + 1,
                    height - hit["top"] + 2,
                )
    raise AssertionError(f"{text} is not printed")


def white(box):
    left, bottom, right, top = box
    return f"1 g {left:.2f} {bottom:.2f} {right - left:.2f} {top - bottom:.2f} re f 0 g ".encode()


def rewritten(data, change):
    """Saved anew, as an editor does before any signing."""
    writer, file = pypdf.PdfWriter(clone_from=io.BytesIO(data)), io.BytesIO()
    change(writer)
    writer.write(file)
    return file.getvalue()


def with_content(data, index, edit):
    def change(writer):
        stream = StreamObject()
        stream.set_data(edit(writer.pages[index].get_contents().get_data()))
        writer.pages[index][NameObject("/Contents")] = writer._add_object(stream)

    return rewritten(data, change)


def with_attachment(data, name, edit):
    def change(writer):
        for each in writer.root_object["/Names"]["/EmbeddedFiles"]["/Names"][1::2]:
            if each.get_object()["/UF"] == name:
                stream = each.get_object()["/EF"]["/F"]
                stream.set_data(edit(stream.get_data()))

    return rewritten(data, change)


def with_json(data, name, change):
    def edit(old):
        value = json.loads(old)
        change(value)
        return json.dumps(value).encode()

    return with_attachment(data, name, edit)


def as_old(data):
    return with_json(
        data, "reportgen.json", lambda manifest: manifest.update(version="0.9.0", program="0" * 64)
    )


def rehashed(data):
    """With its digests written anew, as a careful forger would."""
    reader = pypdf.PdfReader(io.BytesIO(data))

    def change(manifest):
        listed = manifest["digests"]
        listed["sheets"] = list(map(Digests().sheet, reader.pages))
        for name in listed["attachments"]:
            listed["attachments"][name] = hashlib.sha256(reader.attachments[name][0]).hexdigest()

    return with_json(data, "reportgen.json", change)


def pages(data):
    return list(pypdf.PdfReader(io.BytesIO(data)).pages)


def paged(data, arrange):
    """With the pages that `arrange` makes of its own, and all else kept."""

    def change(writer):
        tree, own = writer.root_object["/Pages"], list(writer.pages)
        kids = []
        for page in arrange(own):
            if page.pdf is not writer:
                page = writer.add_page(page)
            is_repeated = page.indirect_reference in kids
            kids.append(
                writer._add_object(DictionaryObject(page)) if is_repeated else page.indirect_reference
            )
        tree.update({NameObject("/Kids"): ArrayObject(kids), NameObject("/Count"): NumberObject(len(kids))})

    return rewritten(data, change)


def from_html(calculation, edit):
    """Edited HTML, rendered with the true attachments."""
    page = html.page
    with mock.patch.object(html, "page", lambda *given, **named: edit(page(*given, **named))):
        return document(calculation)


def updated(data, change):
    """With an update at the end, which leaves the signed bytes as they are."""
    writer, file = IncrementalPdfFileWriter(io.BytesIO(data)), io.BytesIO()
    change(writer)
    writer.write(file)
    return file.getvalue()


def annotated(data, index, kind, box, picture=None, **entries):
    def change(writer):
        name, numbers = generic.NameObject, lambda each: generic.ArrayObject(map(generic.FloatObject, each))
        note = generic.DictionaryObject(
            {name("/Type"): name("/Annot"), name("/Subtype"): name(f"/{kind}"), name("/Rect"): numbers(box)}
        )
        for key, value in entries.items():
            note[name(f"/{key}")] = (
                generic.TextStringObject(value) if isinstance(value, str) else numbers(value)
            )
        if picture:
            form = {name("/Subtype"): name("/Form"), name("/BBox"): numbers(box)}
            look = writer.add_object(generic.StreamObject(form, stream_data=picture))
            note[name("/AP")] = generic.DictionaryObject({name("/N"): look})
        writer.register_annotation(writer.find_page_for_modification(index)[0], writer.add_object(note))

    return updated(data, change)


def drawn_on(data, index, orders, anew=False):
    """With more drawn into a sheet, as an editor does it: in streams of their own, or all in one."""
    if anew:
        return with_content(data, index, lambda old: b"q " + old + b" Q " + orders)

    def paint(writer):
        for content, first in ((b"q\n", True), (b"\nQ " + orders, False)):
            stream = writer.add_object(generic.StreamObject(stream_data=content))
            writer.add_stream_to_page(index, stream, prepend=first)

    return updated(data, paint)


def signed_elsewhere(data, keys, field=None, **about):
    signer = SimpleSigner.load_pkcs12(keys / "engineer.p12", passphrase=pki.PASSPHRASE.encode())
    specification = SigFieldSpec("Signature1", **field or {})
    pen = PdfSigner(PdfSignatureMetadata("Signature1", **about), signer, new_field_spec=specification)
    return pen.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(data), strict=False)).getvalue()


def retyped(data, text, everywhere=False):
    """With the last digit of `text` changed in its own font, where it is first printed or on every sheet.

    Gives the file and the sheets.
    """
    sheets = []

    def change(writer):
        for number, page in enumerate(writer.pages, 1):
            if (everywhere or not sheets) and (orders := _retyped(page, text)):
                page["/Contents"].set_data(orders)
                sheets.append(number)

    data = rewritten(data, change)
    assert sheets, f"{text} is not printed"
    return data, sheets


def _retyped(page, text):
    content, glyphs = page.get_contents().get_data(), {}
    for name, font in page["/Resources"]["/Font"].items():
        pairs = re.findall(rb"<(\w{4})> <(\w{4})>", font.get_object()["/ToUnicode"].get_data())
        glyphs[name.encode()] = {code: chr(int(letter, 16)) for code, letter in pairs}
    for order in re.finditer(rb"(/\w+) [\d.]+ Tf|\[(<.*?)\] TJ", content):
        if order[1]:
            font = glyphs[order[1]]
            continue
        codes = list(re.compile(rb"[0-9a-f]{4}(?=(?:[0-9a-f]{4})*>)").finditer(content, *order.span()))
        line = "".join(font.get(code[0], "?") for code in codes)
        if hit := re.search(rf"(?<![\d.,]){re.escape(text)}(?!\d)", line):
            last = codes[hit.end() - 1]
            other = next(code for code, letter in font.items() if letter.isdigit() and letter != text[-1])
            return content[: last.start()] + other + content[last.end() :]
    return None
