"""A signed book value takes the place of ours. Every book value here is made up."""

import csv
import io

import pytest
from support import ASCE, NSCP, calculate, changed

from reportgen.calc.blocks import Note, Step, Table
from reportgen.codes.facts import entries
from reportgen.codes.facts.book import ours
from reportgen.codes.facts.wording import row_of
from reportgen.codes.registry import EDITIONS
from reportgen.errors import InputError, ReportgenError
from reportgen.project.imports.sign_offs import HEADINGS
from reportgen.project.values.refusal import Refusal
from reportgen.render.results import results

R = "system/concrete-smrf/R"
LIMITS = "system/concrete-bearing-special-wall/limits"
WALL = "value/wind.minimum.wall"
NEAR_FAULT = {"Na": None, "Nv": None, "sources": [{"type": "A", "distance": "3.5 km"}]}
#: The wall that takes wind along X is 8 m by 9 − 1.5 m.
WINDY = changed(
    NSCP,
    building={"plan": {"x": "10 m", "y": "8 m"}},
    wind={"speed": "250 kph", "exposure": "B", "enclosure": "enclosed"},
)


def table(code, book, initials):
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(HEADINGS.values())
    for id, value in book.items() if isinstance(book, dict) else book:
        row = row_of(code, ours(code, id))
        row.initials, row.date, row.book = initials, "2026-12-21" * bool(initials), value
        writer.writerow(getattr(row, key) for key in HEADINGS)
    return text.getvalue()


def run(book, project=NSCP, initials="AB", **parts):
    project = changed(project, firm={"confirmed": "facts.csv"}, **parts)
    return calculate(project, {"facts.csv": table(project["code"], book, initials)})


def stop(*arguments, **parts):
    with pytest.raises(InputError) as error:
        run(*arguments, **parts)
    return str(error.value)


def value(calculation, key):
    return (calculation.values | calculation.directions["x"].values)[key].value


def blocks(calculation, kind):
    return [x for section in calculation.sections for x in section.blocks if isinstance(x, kind)]


def step(calculation, name):
    return next(block for block in blocks(calculation, Step) if block.symbol.name == name)


def read(id, cell, code="NSCP 2015"):
    entry = entries.read(EDITIONS[code], ours(code, id), cell)
    return entry.value, entry.clause


def test_a_factor_is_used_credited_and_recorded_and_the_next_job_has_ours():
    calculation = run({R: "8"})
    assert value(calculation, "V") == pytest.approx(2.5 * 0.44 * 3000 / 8)
    credit = "The engineer's value, from the printed code (AB, 2026-12-21): 8, in place of 8.5."
    assert step(calculation, "R").note == credit
    (recorded,) = results(calculation)["book_values"]
    assert [recorded[key] for key in ("id", "ours", "book", "initials")] == [R, "8.5", "8", "AB"]
    assert not calculation.warnings
    assert value(calculate(NSCP), "V") == pytest.approx(2.5 * 0.44 * 3000 / 8.5)


@pytest.mark.parametrize(("book", "kPa"), [("0.80 kPa", 0.8), ("800 Pa", 0.8), ("20 psf", 0.957605)])
def test_a_limit_in_any_unit_of_its_kind(book, kPa):
    minimum = run({WALL: book}, WINDY).wind.directions["x"].values["V_minimum"]
    assert minimum.value == pytest.approx(kPa * 8 * 7.5)


def test_a_cell_is_replaced_before_it_is_interpolated():
    calculation = run({"table/Na/A/2 km": "1.6"}, site=NEAR_FAULT)
    assert value(calculation, "Na") == pytest.approx((1.6 + 1.2) / 2)
    assert "AB" in step(calculation, "N_a").note


def test_a_height_limit_decides_the_verdict():
    walls = {"type": "concrete-bearing-special-wall"}
    assert run({LIMITS: "4: 30 ft"}, system=walls).status == "pass"
    assert run({LIMITS: "8.5 m"}, system=walls).status == "fail"


def test_a_components_factor():
    parapet = [{"name": "P", "type": "parapet-unbraced", "weight": "10 kN", "level": "3"}]
    levels = [{"name": name, "height": "3 m", "weight": "1000 kN"} for name in "123"]
    calculation = run({"component/parapet-unbraced/ap": "2"}, components=parapet, storeys=levels)
    Fp = calculation.results.lists["components"][0].values["Fp"]
    assert Fp.value == pytest.approx(2 * 0.44 / 3 * (1 + 3) * 10)


def test_a_combinations_factors():
    calculation = run({"combination/U5": "1.3D + 1.1E + f1 L", "combination/U1": "1.5(D + F)"})
    U5 = next(row.values for row in calculation.results.lists["combinations"] if row.name == "U5")
    assert U5["D"].value == pytest.approx(1.3 + 1.1 * 0.5 * 0.44)
    assert U5["QEX"].value == pytest.approx(1.1 * value(calculation, "rho"))
    strength = next(block for block in blocks(calculation, Table) if block.caption == "Strength")
    assert strength.columns[1].cells[0] == "1.5 D + 1.5 F"


