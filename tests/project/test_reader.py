import pickle
import subprocess
import sys

import pytest

from reportgen.project.model import Project
from reportgen.units import FromMass


def test_every_fault_is_reported_at_once_in_line_order(folder):
    problems = folder.problems(
        site="{}",
        soil="{profil: SD}",
        storeys="\n- {height: -3 m, weight: 4200}\n- {height: 3 kN, wieght: 10 kN}",
        components="[{name: Tank, weight: 1 kN}]",
    )
    assert [problem.line for problem in problems] == [3, 4, 8, 8, 9, 9, 10]
    assert problems[1].mend == "Did you mean `profile`?"
    assert problems[3].cause == "storeys[1].weight: `4200` has no unit."


def test_the_number_of_faults_is_bounded(folder):
    assert len(folder.problems(**{f"key{n}": "1" for n in range(900)})) == 201


def test_spellings(folder):
    project = folder.read(
        code="nscp2015",
        site="{Zone: Zone 4, NA: 1.2, nv: '1,6', limit na: Yes}",
        soil="{profile: s_d}",
        building="{occupancy: iv, plan: 20 m, center_of_mass: {X: 0 m}, irregularities: [Soft Story]}",
        system="{type: Concrete SMRF, period: {x: Rayleigh, Y: 0.8 sec}, period_class: Steel MRF}",
        storeys=None,
        stories="[{height: 3 m, weight: 25 kN}]",
        notes="One paragraph, with a comma.",
        document="{status: , date: ~, paper: letter}",
    )
    assert (project.code, project.site.zone, project.site.Nv, project.site.limit_Na) == (
        "NSCP 2015",
        "4",
        1.6,
        True,
    )
    assert (project.soil.profile, project.building.occupancy) == ("SD", "standard")
    assert (project.building.plan.y, project.building.centre_of_mass.x) == (20, 0)
    assert project.building.irregularities == ("soft-storey",)
    assert (project.system.type.y, project.system.period_class.x) == ("concrete-smrf", "steel_mrf")
    assert (project.system.period.x, project.system.period.y) == ("rayleigh", 0.8)
    assert project.notes == ("One paragraph, with a comma.",)
    assert (project.document.status, project.document.paper) == ("draft", "Letter")
    assert not project.origin.warnings


def test_asce_spellings(folder):
    project = folder.read(
        asce=True, code="ASCE/SEI 7-16", soil="{site_class: D-default}", building="{risk category: 4}"
    )
    assert (project.code, project.soil.site_class, project.building.risk_category) == (
        "ASCE 7-16",
        "default",
        "IV",
    )


@pytest.mark.parametrize(
    ("written", "meant"), [("I", "essential"), ("2", "hazardous"), ("V", "miscellaneous")]
)
def test_occupancy_by_numeral(folder, written, meant):
    assert folder.read(building=f"{{occupancy: {written}}}").building.occupancy == meant


@pytest.mark.parametrize(
    ("written", "meant"),
    [("none", ()), ("Regular", ()), ("[]", ()), ("", None), ("'mass, torsional'", ("mass", "torsional"))],
)
def test_irregularities(folder, written, meant):
    assert (
        folder.read(building=f"{{occupancy: 4, irregularities: {written}}}").building.irregularities == meant
    )


def test_system_by_direction(folder):
    project = folder.read(system="\n  rho: 1.2\n  x: {type: a, period: 0.5 s}\n  Y:\n    Type: b")
    system = project.system
    assert (system.type.x, system.type.y, system.period.x, system.period.y) == ("a", "b", 0.5, None)
    assert system.rho.y == 1.2
    assert [project.origin.lines["system", "type", axis][1] for axis in "xy"] == [8, 10]


