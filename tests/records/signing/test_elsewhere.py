"""Signatures that other programs make."""

import io

import pytest
from asn1crypto import parser
from pyhanko.sign.fields import FieldMDPAction, FieldMDPSpec, MDPPerm
from pyhanko.sign.validation import DocumentSecurityStore
from records import forgery

from reportgen.records.verifying import signatures

LOCK = {"field_mdp_spec": FieldMDPSpec(FieldMDPAction.ALL)}


def in_ber(data, padding=b""):
    """With the signature's outer length left open, as NSS writes it."""
    start = data.rindex(b"/Contents <") + len(b"/Contents <")
    end = data.index(b">", start)
    content = parser.parse(bytes.fromhex(data[start:end].decode()))[4]
    written = (b"\x30\x80" + content + b"\0\0" + padding).hex().encode()
    return data[:start] + written.ljust(end - start, b"0") + data[end:]


def test_a_signature_in_ber_is_intact_but_may_hide_nothing_in_its_padding(signed):
    assert forgery.statuses(in_ber(signed.read_bytes()))["unchanged"] == "pass"
    assert forgery.statuses(in_ber(signed.read_bytes(), b"\1"))["unchanged"] == "fail"


def test_validation_data_after_a_lock_are_no_alteration(built, keys):
    file = io.BytesIO(forgery.signed_elsewhere(built.read_bytes(), keys, LOCK))
    DocumentSecurityStore.add_dss(
        file, None, certs=signatures.certificates([keys / "authority.pem"]), strict=False
    )
    assert forgery.statuses(file.getvalue())["unchanged"] == "pass"


@pytest.mark.parametrize(
    ("how", "status"),
    [
        ({"certify": True, "docmdp_permissions": MDPPerm.NO_CHANGES}, 2),
        ({"certify": True, "docmdp_permissions": MDPPerm.FILL_FORMS}, 2),
        ({"field": LOCK | {"doc_mdp_update_value": MDPPerm.NO_CHANGES}}, 2),
        ({}, 0),
    ],
)
def test_only_a_set_that_is_not_locked_is_countersigned(built, keys, run, tmp_path, how, status):
    source, out = tmp_path / "set.pdf", tmp_path / "out.pdf"
    source.write_bytes(forgery.signed_elsewhere(built.read_bytes(), keys, **how))
    said = run("sign", source, "--key", keys / "reviewer.p12", "--role", "reviewer", "-o", out)
    assert (said.status, "locked" in said.err, out.exists()) == (status, bool(status), not status)
