"""What a plan checker would send back, sought in every example and in random projects."""

import re
from collections import defaultdict
from functools import cache
from html import unescape

import pytest
from generate import random_project
from support import ROOT, calculate, changed, storeys

import reportgen
from reportgen.calc.blocks import Table
from reportgen.calc.printing import numbers, symbols
from reportgen.calc.printing.equations import shown
from reportgen.calc.printing.spelling import american
from reportgen.render.html import page as html
from reportgen.render.html.basis import in_words
from reportgen.units import quantity

CASES = [*(path.stem for path in sorted((ROOT / "projects").glob("*.yaml"))), *range(300, 320)]
KEY = re.compile(
    r"`|\w\[\]|\bGive\b|\b(?:analysis|building|site|soil|system|storeys|stories|podium|lines|wind)\.[a-zA-Z]"
    r"|\b[a-z]+_[a-z]+\b|\b(?:concrete|steel|bearing|perimeter|element)-(?:[si]mrf|wood|bays|removal\b)"
)
HOUSE = {
    "code": "ASCE 7-16",
    "project": {"name": "House"},
    "site": {"Ss": 1.5, "S1": 0.6, "TL": "8 s"},
    "soil": {"site_class": "C"},
    "building": {"risk_category": "II"},
    "system": {"type": "bearing-wood-panel-wall"},
    "storeys": storeys(2, "10 ft", "50 kip"),
}


def page(calculation):
    return html.page(calculation, lambda drawings: [""] * len(drawings))


def words(markup):
    text = re.sub(r"<style.*?</style>|</?(?:i|b|sub|sup|span)\b[^>]*>", "", markup, flags=re.DOTALL)
    return " ".join(unescape(re.sub("<[^>]+>", " ", text)).split())


def part(markup, id):
    return words(markup.partition(f'<section id="{id}"')[2].partition("</section>")[0])


@cache
def built(case):
    if isinstance(case, int):
        project = random_project(case, most_storeys=8)
        calculation = calculate(changed(project, document={"form": "short" if case % 3 == 0 else "full"}))
    else:
        calculation = reportgen.calculate(reportgen.load(ROOT / "projects" / f"{case}.yaml"))
    return calculation, page(calculation)


def blocks(calculation):
    return [block for section in calculation.sections for block in section.blocks]


every = pytest.mark.parametrize("case", CASES)


@every
def test_no_key_id_or_hint_is_on_a_sheet(case):
    text = words(built(case)[1])
    assert [text[max(each.start() - 30, 0) : each.end() + 30] for each in KEY.finditer(text)] == []
    assert "Confirmed by no source" not in text


@every
def test_every_link_leads_somewhere(case):
    markup = built(case)[1]
    ids = re.findall(r' id="([^"]+)"', markup)
    assert set(re.findall(r'href="#([^"]+)"', markup)) <= set(ids)
    assert len(ids) == len(set(ids))


@every
def test_printed_columns_add_up_to_their_printed_sums(case):
    calculation = built(case)[0]
    tables = [block for block in blocks(calculation) if isinstance(block, Table)]
    for column in (column for table in tables for column in table.columns if column.foot):
        *terms, total = (text for text in column.printed(calculation.units) if text not in ("", "–"))
        rounding = sum(0.5 * 10 ** -len(text.partition(".")[2]) for text in (*terms, total))
        assert sum(map(numbers.parse, terms)) == pytest.approx(numbers.parse(total), abs=rounding, rel=1e-3)


@every
def test_the_forces_sum_to_the_base_shear_as_it_is_printed(case):
    calculation = built(case)[0]
    for section in calculation.sections:
        if section.chapter == "distribution" and section.direction and not calculation.project.podium:
            table = next(block for block in section.blocks if isinstance(block, Table))
            forces = next(column for column in table.columns if column.head == "⟨F_x⟩")
            V = shown(calculation.directions[section.direction].values["V"], calculation.units).split()[0]
            assert numbers.parse(forces.printed(calculation.units)[-1]) == pytest.approx(
                numbers.parse(V), rel=1e-3
            )


