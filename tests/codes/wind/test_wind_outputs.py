"""Wind on the sheets, in the figures, in the package's tables and in a diff."""

import csv
import re

import pytest
from plain_wind import random_building, with_lines
from real_buildings import real_building
from render.figures.test_figures import assert_clear, drawings
from render.html.test_sheets import KEY, page, part, words
from render.test_substitutions import assert_repeatable
from support import ROOT, Run, calculate, changed

import reportgen
from reportgen.calc.wind_figures import WindElevation, WindZones
from reportgen.cli.starters import starter
from reportgen.records import csv_tables
from reportgen.records.compare import flat_inputs, flat_results


@pytest.mark.parametrize("seed", range(200, 216))
def test_sheets_and_figures_of_random_buildings(seed):
    document = {"units": "US" if seed % 3 else "SI", "form": "full" if seed % 5 else "short"}
    project = (
        with_lines(seed, "rigid" if seed % 4 == 1 else "flexible") if seed % 2 else random_building(seed)
    )
    calculation = calculate(changed(project, document=document))
    assert_repeatable(calculation)
    assert not KEY.findall(words(page(calculation)))
    found = drawings(calculation, WindElevation | WindZones)
    assert len(found) >= 2
    for drawing in found:
        assert_clear(drawing)


@pytest.mark.parametrize("seed", [seed for seed in range(25) if seed % 5 != 1])
def test_wind_leaves_the_earthquake_alone_and_its_lines_hold_the_storey_shear(seed):
    project = real_building(seed)
    wind = {"speed": "60 m/s", "exposure": "C", "method": "envelope" if seed % 3 == 0 else "directional"}
    calm, windy = Run(project).json, Run(project | {"wind": wind}).json
    for axis, direction in windy["directions"].items():
        assert direction["storeys"] == calm["directions"][axis]["storeys"]
        shears = {x["name"]: x["values"]["Vx"]["value"] for x in windy["wind"]["directions"][axis]["storeys"]}
        rows = [row for line in direction["lines"] for row in line["storeys"]]
        for name in {row["name"] for row in rows} & shears.keys():
            held = sum(row["values"]["V_wind"]["value"] for row in rows if row["name"] == name)
            assert held >= shears[name] * (1 - 1e-9)


def house(speed="96 mph"):
    project = reportgen.load(ROOT / "projects" / "asce7-16-wood-house.yaml")
    faster = project.wind.model_copy(update={"speed": float(speed.split()[0]) * 0.44704})
    return reportgen.calculate(project.model_copy(update={"wind": faster}))


def test_the_summary_says_which_load_governs():
    # The minimum along X is 16 psf × (30 × 14 + 30 × 6.25 / 2) = 8.22 kip.
    assert re.search(r"8\.22 kip .* Earthquake", part(page(house()), "summary"))
    assert re.search(r"Governing load .* Wind", part(page(house("200 mph")), "summary"))


def test_the_package_has_a_table_of_wind_forces():
    results = flat_results.of(house())
    rows = list(
        csv.DictReader(csv_tables.of_results(results, None, None)["wind-forces.csv"].decode().splitlines())
    )
    assert [(row["Direction"], row["Level"]) for row in rows] == [
        (x, y) for x in "XY" for y in ("Floor", "Roof")
    ]
    assert float(rows[0]["Minimum Fx (kip)"]) == pytest.approx(0.016 * 30 * 9.5)


def test_a_diff_shows_the_speed_and_what_follows():
    old, new = house(), house("192 mph")
    assert [x.label.what for x in flat_inputs.compare(old.project, new.project, "US")] == ["wind.speed"]
    moved, _ = flat_results.compare(flat_results.of(old), flat_results.of(new), 1e-6)
    V = next(each for each in moved if each.label.what == "wind V")
    assert V.new.value == pytest.approx(4 * V.old.value)


@pytest.mark.parametrize("code", ["NSCP 2015", "ASCE 7-22"])
def test_a_starters_wind_works_once_it_is_uncommented(code):
    text = re.sub(r"(?m)^# (?=wind:|  \w+:)", "", starter(code))
    assert calculate(text).wind and "wind" not in starter("UBC 97")
