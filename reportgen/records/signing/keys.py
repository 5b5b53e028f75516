"""The signer's own key and certificate, from a PKCS#12 file."""

import datetime
from collections.abc import Callable, Iterable
from pathlib import Path

from asn1crypto import keys, pkcs12, x509
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from cryptography.hazmat.primitives.serialization.pkcs12 import load_key_and_certificates
from pyhanko.sign.signers import SimpleSigner
from pyhanko_certvalidator.registry import SimpleCertificateStore

from reportgen.errors import ReportgenError
from reportgen.project.limits import TEXT_BYTES
from reportgen.records.reading import untrusted


def holder(certificate: x509.Certificate) -> str:
    name = certificate.subject.native.get("common_name") or certificate.subject.human_friendly
    return untrusted.printable(name if isinstance(name, str) else ", ".join(name))


def may_sign(certificate: x509.Certificate) -> bool:
    usage = certificate.key_usage_value
    return usage is None or bool(usage.native & {"digital_signature", "non_repudiation"})


def lapses(
    certificate: x509.Certificate, others: Iterable[x509.Certificate], moment: datetime.datetime
) -> list[str]:
    """A sentence on each link of the certificate's chain that is out of date at `moment`."""

    def is_current(link: x509.Certificate) -> bool:
        return bool(link.not_valid_before <= moment <= link.not_valid_after)

    chain = [certificate]
    unused = list(others)
    while not chain[-1].self_issued and (
        issuers := [other for other in unused if other.subject == chain[-1].issuer]
    ):
        chain.append(max(issuers, key=is_current))  # an issuer's certificate may have been renewed
        unused = [other for other in unused if other.subject != chain[-1].subject]
    return [
        f"The certificate of {holder(link)} expired on {link.not_valid_after:%Y-%m-%d}."
        if moment > link.not_valid_after
        else f"The certificate of {holder(link)} starts only on {link.not_valid_before:%Y-%m-%d}."
        for link in chain
        if not is_current(link)
    ]


def load(path: Path, passphrase: Callable[[], str]) -> SimpleSigner:
    data = untrusted.read(path, TEXT_BYTES)
    try:
        pkcs12.Pfx.load(data)["auth_safe"]["content_type"]
    except (ValueError, TypeError):
        raise ReportgenError(f"{path}: this is not a PKCS#12 key file (.p12 or .pfx).") from None
    try:
        key, holders, chain = load_key_and_certificates(data, passphrase().encode() or None)
    except ValueError:
        raise ReportgenError(f"{path}: the passphrase is wrong, or the file is damaged.") from None
    if key is None or holders is None:
        raise ReportgenError(f"{path}: it needs both a private key and its certificate. Export it with both.")
    certificate, *others = (
        x509.Certificate.load(link.public_bytes(Encoding.DER)) for link in (holders, *chain)
    )
    _check(certificate, path)
    private = keys.PrivateKeyInfo.load(key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption()))
    store = SimpleCertificateStore.from_certs(others)  # type: ignore[no-untyped-call]
    return SimpleSigner(certificate, private, store)


def _check(certificate: x509.Certificate, path: Path) -> None:
    now = datetime.datetime.now(datetime.UTC)
    start = certificate.not_valid_before
    end = certificate.not_valid_after
    if now > end:
        raise ReportgenError(f"{path}: the certificate expired on {end:%Y-%m-%d}. Renew it.")
    if now < start:
        raise ReportgenError(f"{path}: the certificate is not valid until {start:%Y-%m-%d}. Check the clock.")
    if not may_sign(certificate):
        raise ReportgenError(f"{path}: the certificate's key usage does not allow signing. Use another.")
    public = certificate.public_key
    if public.algorithm not in ("rsa", "ec") or (public.algorithm == "rsa" and public.bit_size < 2048):
        raise ReportgenError(f"{path}: use an RSA key of 2048 bits or more, or an EC key such as P-256.")