@every
def test_each_symbol_has_one_meaning(case):
    """One that has several titles must have its meaning settled in symbols.csv."""
    titles, dimensions = defaultdict(set), defaultdict(set)
    for block in blocks(built(case)[0]):
        for symbol in symbols.used([block]):
            key = symbols.is_wind(block), symbol.name
            titles[key].add(symbol.title.partition(",")[0])
            dimensions[key].add(str(quantity(symbol.kind.si).dimensionality))
    unsettled = {name: each for (_, name), each in titles.items() if len(each) > 1 and " " not in name}
    assert {name: each for name, each in unsettled.items() if name not in symbols.glossary()} == {}
    per_length_or_area = {"F_p", "F_p,eq", "F_p,min", "F_p,max", "W_p", "m"}
    assert {name for (_, name), each in dimensions.items() if len(each) > 1} <= per_length_or_area


@every
def test_US_sets_are_American(case):
    calculation, markup = built(case)
    text = re.sub(r"neighbour \d", "", words(markup))  # a name that the random projects give
    if calculation.country == "US":
        assert [word for word in text.split() if american(word) != word] == []
    else:
        assert "Storey forces" in text and "story" not in text
    assert "kip/ft" not in text and "lbf" not in text


def test_a_users_own_words_keep_their_spelling():
    levels = [each | {"name": f"Storey {n}"} for n, each in enumerate(HOUSE["storeys"], 1)]
    project = changed(HOUSE, project={"name": "Arts Centre"}, storeys=levels, notes=["A licence & a centre."])
    text = words(page(calculate(project)))
    for expected in ("Arts Centre", "Story shear, for Storey 1", "A licence & a centre.", "Story forces"):
        assert expected in text


def test_the_building_code_is_named_or_else_assumed():
    assert "The building code is the 2021 IBC" in words(page(calculate(HOUSE)))
    text = page(calculate(changed(HOUSE, document={"building_code": "2022 CBC"})))
    assert "Building code 2022 CBC" in part(text, "cover") and "IBC" not in words(text)


def test_sources_are_printed_only_where_they_are_stated():
    assert "Sources" not in words(page(calculate(HOUSE)))
    project = changed(HOUSE, document={"sources": {"hazard": "Hazard tool, 2026"}})
    assert "Sources Seismic hazard Hazard tool, 2026" in words(page(calculate(project)))


def test_the_summary_has_the_forces_and_counts_what_is_open():
    # Cs = (2/3 × 1.2 × 1.5) / 6.5, so V = 18.46 kip; two thirds of it act at 20 ft, and one at 10 ft.
    answers = {"drift": {"as": "elsewhere", "note": "The wall design"}}
    before, after = (
        part(page(calculate(each)), "summary") for each in (HOUSE, HOUSE | {"dispositions": answers})
    )
    assert "20.0 50 12.31 12.31 12.31 12.31" in after and "307.7 kip·ft" in after
    assert "see note Story drift X, Y The wall design." in after
    still_open = [int(re.search(r"(\d+) still open", text)[1]) for text in (before, after)]
    assert still_open[0] == still_open[1] + 1


def test_supporting_work_is_in_an_appendix_that_its_chapter_points_to():
    text = words(built("nscp-office")[1])
    assert text.index("Storey forces at strength level") < text.index("Terms of the Rayleigh period")
    (letter,) = re.findall(r"Rayleigh period: Appendix (\w)", text)
    assert f"Appendix {letter} Rayleigh period" in text


def test_the_governing_storey_is_marked_in_the_drift_table():
    calculation, markup = built("nscp-office")
    table = markup.partition('id="drift-x-table"')[2].partition("</table>")[0]
    where = next(check.where for check in calculation.checks if check.id == "drift")
    assert re.findall(r'<tr class="marked"[^>]*><td[^>]*>([^<]+)', table) == [where]


def test_boxes_that_nobody_uses_are_left_out():
    text = page(calculate(changed(HOUSE, engineer={"name": "Name of Engineer"})))
    assert 'class="firm"' not in text and "Peer reviewer" not in text and "Address" not in part(text, "cover")


@pytest.mark.parametrize(
    ("cause", "printed"),
    [
        ("storeys[3F].edge_drift.x: this is large.", "Level 3F, edge drift, X: this is large."),
        ("soil.layers[Fill, soft].Vs: this is low.", "Soil, layer Fill, soft, Vs: this is low."),
        ("The displacements do not grow: see above.", "The displacements do not grow: see above."),
    ],
)
def test_a_warning_names_its_place_in_words(cause, printed):
    assert in_words(cause) == printed
