import datetime

import pytest

from reportgen.project.values import dates
from reportgen.project.values import quantities as q
from reportgen.project.values.refusal import Refusal
from reportgen.units import FromMass

FT, KIP, G = 0.3048, 4.4482216152605, 9.80665

FORMS = [
    (
        q.WEIGHT,
        4200,
        ["4,200 kN", "4 200 kN", "4200KN", "4.2e3 kN", "4\xa0200\u202fkN", "4'200 kn", "4.2 MN"],
    ),
    (q.WEIGHT, 4200.5, ["4,200.5 kN", "4.200,5 kN", "4 200,5 kN", "4200,50 kN"]),
    (q.WEIGHT, 1234.567, ["1,234,567 N", "1.234.567 N", "12,34,567 N", "1 234,567 kN"]),
    (q.WEIGHT, 950 * KIP, ["950 kips", "950 k", "950K", "950 kip"]),
    (q.WEIGHT, 86.288 * KIP, ["86288 lb", "86,288 lbs."]),
    (q.WEIGHT, 430 * G, ["430 tf", "430 tonf", "430000 kgf"]),
    (q.LENGTH, 3.5, ["3,5 m", "3,50m", "3.500 m", "3,500 mm", "350 cm", "3.5 Metres"]),
    (q.LENGTH, 0.125, ["0,125 m", ".125 m", "+0.125 m"]),
    (q.LENGTH, -0.012, ["-12 mm", "−12 mm"]),
    (q.LENGTH, 12.5 * FT, ["12'-6\"", "12' 6\"", "12 ft 6 in", "12’-6”", "12'6''", "12'-6", "12.5'", '150"']),
    (q.LENGTH, 150.5 / 12 * FT, ["12'-6 1/2\"", "12'-6½\"", "150 1/2 in", "150-1/2 in"]),
    (q.LENGTH, 0.75 / 12 * FT, ['3/4"', "0'-0 3/4\""]),
    (q.PRESSURE, 50 * KIP / 1000 / FT**2, ["50 psf", "50 lb/ft^2", "0.05 ksf", "50 lb/sq ft", "0.025 tsf"]),
    (q.PRESSURE, 4.8, ["4.8 KPa", "4.8 kN/m2", "4.8 kN/m²", "4.8 kN/sqm", "4800 Pa", "4.8 kN per sq.m."]),
    (q.AREA, 432, ["432 sqm", "432 m2", "432 m²", "432 sq. m", "432 square meters"]),
    (q.AREA, 100 * FT**2, ["100 sf", "100 sq ft", "100 ft2"]),
    (q.LINE_LOAD, KIP / FT, ["1 klf", "1000 plf", "1 k/ft"]),
    (q.STIFFNESS, 250_000, ["250 kN/mm", "250,000 kN/m", "250000 N/mm"]),
    (q.VELOCITY, 600 * FT, ["600 ft/s", "600 fps", "600 ft/sec"]),
    (q.ACCELERATION, 1.5, ["1.5 g", "1.5", "1,5g"]),
    (q.TIME, 0.8, ["0.8 sec", "0.8s", "0,8 seconds"]),
]


@pytest.mark.parametrize(("dimension", "value", "text"), [(d, v, t) for d, v, ts in FORMS for t in ts])
def test_forms(dimension, value, text):
    assert q.parse(text, dimension) == pytest.approx(value, rel=1e-12)
    assert type(q.parse(text, dimension)) is float


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        ("45000 kg", q.WEIGHT, 45 * G),
        ("45 t", q.WEIGHT, 45 * G),
        ("45 tonnes", q.WEIGHT, 45 * G),
        ("45 kN-s²/m", q.WEIGHT, 45 * G),
        ("2 kip-s²/in", q.WEIGHT, 2 * KIP * G / 0.0254),
        ("1000 lb-s²/ft", q.WEIGHT, KIP * G / FT),
        ("500 kg/m2", q.PRESSURE, G / 2),
        ("500 kg/m", q.LINE_LOAD, G / 2),
    ],
)
def test_a_mass_is_marked(text, dimension, value):
    assert q.parse(text, dimension) == pytest.approx(value)
    assert isinstance(q.parse(text, dimension), FromMass)


@pytest.mark.parametrize(
    ("text", "dimension", "cause"),
    [
        ("4200", q.WEIGHT, "no unit"),
        ("430 ton", q.WEIGHT, "ambiguous"),
        ("2 tons/m2", q.PRESSURE, "ambiguous"),
        ("3.5 m", q.WEIGHT, "is a length, not a weight"),
        ("1.5 g", q.WEIGHT, "not a unit"),
        ("9**9 kN", q.WEIGHT, "not a unit"),
        ("42 00 kN", q.WEIGHT, "not a unit"),
        ("1234,567 kN", q.WEIGHT, "separators"),
        ("4,20,0 kN", q.WEIGHT, "separators"),
        ("1.2.3 m", q.LENGTH, "separators"),
        ("12'-14\"", q.LENGTH, "inches"),
        ("3-4 m", q.LENGTH, "not a unit"),
        ("nan m", q.LENGTH, "not a number"),
        ("inf", q.NUMBER, "not a number"),
        ("150 %", q.ACCELERATION, "not an acceleration"),
        ("118 W", q.ANGLE, "not an angle"),
    ],
)
def test_refusals(text, dimension, cause):
    with pytest.raises(Refusal, match=cause):
        q.parse(text, dimension)


@pytest.mark.parametrize(
    "text",
    [
        *("2026-12-20", "2026/12/20", "20261220", "2026-12-20T08:00:00Z", "20/12/2026", "12/20/2026"),
        *("20.12.2026", "20 December 2026", "Dec. 20, 2026", "20-DEC-2026", "Sunday, 20th of December 2026"),
    ],
)
def test_dates(text):
    assert dates.parse(text) == datetime.date(2026, 12, 20)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("03/04/2026", "ambiguous"), ("20-Dec-26", "year"), ("2026-02-30", "calendar"), ("soon", "not a date")],
)
def test_bad_dates(text, cause):
    with pytest.raises(Refusal, match=cause):
        dates.parse(text)
