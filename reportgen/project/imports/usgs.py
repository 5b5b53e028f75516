"""A saved reply of the USGS seismic design web service. Nothing here uses the network."""

import json
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from reportgen.errors import InputError, Problem
from reportgen.project.model.fields import ASCE
from reportgen.project.origin import Attachment
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import fold, quote

_CLASSES = {
    fold(name): name for name in ("A", "B", "B-estimated", "BC", "C", "CD", "D", "DE", "E", "default")
}
_CLASSES[fold("D-default")] = "default"
#: The edition of ASCE 7 whose ground motions each edition of the IBC adopts.
_ADOPTED = {
    "ibc2012": "ASCE 7-10",
    "ibc2015": "ASCE 7-10",
    "ibc2018": "ASCE 7-16",
    "ibc2021": "ASCE 7-16",
    "ibc2024": "ASCE 7-22",
}
_RISK_CATEGORIES = ("I", "II", "III", "IV")
_AGAIN = "Open the USGS address again and save the reply unchanged, as raw JSON."


@dataclass(frozen=True)
class Reply:
    code: str
    site_class: str
    risk_category: str | None
    latitude: float
    longitude: float
    date: str
    Ss: float
    S1: float
    TL: float | None
    SMS: float | None
    SM1: float | None
    SDS: float | None
    SD1: float | None
    SDC: str | None
    spectrum: tuple[tuple[float, float], ...]  # multi-period, design level: (T, Sa)


def served_class(code: str, site_class: str) -> str:
    """The class to ask for: only in 7-16 does the service know both a default and estimated rock."""
    stand_ins = {"ASCE 7-10": {"default": "D", "B-estimated": "B"}, "ASCE 7-22": {"B-estimated": "BC"}}
    return stand_ins.get(code, {}).get(site_class, site_class)


def address(
    code: str,
    latitude: float | None,
    longitude: float | None,
    risk_category: str | None,
    site_class: str | None,
) -> str:
    """Where a browser gets the reply for this site."""
    site_class = served_class(code, site_class or "default")
    if site_class == "default":
        site_class = "D-default" if code == "ASCE 7-16" else "Default"
    edition = code.lower().replace(" ", "")
    path = f"designmaps/{edition}.json" if code == "ASCE 7-10" else f"building-codes/{edition}/calculate"
    return (
        f"https://earthquake.usgs.gov/ws/{path}?latitude={'LATITUDE' if latitude is None else latitude}"
        f"&longitude={'LONGITUDE' if longitude is None else longitude}"
        f"&riskCategory={risk_category or 'II'}&siteClass={site_class}&title=Site"
    )


def parse(attachment: Attachment) -> Reply:
    try:
        return _reply(json.loads(attachment.data))
    except Refusal as refusal:
        problem = Problem(attachment.name, None, refusal.cause, refusal.remedy)
    except (ValueError, RecursionError):
        problem = Problem(attachment.name, None, "The file is not complete JSON.", _AGAIN)
    raise InputError([problem])


def _reply(document: Any) -> Reply:
    request = _part(document, "request")
    response = _part(document, "response")
    said = response if isinstance(response, str) else _part(document, "detail")
    if said or _part(request, "status") not in ("success", None):
        if isinstance(said, list):
            said = _part(said[0], "msg")
        remedy = "Check the coordinates and the site class (F has no values), and save a new reply."
        raise Refusal(f"USGS answered with an error: {quote(str(said or _part(request, 'status')))}.", remedy)
    edition = str(_part(request, "referenceDocument"))
    code = next((code for code in ASCE if fold(code) == fold(edition)), _ADOPTED.get(fold(edition)))
    if code is None and _part(request, "referenceDocument"):
        remedy = "Save one for ASCE 7-10, 7-16 or 7-22, or for the IBC of 2012 to 2024."
        raise Refusal(f"The reply is for {quote(edition)}.", remedy)
    asked = _part(request, "parameters")
    data = _part(response, "data")
    if code is None or not isinstance(asked, dict) or not isinstance(data, dict):
        raise Refusal("The file is not a reply of the USGS design web service.", _AGAIN)
    site_class = str(asked.get("siteClass"))
    if fold(site_class) not in _CLASSES:
        raise Refusal(f"The reply's site class, {quote(site_class)}, is not known.", _AGAIN)
    risk_category = str(asked.get("riskCategory")).upper()
    return Reply(
        code=code,
        site_class=_CLASSES[fold(site_class)],
        risk_category=risk_category if risk_category in _RISK_CATEGORIES else None,
        latitude=_number(asked.get("latitude"), "latitude", -90, 90),
        longitude=_number(asked.get("longitude"), "longitude", -360, 360),
        date="".join(filter(str.isprintable, str(request.get("date") or "")[:10])),
        Ss=_number(data.get("ss"), "ss"),
        S1=_number(data.get("s1"), "s1"),
        TL=_optional(data, "tl", 1, 30) or _optional(data, "t-sub-l", 1, 30),
        SMS=_optional(data, "sms"),
        SM1=_optional(data, "sm1"),
        SDS=_optional(data, "sds"),
        SD1=_optional(data, "sd1"),
        SDC=data["sdc"] if data.get("sdc") in tuple("ABCDEF") else None,
        spectrum=_spectrum(data.get("multiPeriodDesignSpectrum")),
    )


def _part(parent: Any, name: str) -> Any:
    return parent.get(name) if isinstance(parent, dict) else None


def _number(value: Any, name: str, low: float = 0, high: float = 15) -> float:
    try:
        if not isinstance(value, bool) and low <= float(value) <= high:
            return float(value)
    except (TypeError, ValueError, OverflowError):
        pass
    raise Refusal(f"The reply's `{name}` is missing, or is not a number from {low} to {high}.", _AGAIN)


def _optional(data: dict[str, Any], name: str, low: float = 0, high: float = 15) -> float | None:
    return None if data.get(name) is None else _number(data[name], name, low, high)


def _spectrum(written: Any) -> tuple[tuple[float, float], ...]:
    damaged = Refusal("The reply's multi-period spectrum is damaged.", _AGAIN)
    try:
        if isinstance(written, dict):
            written = zip(written["periods"], written["ordinates"], strict=True)
        points = tuple((_number(T, "periods", 0, 30), _number(Sa, "ordinates")) for T, Sa in written or ())
    except (KeyError, TypeError, ValueError):
        raise damaged from None
    if any(a[0] >= b[0] for a, b in pairwise(points)):
        raise damaged
    return points
