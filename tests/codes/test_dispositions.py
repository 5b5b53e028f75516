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


def test_an_answer_for_one_direction_leaves_the_other_open():
    run = nscp(dispositions={"separation/y": ANSWER, "P-delta / X": ANSWER})
    answered = [(check["id"], check["direction"]) for check in run.json["checks"] if "disposition" in check]
    assert sorted(answered) == [("p-delta", "x"), ("separation", "y")]
    assert not run.warnings


def test_an_answer_for_one_direction_prevails_over_one_for_both():
    open_ground = {"as": "not applicable", "note": "A park lies to the north"}
    run = nscp(dispositions={"separation/y": open_ground, "separation": ANSWER})
    assert [run.check("separation", axis)["disposition"] for axis in "xy"] == [ANSWER, open_ground]


def test_an_answer_for_the_direction_that_is_open_is_not_idle_beside_a_failure():
    levels = storeys(1, "3 m", "900 kN", drift={"x": "40 mm"})
    assert "idle" not in nscp(dispositions={"drift/y": ANSWER}, storeys=levels).warnings
    assert "no answer can lift" in nscp(dispositions={"drift/x": ANSWER}, storeys=levels).warnings


def test_a_direction_that_the_check_does_not_have_is_noted():
    log = {"profile": "SE", "layers": [{"thickness": "30 m", "N": 30}]}
    run = nscp(soil=log, dispositions={"soil/x": ANSWER, "drift/z": ANSWER})
    assert not any("disposition" in check for check in run.json["checks"])
    assert "is for the whole building" in run.warnings
    assert "Did you mean `drift`?" in run.warnings
