"""Who is answered, and what may be written."""

import http.client
from urllib.parse import urlsplit

import pytest

from reportgen.project import limits


@pytest.mark.parametrize(
    "call",
    [
        {"prefix": "/"},
        {"prefix": "/another-one/"},
        {"headers": {"Host": "other.invalid"}},
        {"headers": {"Origin": "http://other.invalid"}},
        {"headers": {"Origin": "null"}},
    ],
)
def test_a_request_needs_the_token_and_our_own_host_and_origin(editor, call):
    before = editor.job.read_bytes()
    change = {"version": editor.ask("state")["version"], "changes": [[["code"], "UBC 97"]]}
    assert editor.request("state", **call)[0] == editor.request("change", change, **call)[0] == 403
    assert editor.job.read_bytes() == before


def test_a_write_must_say_which_page_sent_it(editor):
    assert editor.address.startswith("http://127.0.0.1:")
    assert editor.request("undo", {"version": editor.ask("state")["version"]}, headers={})[0] == 403


def test_nothing_outside_the_folder_is_read_or_written(editor):
    outside = editor.folder.parent / "outside.yaml"
    outside.write_text("code: UBC 97")
    (editor.folder / "link.yaml").symlink_to(outside)
    for name in ("../outside.yaml", str(outside), "link.yaml"):
        assert editor.request("state", file=name)[0] == 400
    assert editor.request("start", folder="..")[0] == 400
    assert editor.request("static/../folder.py")[0] == editor.request("job.yaml")[0] == 404
    assert editor.request("create", {"folder": "..", "name": "a", "code": "UBC 97"})[0] == 400
    assert editor.ask("create", {"folder": "", "name": "../a", "code": "UBC 97"}) == {"file": "-a.yaml"}
    assert editor.ask("upload", b"a,b", name="..\\../levels.csv") == {"name": "levels.csv"}
    assert sorted(editor.folder.parent.iterdir()) == [editor.folder, outside]


def test_an_upload_is_bounded_and_replaces_nothing(editor):
    names = [editor.ask("upload", data, name="log.csv")["name"] for data in (b"1", b"2", b"1")]
    assert names == ["log.csv", "log (2).csv", "log.csv"]
    assert editor.ask("upload", b"x", name="job.yaml") == {"name": "job (2).yaml"}
    assert editor.request("upload", b"x", name="run.bat")[0] == 400
    assert editor.request("upload", bytes(limits.TABLE_BYTES + 1), name="big.csv")[0] == 413
    assert editor.request("create", {"folder": "", "name": "job", "code": "UBC 97"})[0] == 400


@pytest.mark.parametrize("body", [b"{", {"version": 1}, {"version": "", "changes": [[["code"], 4]]}])
def test_a_request_that_makes_no_sense_is_refused(editor, body):
    assert editor.request("change", body)[0] == 400


def test_a_change_to_a_file_that_has_moved_on_is_refused(editor):
    version = editor.ask("state")["version"]
    editor.job.write_text("code: outside\n")
    assert editor.request("change", {"version": version, "changes": [[["code"], "UBC 97"]]})[0] == 409
    assert editor.job.read_text() == "code: outside\n"


def test_input_with_errors_is_saved_and_gives_no_results(editor):
    state = editor.change([["storeys", 1, "weight"], "heavy"])
    assert "weight: heavy}" in editor.job.read_text() and state["results"] is None
    assert editor.request("sheets")[0] == 400


@pytest.mark.parametrize(
    ("change", "place", "words"),
    [
        ([["storeys", 1, "weight"], "4100 m"], None, "is a length"),
        ([["storeys", 1, "weight"], None], None, "is missing"),
        ([["building", "plan", "y"], "18"], None, "has no unit"),
        ([["building", "risk_category"], "II"], None, "not used in NSCP"),
        ([["system", "type"], "no-such"], None, "no-such"),
        ([["site", "sources", 0, "distance"], None], None, "is missing"),
        ([["storeys"], {"file": ["absent.csv"]}], ["storeys", "file"], "no file"),
        (
            [["storeys", 0, "weight"], [{"name": "Slab", "area": "9 kg"}]],
            ["storeys", 0, "weight", 0, "area"],
            "9 kg",
        ),
    ],
)
def test_a_fault_is_placed_at_its_field(editor, change, place, words):
    faults = editor.change(change)["faults"]
    assert [fault["path"] for fault in faults if words in fault["text"]] == [place or change[0]]


def test_a_table_of_facts_outside_the_folder_is_not_written(editor):
    version = editor.change([["firm", "confirmed"], "../facts.csv"])["version"]
    keys = [editor.ask("facts")["facts"][0]["key"]]
    status, said = editor.request("sign_off", {"version": version, "keys": keys, "initials": "E", "book": {}})
    assert status == 400 and "outside" in said["error"]
    assert list(editor.folder.parent.iterdir()) == [editor.folder]


def test_an_upload_that_is_broken_off_writes_nothing_and_prints_nothing(editor, capfd):
    place = urlsplit(editor.address)
    connection = http.client.HTTPConnection(place.hostname, place.port)
    headers = {"Origin": f"http://{place.netloc}", "Content-Length": "1000"}
    connection.request("POST", f"{place.path}upload?file=job.yaml&name=log.csv", b"half", headers)
    editor.ask("state")
    connection.close()
    editor.stop()
    assert capfd.readouterr().err == "" and list(editor.folder.iterdir()) == [editor.job]
