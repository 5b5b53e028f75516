import itertools
import re

import matplotlib
import numpy
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from support import ASCE, NSCP, ROOT, calculate, changed, storeys

import reportgen
from reportgen.calc.blocks import Figure
from reportgen.calc.figures import Chart, Elevation, Plan, Point, Profile, SideBySide
from reportgen.render.figures import canvas, svg

PERIODS = {"period": {"x": "0.8 s", "y": "5 s"}}


def drawings(calculation, kind=object):
    blocks = (block for section in calculation.sections for block in section.blocks)
    found = dict.fromkeys(block.drawing for block in blocks if isinstance(block, Figure))
    return [each for each in found if isinstance(each.x if isinstance(each, SideBySide) else each, kind)]


def labels(drawing):
    with svg.drawn(drawing) as drawn:
        return [text for text, _ in drawn.labels]


def tower(count):
    levels = storeys(
        count, ["9 m", *["2.5 m"] * 99], "90000 kN", stiffness={"x": "9000 kN/mm", "y": "7000 kN/mm"}
    )
    return changed(
        NSCP,
        system={"type": {"x": "steel-smrf", "y": "concrete-smrf"}} | PERIODS,
        analysis={"modal": count == 5},
        storeys=[level | {"name": f"Mechanical floor number {n}"} for n, level in enumerate(levels)],
    )


def stepped(count):
    """Basements, a base under the ground, a podium, a mezzanine, a set-back and a bulkhead."""
    levels = storeys(count, "3.2 m", "6000 kN")
    levels[4] |= {"mezzanine": True, "weight": "900 kN", "plan": {"x": "10 m", "y": "20 m"}}
    for level in levels[7:]:
        level |= {"plan": {"x": "20 m", "y": "20 m"}, "origin": {"x": "12 m", "y": "0 m"}}
    levels[-1] |= {"weight": "300 kN", "plan": {"x": "6 m", "y": "6 m"}, "origin": {"x": "20 m", "y": "4 m"}}
    building = {"plan": {"x": "40 m", "y": "20 m"}, "base": "L3", "grade": "L4", "roof": f"L{count - 1}"}
    podium = {"top": "L7", "system": {"type": "concrete-smrf"}}
    return changed(NSCP, storeys=levels, building=building, podium=podium, system=PERIODS)


def assert_clear(drawing):
    with svg.drawn(drawing) as drawn:
        across, up = drawn.figure.get_size_inches() * 25.4
    assert len(drawn.labels) > 5
    assert up < 175
    for label, box in drawn.labels:
        assert -0.1 < box.left < box.right < across + 0.1, label
        assert 0 <= box.bottom < box.top <= up, label
    for (one, first), (other, second) in itertools.combinations(drawn.labels, 2):
        assert not first.meets(second), (one, other)


@pytest.mark.parametrize(
    "project",
    [*map(tower, (1, 5, 33, 100)), *map(stepped, (12, 60))],
    ids=lambda project: str(len(project["storeys"])),
)
def test_no_label_touches_another_or_leaves_the_figure(project):
    for drawing in drawings(calculate(project)):
        assert_clear(drawing)
        if isinstance(drawing, SideBySide):
            assert_clear(drawing.y)


@pytest.mark.parametrize("file", sorted((ROOT / "projects").glob("*.yaml")), ids=lambda file: file.stem)
def test_the_examples_figures_are_clear(file):
    for drawing in drawings(reportgen.calculate(reportgen.load(file))):
        assert_clear(drawing)


@pytest.mark.parametrize(("size", "count"), [((30, 20), 2), ((200, 8), 14), ((6, 90), 14), ((50, 50), 80)])
def test_a_plan_of_any_shape_is_clear(size, count):
    lines = tuple(
        (f"Shear wall on grid line {n}", axis, length * (n / (count - 1)) ** 3)
        for axis, length in zip("yx", size, strict=True)
        for n in range(count)
    )
    centres = Point("Centre of mass", 3, 3), Point("Centre of rigidity", 3, 3)
    assert_clear(Plan(size, lines, centres, "m", (12345.6,) * len(lines), "kN"))


@pytest.mark.parametrize("text", ["Roof deck", "1,234,567.8", "Wall W-12: 45 kip"])
def test_a_label_is_as_wide_as_matplotlib_finds_it(text):
    with svg.drawn(drawings(calculate(NSCP))[0]) as drawn:
        drawn.figure.set_dpi(600)
        box = drawn.figure.text(0, 0, text).get_window_extent(FigureCanvasAgg(drawn.figure).get_renderer())
    assert canvas.width(text) == pytest.approx(box.width / 600 * 25.4, rel=0.04)


