"""Answers to checks that are not made here."""

from support import nscp, storeys

ANSWER = {"as": "elsewhere", "note": "In the frame analysis"}


def test_an_open_check_keeps_its_status_and_gains_the_answer():
    run = nscp(dispositions={"drift": ANSWER, "P_delta": ANSWER})
    for axis in "xy":
        assert [
            (run.status(id, axis), run.check(id, axis)["disposition"]) for id in ("drift", "p-delta")
        ] == [("not checked", ANSWER)] * 2
    assert "disposition" not in run.check("separation")
    assert not run.warnings


def test_no_answer_lifts_a_failure():
    run = nscp(dispositions={"drift": ANSWER}, storeys=storeys(1, "3 m", "900 kN", drift={"x": "40 mm"}))
    assert (run.json["status"], run.status("drift")) == ("fail", "fail")
    assert "disposition" not in run.check("drift")
    assert run.check("drift", "y")["disposition"] == ANSWER
    assert "no answer can lift" in run.warnings


def test_an_idle_answer_is_noted():
    warnings = nscp(dispositions={"system": ANSWER, "seperation": ANSWER}).warnings
    assert "this check is made here" in warnings
    assert "Did you mean `separation`?" in warnings
