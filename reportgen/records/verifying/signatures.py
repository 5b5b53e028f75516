"""The signatures in a PDF: whether each is intact, and whether its signer is trusted."""

import datetime
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from asn1crypto import parser, pem, x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.fields import FieldMDPAction, MDPPerm
from pyhanko.sign.validation import SignatureCoverageLevel, validate_pdf_signature
from pyhanko.sign.validation.generic_cms import extract_tst_data_iter
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from reportgen.errors import ReportgenError
from reportgen.project.limits import TEXT_BYTES
from reportgen.records.reading import untrusted
from reportgen.records.reading.pdf_file import Pdf, reading
from reportgen.records.signing.keys import holder, lapses, may_sign

Trust = Sequence[x509.Certificate]

_RANGE = re.compile(rb"/ByteRange\s*\[\s*0\s+(\d+)\s+\d+\s+\d+\s*\]")
_MOST = 50


@dataclass(frozen=True)
class Signature:
    role: str  # the field's name
    signer: str
    certificate: str  # its SHA-256 fingerprint
    time: str
    timestamp: str  # "none", "untrusted" or "trusted"
    intact: bool
    trusted: bool
    self_signed: bool
    length: int  # of the file as it was signed
    locks: bool  # a further signature would void it in a viewer
    objections: list[str]  # what in its certificates stands against trusting it


def certificates(paths: Sequence[str]) -> Trust:
    trusted = []
    for path in paths:
        data = untrusted.read(Path(path), 5 * TEXT_BYTES)
        try:
            blocks = pem.unarmor(data, multiple=True) if pem.detect(data) else [("CERTIFICATE", {}, data)]
            loaded = [x509.Certificate.load(der) for kind, _, der in blocks if kind == "CERTIFICATE"]
            loaded = [certificate for certificate in loaded if certificate.subject.native]
        except (ValueError, TypeError, KeyError):
            loaded = []
        if not loaded:
            raise ReportgenError(f"{path}: there is no certificate in it. Give a .pem, .crt or .cer file.")
        trusted += loaded
    return trusted


def count(data: bytes) -> int:
    """The signatures that the bytes hold, even those that the file no longer lists."""
    return len(set(_RANGE.findall(data)))


def read(pdf: Pdf, trust: Trust) -> tuple[list[Signature], int]:
    """The signatures in the order made, and how many more were removed or cannot be read."""
    if not (held := count(pdf.data)) and all(
        annotation.kind != "Signature" for annotation in pdf.annotations
    ):
        return [], 0
    with reading(pdf.name):
        listed = PdfFileReader(io.BytesIO(pdf.data), strict=False).embedded_signatures[:_MOST]
        validated = [_validated(embedded, trust) for embedded in listed if embedded.sig_object_type == "/Sig"]
    shown = sum(annotation.kind == "Signature" for annotation in pdf.annotations)
    return validated, max(held, shown, len(listed)) - len(listed)


def _validated(embedded: Any, trust: Trust) -> Signature:
    """Certificates are judged as at the time of signing, so that a set outlives them."""
    token = next(iter(extract_tst_data_iter(embedded.signer_info, signed=False)), None)
    stamped = token["encap_content_info"]["content"].parsed["gen_time"].native if token else None
    moment = stamped or embedded.self_reported_timestamp or datetime.datetime.now(datetime.UTC)
    moment = moment.replace(tzinfo=moment.tzinfo or datetime.UTC)

    def context() -> ValidationContext:
        return ValidationContext(trust_roots=list(trust), moment=moment, allow_fetching=False)

    status = validate_pdf_signature(
        embedded, context(), context(), key_usage_settings=KeyUsageConstraints(key_usage=()), skip_diff=True
    )
    stamp = status.timestamp_validity
    certificate = embedded.signer_cert
    # The signature cannot cover its own padding. In BER it has another length once it is written anew.
    padding = embedded.pkcs7_content[parser.peek(bytes(embedded.pkcs7_content)) :]
    whole = status.coverage in (SignatureCoverageLevel.ENTIRE_FILE, SignatureCoverageLevel.ENTIRE_REVISION)
    intact = status.intact and status.valid and whole and not any(padding)
    intact = intact and (stamp is None or (stamp.intact and stamp.valid))
    current = certificate.not_valid_before <= moment <= certificate.not_valid_after
    trusted = intact and status.trusted and current and may_sign(certificate)
    objections = [] if trusted else lapses(certificate, [*embedded.other_embedded_certs, *trust], moment)
    if not may_sign(certificate):
        objections.append("Its certificate's key usage does not allow signing.")
    return Signature(
        embedded.field_name,
        holder(certificate),
        certificate.sha256.hex(),
        moment.astimezone(datetime.UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
        "none" if stamp is None else "trusted" if stamp.trusted else "untrusted",
        intact,
        trusted,
        certificate.self_issued,
        int(embedded.byte_range[2] + embedded.byte_range[3]),
        _locks(embedded),
        objections,
    )


def _locks(embedded: Any) -> bool:
    """A certificate allows no new field, whatever else it allows, and nor does a lock on all fields."""
    references = embedded.sig_object["/Reference"] if "/Reference" in embedded.sig_object else ()  # noqa: SIM401
    certifies = any(reference.get_object().get("/TransformMethod") == "/DocMDP" for reference in references)
    fields = embedded.fieldmdp and embedded.fieldmdp.action != FieldMDPAction.INCLUDE
    return bool(certifies or fields or embedded.docmdp_level == MDPPerm.NO_CHANGES)