def test_validation_reads_the_books_value():
    with pytest.raises(InputError, match=r"1\.0 or 1\.3"):
        calculate(changed(ASCE, system={"rho": 1.4}))
    assert value(run({"value/rho.larger": "1.4"}, ASCE, system={"rho": 1.4}), "rho") == 1.4


def test_the_first_pass_reads_the_books_value():
    # The limit on Na needs ρ = 1.0 from the first pass: 2 − c / (0.5 √100) is 0.78, or 1.2 with c = 4.
    parts = {
        "site": {"Na": 1.2, "Nv": 1.6, "limit_Na": True},
        "building": {"plan": {"x": "10 m", "y": "10 m"}, "irregularities": "none"},
        "system": {"rmax": 0.5},
    }
    assert value(run({}, **parts), "Na") == 1.1
    assert value(run({"value/rho.coefficient": "4"}, **parts), "Na") == 1.2


def test_the_bound_between_the_softest_soils_moves_for_both():
    log = {"profile": None, "layers": [{"thickness": "30 m", "Vs": "190 m/s"}]}
    assert value(run({}, soil=log), "soil") == "SD"
    for row in ("SD", "SE"):
        assert value(run({f"table/soil/{row}/Vs": "200 m/s"}, soil=log), "soil") == "SE"


def test_the_bounds_of_a_category_the_minimum_from_S1_and_the_spectrums_start():
    mild = {"SDS": 0.3, "SD1": 0.06, "S1": 0.06}
    assert value(run({}, ASCE, site=mild), "SDC") == "B"
    assert value(run({"value/category.SDS.second": "0.29"}, ASCE, site=mild), "SDC") == "C"
    calculation = run({"value/Cs.S1.factor": "0.6", "value/spectrum.zero": "0.5"}, ASCE, site={"S1": 0.7})
    assert step(calculation, "C_s,S1").symbol.value == pytest.approx(0.6 * 0.7 / 8)
    assert calculation.spectrum[0] == pytest.approx((0, 0.5))


def test_a_clause_number_is_replaced_wherever_it_is_cited():
    calculation = run({"value/shear.cap.factor": "2.4; Section 208.5.9, Eq. 208-99"})
    assert value(calculation, "V") == pytest.approx(2.4 * 0.44 * 3000 / 8.5)
    assert calculation.directions["x"].values["V"].clause == "208.5.9, Eq. 208-99"
    assert any("(AB, 2026-12-21): 208.5.9, Eq. 208-99" in note.text for note in blocks(calculation, Note))
    assert step(run({R: "Table 208-11E"}), "Ω_0").symbol.clause == "Table 208-11E"


def test_a_rule_that_states_one_number_takes_it():
    calculation = run({"clause/diaphragm.min": "0.6"})
    assert [(x.fact.id, x.book) for x in calculation.book_values] == [("value/diaphragm.min.factor", "0.6")]
    assert "Fpx is at least 0.6 Ca I wpx" in [fact.about for fact in calculation.facts]


def test_a_rule_that_differs_stops_the_job_until_its_number_is_signed():
    rule = {"clause/diaphragm.min": "Fpx >= 0.6 Ca I wpx"}
    assert '"Least diaphragm force, over Ca I wpx"' in stop(rule)
    assert run(rule | {"value/diaphragm.min.factor": "0.6"}).book_values


@pytest.mark.parametrize(("book", "is_doubted"), [("17", False), ("4.25", False), ("85", True), ("4", True)])
def test_a_value_beyond_half_or_twice_ours_is_used_with_a_warning(book, is_doubted):
    calculation = run({R: book})
    assert value(calculation, "R") == float(book)
    assert any("slip" in warning.cause for warning in calculation.warnings) is is_doubted


def test_an_unsigned_value_stops_the_job_unless_an_override_has_it():
    def override(R):
        return {"R": {"value": R, "reason": "The book"}}

    assert "facts.csv:2" in stop({R: "8"}, initials="")
    assert value(run({R: "8"}, initials="", overrides=override(8)), "R") == 8
    for other in (7, {"x": 8}):
        assert "does not have that value" in stop({R: "8"}, initials="", overrides=override(other))
    assert "not a number" in stop({R: "about eight"}, overrides=override(8))


def test_an_override_of_an_interpolated_value_must_be_the_one_that_the_book_gives():
    def job(Na):
        return {"site": NEAR_FAULT, "initials": "", "overrides": {"Na": {"value": Na, "reason": "The book"}}}

    assert value(run({"table/Na/A/2 km": "1.6"}, **job(1.4)), "Na") == 1.4
    assert "not signed" in stop({"table/Na/A/2 km": "1.6"}, **job(1.6))