LINE = "{name: A, direction: x, position: 0 m, rigidity: 1}"


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"code": "NSCP 2010"}, "Did you mean `NSCP 2015`"),
        ({"project": None}, "`project` is missing"),
        ({"building": "{risk_category: II}"}, "opposite orders"),
        ({"asce": True, "building": "{occupancy: standard}"}, "opposite orders"),
        ({"asce": True, "building": "{risk_category: I/II}"}, "not one of"),
        ({"asce": True, "building": "{}"}, "`risk_category` is missing"),
        ({"asce": True, "soil": "{layers: []}"}, "`site_class` is missing"),
        ({"site": "{zone: 4, Ss: 1.5}"}, "`Ss` is not used in NSCP 2015"),
        ({"site": "{zone: 4, Na: 1.6}"}, "1 to 1.5"),
        ({"site": "{zone: 4, Nv: 0.9}"}, "1 to 2"),
        ({"site": "{zone: 4, latitude: 14}"}, "alone"),
        ({"asce": True, "site": "{Ss: 150}"}, "site.Ss: `150` is outside"),
        ({"asce": True, "site": "{Ss: 1e999}"}, "outside"),
        ({"asce": True, "site": "{Ss: .nan}"}, "not a number"),
        ({"asce": True, "system": "{type: a, beta: 0}"}, "outside"),
        ({"system": "{type: a, rho: 1.6}"}, "outside"),
        ({"system": "{type: a, rmax: 1.1}"}, "outside"),
        ({"system": "{type: a, R: 0}"}, "outside"),
        ({"system": "{type: a, period: 0 s}"}, "outside"),
        ({"system": "{type: a, period: '1,250 s'}"}, "groups thousands"),
        ({"system": "{type: a, period: [1 s, 2 s]}"}, "which direction"),
        ({"system": "{type: {x: a}}"}, "system.type: `y` is missing"),
        ({"system": "{x: {type: a}}"}, "system.type: `y` is missing"),
        ({"system": "{type: a, x: {type: b}}"}, "given twice"),
        ({"system": "{type: a, x: {walls: []}}"}, "cannot stand under"),
        ({"building": "{occupancy: 4, plan: {x: 9 m}}"}, "`y` is missing"),
        ({"building": "{occupancy: 4, irregularities: [none, mass]}"}, "not one of"),
        ({"building": "{occupancy: 4}", "lines": f"[{LINE}]"}, "building.plan"),
        ({"lines": "[{name: A, direction: x, position: 2 m, rigidity: 1, stiffness: 9 kN/m}]"}, "not both"),
        (
            {"lines": f"[{LINE}, {{name: B, direction: y, position: 20 m, stiffness: 1 kN/mm}}]"},
            "one for all",
        ),
        ({"components": "[{name: A, weight: 1 kN, level: Rof}]"}, "Did you mean `Roof`"),
        ({"components": "[{name: A, weight: 1 kN, level: 2F, elevation: 0 m}]"}, "not both"),
        ({"components": "[{name: A, weight: 1 kN, level: 2F, Ip: 2}]"}, "1 to 1.5"),
        ({"neighbours": "[{name: A, direction: x, gap: 5 cm, level: 9F}]"}, "no level `9F`"),
        ({"document": "{date: 03/04/2026}"}, "ambiguous"),
        (
            {"asce": True, "code": "ASCE 7-22", "site": "{spectrum: [{T: 1 s, Sa: 1}, {T: 0 s, Sa: 1}]}"},
            "rising",
        ),
    ],
)
def test_refusals(folder, keys, words):
    assert words in folder.refusal(**keys)


def test_the_unusual_but_published_passes_quietly(folder):
    project = folder.read(
        site="{zone: 4, sources: [{type: A, distance: 0}]}",
        soil="{layers: [{thickness: 30 m, N: 0}]}",
        system="{type: a, period: 18 s}",
        storeys="[{name: Roof, height: 500 ft, weight: 25 kN, displacement: {x: 0 mm, y: -2 mm}}]",
        lines=f"[{LINE}]",
        components="[{name: A, weight: 1 kN, elevation: 0 m}, {name: B, weight: 1 kN, level: roof}]",
    )
    assert not project.origin.warnings
    assert project.components[1].level == "Roof"


def test_a_mass_survives_validation_and_pickling(folder):
    project = folder.read(
        storeys="[{height: 3 m, weight: 45 t}, {height: 3 m, weight: [{name: A, weight: 9 t}]}]"
    )
    for copy in (project, Project.model_validate(project.model_dump()), pickle.loads(pickle.dumps(project))):
        assert isinstance(copy.storeys[0].weight, FromMass)
        assert isinstance(copy.storeys[1].weight[0].weight, FromMass)


def test_a_plain_project_loads_no_heavy_library(folder):
    script = "import sys, reportgen.project.reader as r; r.read(sys.argv[1]); print(*sys.modules)"
    file = folder.write("project.yaml", folder.text())
    loaded = subprocess.run([sys.executable, "-c", script, file], capture_output=True, text=True, check=True)
    assert not {"openpyxl", "PIL", "reportgen.project.tables.table_file"} & set(loaded.stdout.split())
