import pytest


def listing(*rows):
    return "".join(f"\n- {{{row}{'' if 'weight' in row else ', weight: 900 kN'}}}" for row in rows)


def by_height(*names):
    return listing(*(f"name: {name}, height: 3 m" for name in names))


def names(project):
    return [storey.name for storey in project.storeys]


@pytest.mark.parametrize(
    ("name", "meant"),
    [
        ("3F", ["3F", "4F", "5F"]),
        ("L09", ["L09", "L10", "L11"]),
        ("2nd Floor", ["2nd Floor", "3rd Floor", "4th Floor"]),
        ("Typical", ["Typical 1", "Typical 2", "Typical 3"]),
        ("", ["Level 1", "Level 2", "Level 3"]),
    ],
)
def test_repeat(folder, name, meant):
    project = folder.read(storeys=listing(f"name: {name}, height: 3 m, repeat: 3", "name: Roof, height: 3 m"))
    assert names(project) == [*meant, "Roof"]
    assert [project.origin.lines["storeys", n, "weight"][1] for n in range(4)] == [8, 8, 8, 9]


def test_300_storeys_load_and_301_do_not(folder):
    assert len(folder.read(storeys=by_height(*range(300))).storeys) == 300
    assert "300" in folder.refusal(storeys=by_height(*range(301)))
    assert "300" in folder.refusal(storeys=listing("height: 3 m, repeat: 300", "height: 3 m"))


def test_elevations_are_sorted(folder):
    project = folder.read(
        storeys=listing("name: Roof, elevation: 7 m, height: 3 m", "name: 2F, elevation: 4 m")
    )
    assert [(s.name, s.elevation, s.height) for s in project.storeys] == [("2F", 4, None), ("Roof", 7, None)]
    assert project.origin.lines["storeys", 0, "weight"][1] == 9


def test_heights_and_elevations_mix(folder):
    project = folder.read(storeys=listing("elevation: 4 m", "height: 3 m, repeat: 2", "elevation: 13.5 m"))
    assert [(s.height, s.elevation) for s in project.storeys] == [
        (4, None),
        (3, None),
        (3, None),
        (3.5, None),
    ]


@pytest.mark.parametrize(
    "rising",
    [
        ["2F", "3F", "Roof"],
        ["Story9", "Story10"],
        ["B2", "B1", "GF", "Mezzanine", "2F"],
        ["Second", "Third"],
        ["Podium", "Roof Deck"],
        ["Level -2", "Level -1", "Level 1"],
    ],
)
def test_a_list_upside_down_is_refused_until_its_order_is_stated(folder, rising):
    assert names(folder.read(storeys=by_height(*rising))) == rising
    falling = by_height(*reversed(rising))
    assert "`storey_order: top-first`" in folder.refusal(storeys=falling)
    assert names(folder.read(storeys=falling, story_order="top first")) == rising
    warnings = folder.read(storeys=falling, storey_order="bottom-first").origin.warnings
    assert any("Check the order" in warning.mend for warning in warnings)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (["height: '3,500 m'"], "outside the possible range"),
        (["height: 0 m"], "outside the possible range"),
        (["height: 3 m, weight: 0 kN"], "outside the possible range"),
        (["name: A"], "neither"),
        (["elevation: 3 m", "elevation: 3000 mm"], "not above"),
        (["height: 4 m", "elevation: 3 m"], "not above"),
        (["elevation: 4 m", "elevation: 7 m, height: 3.5 m"], "the height is 3.5 m"),
        (["name: 2F, height: 3 m, repeat: 2", "name: 3f, height: 3 m"], "also the name"),
        (["elevation: 3 m, repeat: 2"], "Give `height`"),
        (["height: 3 m, repeat: 2, displacement: 1 mm"], "cannot share"),
        (["height: 3 m, repeat: 2.5"], "whole number"),
        (["name: 3F-7F, height: 3 m, repeat: 5"], "lowest level only"),
        (
            ["height: 3 m, stiffness: 9 kN/mm", "height: 3 m, stiffness: {x: 9 kN/mm}"],
            "`stiffness.y` is given",
        ),
        (["height: 3 m, gravity: 990 kN", "height: 3 m"], "not for Level 2"),
        (["height: 3 m, edge_a: {x: 1 mm}"], "without `edge_b.x`"),
        (["height: 3 m, weight: []"], "empty"),
        (["height: 3 m, weight: [{name: Slab, area: 9 m2}]"], "this load has area."),
        (["height: 3 m, repeat: 3, weight: [{name: A, area: 9 m2, load: 1 kPa, weight: 1 kN}]"], "alone"),
    ],
)
def test_refusals(folder, rows, words):
    assert words in folder.refusal(storeys=listing(*rows))


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (
            ["height: 3 m, weight: 9000 kN", "height: 3 m, weight: 9.000 kN"],
            ":9: storeys[2].weight: this is 1,000",
        ),
        (["height: 1 m"], "usual range"),
        (["height: 3 m", "height: 6 m", "height: 9 m"], "call them `elevation`"),
        (["elevation: 3 m", "elevation: 9 m", "elevation: 6 m"], "out of order"),
        (["elevation: 103 m", "elevation: 106 m", "elevation: 109 m"], "datum"),
    ],
)
def test_warnings(folder, rows, words):
    assert any(words in str(warning) for warning in folder.read(storeys=listing(*rows)).origin.warnings)
