"""Keys that no step prints: those that only steer the work, and those given to no effect."""

from reportgen.codes.building.floors import floors
from reportgen.codes.sheet import Sheet
from reportgen.project.model.fields import AXES

#: The latest edition that adopts each standard.
_IBC = {"ASCE 7-10": "2015 IBC", "ASCE 7-16": "2021 IBC", "ASCE 7-22": "2024 IBC"}


def declarations(sheet: Sheet) -> None:
    site = sheet.project.site
    building = sheet.project.building
    if site.latitude is not None:
        sheet.stated("Coordinates", f"{site.latitude}, {site.longitude}", "site.latitude, site.longitude")
    if building.diaphragm:
        sheet.stated("Diaphragms", building.diaphragm, "building.diaphragm")
    if building.light_frame:
        sheet.stated("Light-frame construction", "yes", "building.light_frame")
    if sheet.project.analysis.p_delta_included:
        sheet.stated("The analysis includes P-delta", "yes", "analysis.p_delta_included")
    if method := sheet.project.analysis.method:
        sheet.stated("Method for the response coefficient", method, "analysis.method")
    _building_code(sheet)
    _idle(sheet)


def _building_code(sheet: Sheet) -> None:
    project = sheet.project
    adopting = _IBC.get(project.code, "")
    sheet.calculation.building_code = project.document.building_code or adopting
    if adopting and not project.document.building_code:
        text = f"The building code is the {adopting}, which adopts {project.code}, with no local amendment."
        sheet.assume(text, "`document.building_code` would name another.")


def _idle(sheet: Sheet) -> None:
    project = sheet.project
    building = project.building
    system = project.system
    analysis = project.analysis
    mass_centre = any(building.centre_of_mass[axis] is not None for axis in AXES)
    if mass_centre and (not project.lines or all(floor.flexible for floor in floors(project))):
        sheet.unused("building.centre_of_mass", "it needs lines and a rigid diaphragm")
    if any(storey.plan[axis] for storey in project.storeys for axis in AXES) and not building.plan.x:
        sheet.unused("storeys[].plan", "it needs building.plan as well")
    if any(system.approximate_period[wall.direction] != "walls" for wall in system.walls):
        sheet.unused("system.walls", "a direction's walls count only with system.approximate_period: walls")
    if (system.basis.x or system.basis.y) and "custom" not in (system.type.x, system.type.y):
        sheet.unused("system.basis", "it is for a custom system")
    if analysis.combination and not analysis.modal:
        sheet.unused("analysis.combination", "it needs analysis.modal")
    if analysis.dynamic_basis and not any(analysis.dynamic_base_shear[axis] for axis in AXES):
        sheet.unused("analysis.dynamic_basis", "it needs analysis.dynamic_base_shear")
    if analysis.Ax_included and not any(
        entry.source == "analysis.Ax_included" for entry in sheet.calculation.inputs
    ):
        sheet.unused("analysis.Ax_included", "no given edge needs ⟨A_x⟩")
    if project.soil.footing_depth and not project.soil.layers:
        sheet.unused("soil.footing_depth", "it needs soil.layers")
    if project.soil.extend_last_layer and not project.soil.layers:
        sheet.unused("soil.extend_last_layer", "it needs soil.layers")
