"""Signing a calc set: PAdES, each signature added to the end so that the earlier ones stay valid."""

import datetime
import io
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from pyhanko.pdf_utils.extensions import DeveloperExtension
from pyhanko.pdf_utils.generic import TextStringObject
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.metadata.model import VENDOR
from pyhanko.sign.fields import SigFieldSpec, SigSeedSubFilter
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, SimpleSigner

from reportgen.errors import ReportgenError
from reportgen.files import write_atomically
from reportgen.records.reading import pdf_file, untrusted
from reportgen.records.reading.pdf_file import Box, Pdf
from reportgen.records.signing import keys
from reportgen.records.signing.appearance import SignatureBlock, seal_image
from reportgen.records.signing.timestamps import TimestampServer
from reportgen.records.verifying import calc_set, signatures
from reportgen.records.verifying.sheets import visible_text

ROLES = {"engineer": "Engineer of record", "checker": "Checker", "reviewer": "Peer reviewer"}
WORDING = "Digitally signed by\n{name}\n{role}\n{date} {time}"

_MM = 72 / 25.4
_BLOCK = 55 * _MM, 24 * _MM
_SEAL = 60 * _MM, 60 * _MM
_MARGIN = 18 * _MM

Place = tuple[int, Box]


@dataclass(frozen=True)
class Request:
    key: Path
    passphrase: Callable[[], str]  # asked only once the set is known to be fit to sign
    role: str = "engineer"
    text: str | None = None
    seal: Path | None = None
    timestamp: str | None = None
    allow_failed_checks: bool = False


class _Writer(IncrementalPdfFileWriter):
    """Keeps the file PDF/A-3."""

    def __init__(self, data: bytes) -> None:
        super().__init__(io.BytesIO(data), strict=False)
        # pyHanko names only itself in the XMP, and the two records must agree.
        if "/Info" in self.trailer_view:
            self.trailer_view["/Info"]["/Producer"] = TextStringObject(VENDOR)

    def ensure_output_version(self, version: tuple[int, int]) -> None:
        """For an EC key pyHanko would declare PDF 2.0. PAdES allows such a key in 1.7."""

    def register_extension(self, ext: DeveloperExtension) -> None:
        if ext.base_version != "/2.0":
            super().register_extension(ext)


def sign(source: Path, target: Path, request: Request) -> list[str]:
    """Write the signed set to `target`. Gives whatever the signer should know."""
    data = untrusted.read(source)
    _spare(target, data)
    _wording(request, "")
    clock = TimestampServer(request.timestamp) if request.timestamp else None
    seal = seal_image(request.seal) if request.seal else None
    proven, remarks = calc_set.proven(data, str(source), "signed")
    _check_fit(proven, request)
    signer = keys.load(request.key, request.passphrase)
    now = datetime.datetime.now(datetime.UTC)
    remarks += [
        f"{request.key}: {lapse} Those who verify may not trust this signature. Ask the issuer for the "
        "current certificate, and export the key with it."
        for lapse in keys.lapses(signer.signing_cert, signer.cert_registry, now)
    ]

    pdf = proven.pdf
    role = request.role
    place = _named(pdf, f"sign-{role}", _BLOCK) or visible_text.blank_place(
        pdf, proven.pages, *_BLOCK, _MARGIN
    )
    if place is None:
        remarks.append("No sheet has room for a block, so the signature shows only in a viewer's panel.")
    # A signature has one block, so a seal on the cover is a second signature by the same key.
    if seal and role == "engineer" and (cover := _named(pdf, "seal", _SEAL)):
        data = _signed(data, signer, clock, role, "engineer-seal", cover, SignatureBlock(seal=seal))
        seal = None
    block = SignatureBlock(text=_wording(request, keys.holder(signer.signing_cert)), seal=seal)
    data = _signed(data, signer, clock, role, role, place, block)

    made, lost = signatures.read(pdf_file.parse(data, str(target)), ())
    if lost or not all(signature.intact for signature in made):
        raise ReportgenError(
            f"{source}: the new signature or its timestamp is not valid. Nothing was written."
        )
    _spare(target, pdf.data)
    write_atomically(target, data)
    return remarks


