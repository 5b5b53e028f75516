"""Saved replies of the USGS service, in each of its layouts."""

import json

import pytest
from pytest import approx
from support import ASCE, ROOT, Run, changed, refusal

REAL = ROOT.parent / "shared" / "usgs"
FROM_REPLY = dict.fromkeys(ASCE["site"]) | {"usgs": "reply.json"}
DESIGN = {"ss": 1.5, "s1": 0.5, "sms": 1.65, "sm1": 0.9, "sds": 1.1, "sd1": 0.6, "tl": 8, "sdc": "D"}


def reply(edition, site_class, data):
    asked = {"latitude": 34, "longitude": -118, "riskCategory": "II", "siteClass": site_class}
    request = {"referenceDocument": f"ASCE{edition}", "status": "success", "parameters": asked}
    return {"reply.json": json.dumps({"request": request, "response": {"data": data}})}


def project(edition, site_class, **parts):
    parts = {"site": FROM_REPLY, "soil": {"site_class": site_class}} | parts
    return changed(ASCE, code=f"ASCE {edition}", **parts)


@pytest.mark.parametrize(
    ("edition", "asked", "site_class", "data", "SDS", "SD1"),
    [
        ("7-10", "D", "default", {"ss": 1.5, "s1": 0.6, "t-sub-l": 8}, 1.0, 0.6),
        ("7-16", "C", "C", {"ss": 1.5, "s1": 0.6, "t-sub-l": 8, "sdSpectrum": [[0, 0.48]]}, 1.2, 0.56),
        ("7-16", "D-default", "default", {"ss": 1.5, "s1": 0.6, "tl": 8, "fv": None, "sd1": None}, 1.2, 1.02),
        ("7-22", "DEFAULT", "default", DESIGN, 1.1, 0.6),
    ],
)
def test_layouts(edition, asked, site_class, data, SDS, SD1):
    run = Run(project(edition, site_class), reply(edition, asked, data))
    assert [run["SDS"], run["SD1"], run["TL"]] == approx([SDS, SD1, 8])


def test_method_1_reads_the_spectrum():
    data = DESIGN | {"multiPeriodDesignSpectrum": {"periods": [0, 0.5, 10], "ordinates": [0.5, 1.3, 0.03]}}
    assert Run(project("7-22", "D", analysis={"method": 1}), reply("7-22", "D", data))["Cs"] == approx(
        1.3 / 8
    )


@pytest.mark.parametrize(("s1", "reported"), [(0.74, "E"), (0.75, "D")])
def test_the_more_severe_category_holds(s1, reported):
    run = Run(project("7-22", "D"), reply("7-22", "D", DESIGN | {"s1": s1, "sdc": reported}))
    assert run["SDC"] == "E"
    assert f"The USGS reply gives category {reported}" in run.notes


@pytest.mark.parametrize(
    ("data", "soil", "words"),
    [
        ({"ss": 1.5, "s1": 0.5, "tl": 8}, {}, "no design values"),
        (DESIGN | {"sds": 0}, {}, "acceleration of zero"),
        (
            DESIGN,
            {"site_class": None, "layers": [{"thickness": "100 ft", "Vs": "1200 ft/s"}]},
            "siteClass=CD",
        ),
    ],
)
def test_a_reply_that_cannot_serve(data, soil, words):
    ((line, message),) = refusal(changed(project("7-22", "D"), soil=soil), reply("7-22", "D", data))
    assert line.startswith("usgs:")
    assert words in message


@pytest.mark.skipif(not REAL.is_dir(), reason="the real replies are not beside the checkout")
@pytest.mark.parametrize(
    ("name", "site_class"),
    [
        ("asce7-10-site-A", "A"),
        ("asce7-16-site-C-2017-layout", "C"),
        ("asce7-16-site-D-nulls", "D"),
        ("asce7-22-site-D-new-york", "D"),
        ("asce7-22-site-default-los-angeles", "default"),
    ],
)
def test_real_replies(name, site_class):
    text = (REAL / f"{name}.json").read_bytes()
    saved = json.loads(text)
    data, risk = saved["response"]["data"], saved["request"]["parameters"]["riskCategory"]
    run = Run(project(name[4:8], site_class, building={"risk_category": risk}), {"reply.json": text})
    # Where the service gives null, S1 = 0.982 and Fv = 1.7: SD1 = ⅔ × 1.5 × 1.7 × 0.982.
    assert [run["SDS"], run["SD1"]] == approx([data["sds"], data["sd1"] or 1.7 * 0.982], abs=0.001)
    assert run["SDC"] == (data["sdc"] or "E")
