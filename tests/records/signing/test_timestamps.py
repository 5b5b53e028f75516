import datetime
import json
import os
import socket
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from types import SimpleNamespace

import pytest
from asn1crypto import core, tsp
from cryptography import x509
from pyhanko.sign.signers import SimpleSigner
from pyhanko.sign.timestamps import DummyTimeStamper
from records import pki

from reportgen.records.signing import keys as key_files
from reportgen.records.signing import timestamps


@pytest.fixture(autouse=True)
def _no_proxy(monkeypatch):
    for name in list(os.environ):
        if name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)


@pytest.fixture
def clock():
    """A timestamp server on loopback. A test may change how it answers."""
    identity = pki.identity(
        "Test Clock", kind="rsa", days=(-100, 100), purpose=x509.ExtendedKeyUsageOID.TIME_STAMPING
    )
    signer = SimpleSigner.load_pkcs12_data(identity.p12(""), ())
    clock = SimpleNamespace(
        identity=identity,
        stamper=DummyTimeStamper(signer.signing_cert, signer.signing_key),
        http_status=200,
        content_type="application/timestamp-reply",
        status="granted",
        body=None,
        nonce=None,
        paths=[],
    )

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            clock.paths.append(self.path)
            asked = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            asked["nonce"] = clock.nonce or asked["nonce"]
            token = clock.stamper.request_tsa_response(asked)["time_stamp_token"]
            reply = tsp.TimeStampResp({"status": {"status": clock.status}, "time_stamp_token": token})
            body = clock.body or reply.dump()
            self.send_response(clock.http_status)
            self.send_header("Content-Type", clock.content_type)
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        clock.address = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        yield clock
        server.shutdown()


@pytest.fixture
def stamp(built, keys, run, tmp_path):
    """Signs as out.pdf, with a timestamp from the address given."""

    def stamp(address):
        out = tmp_path / "out.pdf"
        said = run("sign", built, "--key", keys / "engineer.p12", "-o", out, "--timestamp", address)
        assert (said.status, out.exists()) in ((0, True), (2, False))
        return said

    return stamp


@pytest.fixture
def deaf():
    """The address of a port that is held, and does not listen."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{held.getsockname()[1]}"


def test_a_timestamp_is_untrusted_until_its_server_is_given(stamp, keys, run, clock, tmp_path):
    assert stamp(clock.address).status == 0
    (tmp_path / "clock.pem").write_bytes(clock.identity.pem())
    for more, verdict in (((), "untrusted"), (("--trust", tmp_path / "clock.pem"), "trusted")):
        said = run("verify", tmp_path / "out.pdf", "--json", "--trust", keys / "authority.pem", *more)
        assert said.status == 0 and json.loads(said.out)["signatures"][0]["timestamp"] == verdict


@pytest.mark.parametrize(
    "answer",
    [
        {"status": "granted_with_mods"},
        {"content_type": "application/timestamp-response"},
        {"content_type": "application/timestamp-reply; charset=binary"},
    ],
)
def test_every_answer_that_the_standard_allows_is_taken(stamp, clock, answer):
    vars(clock).update(answer)
    assert stamp(clock.address).status == 0


def test_a_proxy_is_used(stamp, clock, deaf, monkeypatch):
    monkeypatch.setenv("HTTP_PROXY", deaf.replace("//", "//user:secret@"))
    said = stamp(clock.address)
    assert (
        f"the proxy {deaf.removeprefix('http://')} does not answer" in said.err and "secret" not in said.err
    )
    monkeypatch.setenv("HTTP_PROXY", clock.address)
    assert stamp(f"{deaf}/tsa").status == 0 and set(clock.paths) == {f"{deaf}/tsa"}


REFUSAL = tsp.PKIStatusInfo({"status": "rejection", "status_string": ["No credit"], "fail_info": {"bad_alg"}})


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ({"body": b"<html>"}, "something that is no timestamp"),
        ({"http_status": 404}, "HTTP 404 Not Found"),
        ({"body": core.Sequence(contents=REFUSAL.dump()).dump()}, "refused the request (No credit; bad_alg)"),
        ({"nonce": 7}, "another request"),
    ],
)
def test_a_wrong_answer_is_named(stamp, clock, answer, cause):
    vars(clock).update(answer)
    assert cause in stamp(clock.address).err


def test_the_lack_of_an_answer_is_explained(stamp, deaf, monkeypatch):
    assert "could not be reached" in stamp(deaf).err
    assert "not understood" in stamp("http://").err
    with socket.create_server(("127.0.0.1", 0)) as server:
        address = f"http://127.0.0.1:{server.getsockname()[1]}"
        threading.Thread(target=lambda: server.accept()[0].close(), daemon=True).start()
        assert "closed the connection" in stamp(address).err
        monkeypatch.setattr(timestamps, "_SECONDS", 0.1)
        assert "did not answer in" in stamp(address).err


@pytest.mark.parametrize(("days_ago", "status"), [(15, 0), (5, 1)])
def test_a_certificate_is_judged_as_at_the_time_of_signing(
    built, run, clock, tmp_path, monkeypatch, days_ago, status
):
    clock.stamper.fixed_dt = datetime.datetime.now(datetime.UTC) - datetime.timedelta(days=days_ago)
    authority = pki.identity("Old Authority", usage=("key_cert_sign",), days=(-30, -2))
    (tmp_path / "key.p12").write_bytes(pki.identity("Expired", authority, days=(-20, -10)).p12())
    (tmp_path / "old.pem").write_bytes(authority.pem())
    monkeypatch.setattr(key_files, "_check", lambda *_: None)
    run(
        "sign", built, "--key", tmp_path / "key.p12", "-o", tmp_path / "out.pdf", "--timestamp", clock.address
    )
    assert run("verify", tmp_path / "out.pdf", "--trust", tmp_path / "old.pem").status == status
