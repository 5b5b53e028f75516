import json
from pathlib import Path

import pytest

from reportgen.errors import InputError
from reportgen.project.imports import usgs
from reportgen.project.origin import Attachment

REAL = sorted((Path(__file__).resolve().parents[4] / "shared" / "usgs").glob("*.json"))


def reply(edition="ASCE7-16", site_class="D", risk="II", **data):
    parameters = {"latitude": 34, "longitude": "-118.5", "riskCategory": risk, "siteClass": site_class}
    request = {"date": "2026-01-02T03:04:05Z", "referenceDocument": edition, "status": "success"}
    data = {"ss": 1.5, "s1": 0.6, "sms": 1.5, "sds": 1, "sm1": None, "sdc": None, "t-sub-l": 8} | data
    return json.dumps({"request": request | {"parameters": parameters}, "response": {"data": data}})


def parse(text):
    return usgs.parse(Attachment("reply.json", text.encode()))


def test_a_reply_with_nulls():
    assert parse(reply(site_class="D-default", risk="N")) == usgs.Reply(
        "ASCE 7-16", "default", None, 34, -118.5, "2026-01-02", 1.5, 0.6, 8, 1.5, None, 1, None, None, ()
    )


def test_the_ibc_adopts_an_edition():
    codes = [parse(reply(f"IBC-{year}")).code for year in range(2012, 2025, 3)]
    assert codes == ["ASCE 7-10", "ASCE 7-10", "ASCE 7-16", "ASCE 7-16", "ASCE 7-22"]


@pytest.mark.parametrize("spectrum", [{"periods": [0, 1], "ordinates": [0.5, 0.7]}, [[0, 0.5], [1, 0.7]]])
def test_the_multi_period_spectrum(spectrum):
    read = parse(reply("ASCE7-22", "DEFAULT", tl=12, sdc="D", multiPeriodDesignSpectrum=spectrum))
    assert (read.site_class, read.TL, read.SDC, read.spectrum) == ("default", 12, "D", ((0, 0.5), (1, 0.7)))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"request": {"status": "error"}, "response": "Location out of bounds"}', "out of bounds"),
        ('{"request": {"status": "usage"}}', "usage"),
        ('{"detail": [{"msg": "Input should be A"}]}', "Input should be A"),
        ("<html>", "not complete JSON"),
        ("[]", "not a reply"),
        (reply("NEHRP-2020"), "NEHRP-2020"),
        ('{"request": {"referenceDocument": "ASCE41-17"}, "response": {"data": []}}', "ASCE41-17"),
        (reply(ss=None), "`ss`"),
        (reply(sds=float("nan")), "`sds`"),
        (reply(multiPeriodDesignSpectrum={"periods": [0, 1], "ordinates": [1]}), "damaged"),
    ],
)
def test_bad_replies(folder, text, words):
    folder.write("reply.json", text)
    assert words in folder.refusal(asce=True, site="{usgs: reply.json}")


@pytest.mark.parametrize(
    ("text", "stated", "words"),
    [
        (reply("ASCE7-22"), "", "ASCE 7-22, not ASCE 7-16"),
        (reply(risk="IV"), "", "risk category IV, not II"),
        (reply(site_class="C"), "", "latitude=34.0&longitude=-118.5&riskCategory=II&siteClass=D&"),
        (reply(site_class="D-default"), "", "site class default, not D"),
        (reply(), "latitude: 34.1, longitude: -118.5", "not 34.1"),
        (reply(), "Ss: 1.5", "beside `usgs`"),
        (reply(), "TL: 8 s", "beside `usgs`"),
        (reply(**{"t-sub-l": None}), "", "no TL"),
    ],
)
def test_a_reply_for_something_else(folder, text, stated, words):
    folder.write("reply.json", text)
    assert words in folder.refusal(asce=True, site=f"{{usgs: reply.json, {stated}}}")


def test_a_reply_that_fits(folder):
    folder.write("reply.json", reply("ASCE7-10", **{"t-sub-l": None}).encode("utf-16"))
    site = "{usgs: reply.json, TL: 8 s, latitude: 34.001, longitude: -118.5}"
    project = folder.read(asce=True, code="ASCE 7-10", site=site, soil="{site_class: default}")
    assert usgs.parse(project.site.usgs).Ss == 1.5


def test_address():
    assert usgs.address("ASCE 7-22", 34.05, None, "III", "default") == (
        "https://earthquake.usgs.gov/ws/building-codes/asce7-22/calculate"
        "?latitude=34.05&longitude=LONGITUDE&riskCategory=III&siteClass=Default&title=Site"
    )
    assert "siteClass=D-default&" in usgs.address("ASCE 7-16", None, None, "II", "default")


@pytest.mark.parametrize("file", REAL, ids=lambda file: file.name)
def test_real_replies(file):
    text = file.read_text(encoding="utf-8")
    if "error" in file.name:
        with pytest.raises(InputError, match="out of bounds"):
            parse(text)
    else:
        read, data = parse(text), json.loads(text)["response"]["data"]
        assert (read.Ss, read.SD1, read.SDC) == (data["ss"], data["sd1"], data["sdc"])
        assert read.TL
        assert len(read.spectrum) == (22 if read.code == "ASCE 7-22" else 0)
