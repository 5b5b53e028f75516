"""Checks that a saved USGS reply is the one for this project."""

from reportgen.errors import InputError
from reportgen.project.imports import usgs
from reportgen.project.tree.nodes import Findings, Node
from reportgen.project.values.spelling import quote

_IN_REPLY = ("Ss", "S1", "SMS", "SM1", "SDS", "SD1", "spectrum")
_NEARBY = 0.01  # degrees, about a kilometre


def check(project: Node, findings: Findings) -> None:
    site = project.value["site"]
    code = project.known("code")
    node = site.value["usgs"]
    try:
        reply = usgs.parse(node.value)
    except InputError as error:
        (problem,) = error.problems
        findings.refuse(node, f"{quote(problem.file)} cannot be used. {problem.cause}", problem.mend)
        return
    for name in site.given(*_IN_REPLY, *(["TL"] if reply.TL else [])):
        findings.refuse(
            site.value[name], "this is stated beside `usgs`.", "Give the reply or the values, not both."
        )
    if reply.TL is None and not site.find("TL"):
        findings.refuse(node, "the reply has no TL.", "Add `TL` from the code's map.")
    if code is None:
        return
    risk = project.known("building", "risk_category")
    soil = project.known("soil", "site_class")
    latitude = site.known("latitude")
    longitude = site.known("longitude")
    differences = []
    if reply.code != code:
        differences.append(f"{reply.code}, not {code}")
    if risk and reply.risk_category not in (None, risk):
        differences.append(f"risk category {reply.risk_category}, not {risk}")
    if soil and reply.site_class not in (soil, usgs.served_class(code, soil)):
        differences.append(f"site class {reply.site_class}, not {soil}")
    if latitude is None or longitude is None:
        latitude = reply.latitude
        longitude = reply.longitude
    elif max(abs(latitude - reply.latitude), abs((longitude - reply.longitude + 180) % 360 - 180)) > _NEARBY:
        differences.append(f"{reply.latitude}, {reply.longitude}, not {latitude}, {longitude}")
    if differences:
        remedy = (
            f"Save the reply from {usgs.address(code, latitude, longitude, risk, soil or reply.site_class)}"
        )
        if soil == "F":
            remedy = "USGS has no values for class F: state those of the site-specific study."
        findings.refuse(node, f"the reply is for {'; and for '.join(differences)}.", remedy)