def _spare(target: Path, data: bytes) -> None:
    """The only file that may be replaced is a signed one that the new file holds whole."""
    if target.suffix.lower() != ".pdf":
        raise ReportgenError(f"{target}: end the name in .pdf.")
    if not target.exists():
        return
    old = untrusted.read(target)
    if not signatures.count(old):
        what = "this is the unsigned original" if old == data else "it already exists"
        raise ReportgenError(f"{target}: {what}, and is left as it is. Choose another name.")
    if not data.startswith(old):
        raise ReportgenError(
            f"{target}: this is another signed PDF, so it is not replaced. Choose another name."
        )


def _check_fit(proven: calc_set.Proven, request: Request) -> None:
    name = proven.pdf.name
    if proven.title.draft:
        raise ReportgenError(
            f"{name}: a draft is not signed. Set document.status to issued, and build again."
        )
    if proven.enclosed.results.status == "fail" and not request.allow_failed_checks:
        failed = dict.fromkeys(
            check.title for check in proven.enclosed.results.checks if check.status == "fail"
        )
        raise ReportgenError(
            f"{name}: a check fails ({'; '.join(failed)}). To sign it even so, add --allow-failed-checks."
        )
    for signature in proven.signatures:
        if signature.locks:
            raise ReportgenError(
                f"{name}: {signature.signer} certified or locked this set, so a further signature would void "
                "theirs. Sign the set first, and let them lock it last."
            )
        if signature.role == request.role:
            raise ReportgenError(
                f"{name}: {signature.signer} has already signed as {signature.role}. Choose another role."
            )


def _wording(request: Request, name: str) -> str:
    now = datetime.datetime.now().astimezone()
    offset = f"{now:%z}"
    fields = {
        "name": name,
        "role": ROLES[request.role],
        "date": f"{now:%Y-%m-%d}",
        "time": f"{now:%H:%M} UTC{offset[:3]}:{offset[3:5]}",
    }

    def filled(match: re.Match[str]) -> str:
        if match[1] not in fields:
            raise ReportgenError(f"The wording has {match[0]}. It may have {{{'}, {'.join(fields)}}}.")
        return fields[match[1]]

    text = (request.text or "").replace("\\n", "\n").strip() or WORDING
    return "\n".join(map(untrusted.printable, re.sub(r"\{([^{}]*)\}", filled, text).splitlines()))


def _named(pdf: Pdf, name: str, size: tuple[float, float]) -> Place | None:
    """The box that the template leaves, unless a firm's own layout prints something there."""
    if name not in pdf.places:
        return None
    sheet, left, top = pdf.places[name]
    box = left, top - size[1], left + size[0], top
    clear = box[1] >= 0 and visible_text.text_in(pdf, sheet, box).lower() in ("", "seal")
    return (sheet, box) if clear else None


def _signed(
    data: bytes,
    signer: SimpleSigner,
    clock: TimestampServer | None,
    role: str,
    field: str,
    place: Place | None,
    block: SignatureBlock,
) -> bytes:
    specification = SigFieldSpec(field)
    if place:
        left, bottom, right, top = map(round, place[1])
        specification = SigFieldSpec(field, on_page=place[0] - 1, box=(left, bottom, right, top))
    about = PdfSignatureMetadata(
        field, md_algorithm="sha256", reason=ROLES[role], subfilter=SigSeedSubFilter.PADES
    )
    pen = PdfSigner(about, signer, timestamper=clock, stamp_style=block, new_field_spec=specification)
    try:
        output = pen.sign_pdf(_Writer(data))
    except ReportgenError:
        raise
    except Exception as error:  # pyHanko and its libraries raise many kinds
        raise ReportgenError(f"The PDF could not be signed: {error}") from error
    return bytes(output.getvalue())
