"""Every list of a project at its stated limit."""

import pytest
from support import ASCE, NSCP, Run, changed, storeys

from reportgen.project.limits import ITEMS, STOREYS
from reportgen.render.html import page

PLAN = {"plan": {"x": "100 m", "y": "100 m"}}


def many(item, count=ITEMS):
    return [item(number) for number in range(count)]


def lines(count, **keys):
    return many(
        lambda n: (
            {"name": f"G{n}", "direction": "xy"[n % 2], "position": f"{100 * (n // 2) / (count // 2 - 1)} m"}
            | keys
        ),
        count,
    )


def printed(project):
    run = Run(project)
    assert "</html>" in page.page(run.calculation, lambda drawings: ["data:,"] * len(drawings))
    return run


def test_layers():
    """Half of the top 30 m is at 200 m/s and half at 600, so the harmonic mean is 300."""
    layers = many(lambda n: {"thickness": "0.04 m", "Vs": f"{200 if n % 2 else 600} m/s"})
    run = printed(changed(NSCP, soil={"profile": None, "layers": layers}))
    assert run.step("v_s") == pytest.approx(300)


def test_a_last_layer_that_is_cut_off_under_a_long_log():
    layers = [
        *many(lambda n: {"thickness": "0.02 m", "Vs": "200 m/s"}, ITEMS - 1),
        {"thickness": "50 m", "Vs": "400 m/s"},
    ]
    run = printed(changed(NSCP, soil={"profile": None, "layers": layers}))
    assert run.step("v_s") == pytest.approx(30 / (19.98 / 200 + 10.02 / 400))


@pytest.mark.parametrize("diaphragm", ["rigid", "flexible"])
def test_lines(diaphragm):
    project = changed(
        NSCP,
        building=PLAN | {"diaphragm": diaphragm},
        storeys=storeys(2, "3 m", "1000 kN"),
        lines=lines(ITEMS, stiffness="1 kN/mm"),
    )
    run = printed(project)
    assert sum(run.each("V_direct", of="lines")) == pytest.approx(run["V"])


def test_basements():
    levels = storeys(STOREYS, "3 m", "1000 kN")
    run = printed(changed(NSCP, storeys=levels, building={"base": f"L{STOREYS - 1}"}))
    assert run["W"] == 1000


def test_mezzanines():
    levels = storeys(
        STOREYS, "2 m", "10 kN", mezzanine=[True] * (STOREYS - 1) + [False], stiffness="900 kN/mm"
    )
    assert printed(changed(NSCP, storeys=levels))["W"] == 10 * STOREYS


def test_the_other_lists():
    project = changed(
        NSCP,
        site={
            "Na": None,
            "Nv": None,
            "sources": many(lambda n: {"type": "A", "distance": f"{5 + n / 2} km"}),
        },
        building=PLAN,
        system={
            "type": "concrete-frame-special-wall",
            "approximate_period": "walls",
            "walls": many(lambda n: {"direction": "xy"[n % 2], "area": "0.1 m2", "length": "1 m"}),
        },
        storeys=storeys(1, "3 m", [many(lambda n: {"name": f"Item {n}", "weight": "2 kN"})], drift="1 mm"),
        components=many(lambda n: {"name": f"C{n}", "type": "partition", "weight": "1 kN", "level": "L1"}),
        anchorages=many(
            lambda n: {"name": f"W{n}", "level": "L1", "wall_load": "3 kPa", "tributary_height": "2 m"}
        ),
        neighbours=many(lambda n: {"name": f"N{n}", "direction": "x", "gap": "1 m", "displacement": "5 mm"}),
        notes=many(lambda n: f"Note {n}"),
        review=many(lambda n: {"comment": f"Comment {n}"}),
        document={"revisions": many(lambda n: {"revision": f"R{n}"})},
    )
    run = printed(project)
    assert (run["Na"], run["W"]) == (1.2, 2 * ITEMS)
    assert (
        len(run.json["components"]) == len(run.json["anchorages"]) == len(run.checks("separation")) == ITEMS
    )


def test_a_spectrum():
    spectrum = many(lambda n: {"T": f"{10 * n / (ITEMS - 1)} s", "Sa": 1.1})
    run = printed(changed(ASCE, code="ASCE 7-22", site={"spectrum": spectrum}, analysis={"method": "1"}))
    assert run["Cs"] == pytest.approx(1.1 / 8)