def test_the_elevation_names_each_level_and_prints_each_value():
    # V = 375 kip, shared 1 : 2 : 3 by levels 12 ft apart.
    (drawing,) = drawings(calculate(ASCE), Elevation)
    forces, shears, moments = ("62.5", "125.0", "187.5"), ("375.0", "312.5"), ("10,500", "6,000", "2,250")
    assert {"Base", "L1", "L2", "L3", "36.0", *forces, *shears, *moments} <= set(labels(drawing))


@pytest.mark.parametrize("count", [12, 60])
def test_the_elevation_shows_what_the_building_has(count):
    (drawing,) = drawings(calculate(stepped(count)), Elevation)
    shown = labels(drawing)
    features = {"Seismic base", "Grade", "Under the base", "Podium", "Mezzanine", "Above the main roof"}
    assert features | {"L1", "L3", "L7", f"L{count - 1}", f"L{count}"} <= set(shown)
    with svg.drawn(drawing.y) as drawn:
        height = {text.partition(" =")[0]: box.bottom for text, box in drawn.labels}
    assert height[f"L{count - 1}"] < height["⟨F_t⟩"] < height[f"L{count}"]


def test_x_and_y_stand_side_by_side_only_where_they_differ():
    assert not any(isinstance(each, SideBySide) for each in drawings(calculate(NSCP)))
    calculation = calculate(tower(5))
    # Stiffnesses in proportion give the same mode shapes, but other drifts.
    kinds = [type(each) for each in drawings(calculation, Elevation | Profile)]
    assert kinds == [SideBySide, Profile, SideBySide]
    keys = [block.key for section in calculation.sections for block in section.blocks]
    assert len(keys) == len(set(keys))


def test_one_chart_holds_both_periods_where_the_curves_are_the_same():
    _, shear = drawings(calculate(changed(NSCP, system={"period": {"x": "0.3 s", "y": "0.4 s"}})), Chart)
    assert [(point.label[0], point.x) for point in shear.points] == [("X", 0.3), ("Y", 0.4)]


def test_the_plan_gives_dimensions_shears_and_centres_in_american_words():
    lines = [
        {"name": name, "direction": axis, "position": f"{place} ft", "rigidity": 1}
        for name, axis, place in (("A", "x", 0), ("B", "x", 60), ("1", "y", 0), ("Centre", "y", 80))
    ]
    project = changed(ASCE, lines=lines, building={"plan": {"x": "100 ft", "y": "60 ft"}})
    (plan,) = drawings(calculate(project), Plan)
    shown = labels(plan)
    assert {"100.0 ft along X", "60.0 ft along Y", "80.0", "20.0", "Centre"} <= set(shown)
    assert {"Center of mass (50.0; 30.0)", "Center of rigidity (40.0; 30.0)"} <= set(shown)
    assert len([text for text in shown if text.endswith(" kip")]) == 4


def test_a_users_name_stays_text():
    levels = storeys(1, "3 m", "1000 kN")
    (drawing,) = drawings(
        calculate(changed(NSCP, storeys=[levels[0] | {"name": "<b>$a$ & 屋上"}])), Elevation
    )
    assert "&lt;b&gt;$a$ &amp; 屋上" in svg.svg(drawing).decode()


def test_all_that_a_pen_draws_is_one_element():
    (drawing,) = drawings(calculate(tower(100)), Elevation)
    assert len(re.findall(b"<path", svg.svg(drawing))) < 12


def test_a_users_matplotlib_settings_change_nothing():
    drawing = drawings(calculate(NSCP))[0]
    with matplotlib.rc_context({"patch.antialiased": False, "font.size": 20, "text.color": "red"}):
        theirs = svg.svg(drawing)
    assert theirs == svg.svg(drawing)


def test_a_crowd_of_lines_leaves_the_floor_showing():
    lines = tuple((f"{axis}{n}", axis, n * 100 / 59) for axis in "xy" for n in range(60))
    plan = Plan((100, 100), lines, (), "m", (7.5,) * 120, "kN")
    assert_clear(plan)
    with svg.drawn(plan) as drawn:
        drawn.figure.set_dpi(300)
        picture = FigureCanvasAgg(drawn.figure)
        picture.draw()
    pixels = numpy.asarray(picture.buffer_rgba())
    assert ((pixels[..., 0] < 100) & (pixels[..., 3] > 100)).mean() < 0.05
