"""Throw-away keys and certificates."""

import datetime
from dataclasses import dataclass

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12

PASSPHRASE = "a throw-away passphrase"
SIGNING = ("digital_signature", "content_commitment")

_USAGES = (
    *(*SIGNING, "key_encipherment", "data_encipherment", "key_agreement"),
    *("key_cert_sign", "crl_sign", "encipher_only", "decipher_only"),
)


@dataclass
class Identity:
    key: object
    certificate: x509.Certificate
    chain: list

    def pem(self):
        return self.certificate.public_bytes(serialization.Encoding.PEM)

    def p12(self, passphrase=PASSPHRASE):
        lock = (
            serialization.BestAvailableEncryption(passphrase.encode())
            if passphrase
            else serialization.NoEncryption()
        )
        return pkcs12.serialize_key_and_certificates(b"key", self.key, self.certificate, self.chain, lock)


def identity(name, issuer=None, usage=SIGNING, kind="ec", days=(-1, 36500), purpose=None):
    """Self-signed unless it has an issuer. `days` is its validity, counted from now."""
    key = ec.generate_private_key(ec.SECP256R1()) if kind == "ec" else rsa.generate_private_key(65537, 2048)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    start, end = (datetime.datetime.now(datetime.UTC) + datetime.timedelta(days=each) for each in days)
    builder = x509.CertificateBuilder(
        issuer.certificate.subject if issuer else subject,
        subject,
        key.public_key(),
        x509.random_serial_number(),
        start,
        end,
    )
    if usage:
        builder = builder.add_extension(x509.KeyUsage(**{each: each in usage for each in _USAGES}), True)
        builder = builder.add_extension(x509.BasicConstraints("key_cert_sign" in usage, None), True)
    if purpose:
        builder = builder.add_extension(x509.ExtendedKeyUsage([purpose]), True)
    certificate = builder.sign(issuer.key if issuer else key, hashes.SHA256())
    return Identity(key, certificate, [issuer.certificate] if issuer else [])


def authority(name="Test Authority"):
    return identity(name, usage=("key_cert_sign", "crl_sign"))