def test_an_override_prevails_over_a_signed_value_with_a_warning():
    calculation = run({R: "8"}, overrides={"R": {"value": 6, "reason": "Caution"}})
    assert value(calculation, "R") == 6
    assert "gives way to the override" in calculation.warnings[0].cause


def test_two_signed_values_for_one_fact_stop_the_job():
    assert "another signed row" in stop([(R, "8"), (R, "7")])
    assert len(run([(R, "8"), (R, "8.0")]).book_values) == 1


def test_a_row_for_a_fact_that_the_job_does_not_use_is_idle():
    assert not run({WALL: "heavy", LIMITS: "60 m"}).book_values


def test_a_value_that_breaks_a_formula_is_named_as_the_likely_cause():
    with pytest.raises(ReportgenError, match="book values"):
        run({"value/k.short": "2.5 s"}, ASCE)


@pytest.mark.parametrize(
    ("id", "cell"),
    [
        ("combination/U1", "1.4(D + F)"),
        ("combination/U1", "U = 1,4 × [F+D]"),
        ("combination/U2", "1.2(D + F + T) + 1.6(L + H) + 0.5(Lr or R)"),
        ("combination/U5", "1.2D + 1.0E + f1L"),
        ("combination/U7", "0.9D + 1.0E + 1.6H"),
        ("combination/U9", "0.9D ± 1.0Em"),
        ("combination/A5", "D + H + F + (0.6W or E/1.4)"),
        ("combination/A6", "D + H + F + (0.6W or E/1.4)"),
        ("combination/A4", "D + H + F + 0.75[L + T + (Lr or R)]"),
        ("clause/diaphragm.min", "Fpx ≥ 0.50CaIwpx"),
        ("clause/simplified.shear", "V = (3.0 Ca / R) W"),
        ("clause/component", "Fp = ap Ca Ip Wp (1 + 3 hx/hr) / Rp"),
        ("clause/shear.cap", "Section 208.5.2.1, Eq. 208-9"),
        (WALL, "770 Pa"),
        ("value/weight.storage", "1/4"),
        ("table/soil/SC/Vs", "360 m/s"),
        (LIMITS, "4: 50 m"),
    ],
)
def test_what_is_only_written_another_way_does_not_differ(id, cell):
    assert read(id, cell) == ("", "")


def test_asce_prints_the_live_load_without_f1():
    assert read("combination/U6", "1.2D + Ev + Eh + L + 0.2S", "ASCE 7-16") == ("", "")
    assert read("combination/U5", "1.2D + 1.0E + 1.0L")[0] == "1.2 D + L + 1 Ev ± 1 rho QE"


@pytest.mark.parametrize(
    ("id", "cell", "meant"),
    [
        (R, "8,25", ("8.25", "")),
        (R, "8,250", ("8.25", "")),
        ("value/weight.storage", "30 %", ("0.3", "")),
        ("value/soil.soft_clay.water", "45 %", ("45", "")),
        ("table/soil/SA/Vs", "> 1,520 m/s", ("> 1520 m/s", "")),
        ("value/wind.parapet.leeward", "−1.1", ("-1.1", "")),
        (LIMITS, "zone 2: 75 m, zone 4: NP", ("2: 75 m; 4: NP", "")),
        ("clause/diaphragm", "208.7.2.9", ("", "208.7.2.9")),
        ("clause/diaphragm", "208.8", ("", "208.8")),
        (WALL, "§ 207B.4.8", ("", "207B.4.8")),
        ("combination/U2", "1.2(D+F+T) + 1.6(L+H) + 0.6(Lr or R)", (
            "1.2 D + 1.2 F + 1.2 T + 1.6 L + 1.6 H + (0.6 Lr or 0.6 R)", "")),
    ],
)  # fmt: skip
def test_what_a_cell_is_taken_to_mean(id, cell, meant):
    assert read(id, cell) == meant


@pytest.mark.parametrize(
    ("id", "cell"),
    [
        *((WALL, cell) for cell in ("0.8", "0.8 m", "0.8 or 0.9 kPa", "0 kPa", "-1 kPa", "1e999 kPa", "no")),
        *((R, cell) for cell in ("8 kPa", "01.05.2026", "1-May", "8; 9", "nan", "=8+1", "1/0")),
        ("table/soil/SC/Vs", "< 360 m/s"),
        (LIMITS, "3: 60 m"),
        ("value/orthogonal.both_axes", "no"),
        ("clause/diaphragm.min", "Fpx <= 0.5 Ca I wpx"),
        ("clause/diaphragm.min", "0.5 Cv I wpx"),
        ("clause/force.top", "0.08"),
        ("combination/U1", "1.4 D"),
        ("combination/U1", "1.4(D + F) + 2"),
        ("combination/U1", "1.4(D + F) or 2 W"),
        ("combination/U5", "1.2D + Em + f1L"),
        ("combination/U1", "9^9^9^9 D + ((((F"),
    ],
)
def test_what_cannot_be_used_is_refused(id, cell):
    with pytest.raises(Refusal):
        read(id, cell)
