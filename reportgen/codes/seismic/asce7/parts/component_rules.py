"""What some kinds of component need besides the formula for Fp."""

from dataclasses import replace

from reportgen.calc.expr import Expr, Symbol, greatest, least
from reportgen.calc.series import Series
from reportgen.calc.text import percent
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.parts.bounded_forces import Bounded
from reportgen.codes.seismic.parts.components import Components, record
from reportgen.codes.sheet import Sheet
from reportgen.project.model.parts import Component
from reportgen.project.origin import Key
from reportgen.units import DISPLACEMENT, FORCE, PRESSURE, RATIO

_EGRESS = ("stair", "stair-fastener")
_MASONRY = ("partition-reinforced-masonry", "partition-plain-masonry")
_OF_ANY_MATERIAL = ("partition", "exterior-wall", "exterior-wall-braced")


def egress_Ip(sheet: Sheet, item: Component) -> Symbol | None:
    if item.type not in _EGRESS:
        return None
    Ip = sheet.constant("component.egress.Ip").value
    return Symbol(Ip, RATIO, "I_p", "Component importance factor", sheet.cite("component.egress"), "table")


def with_least_weights(sheet: Sheet, given: Components) -> Components:
    """A ceiling's. Only one that is given by area can be held to it."""
    weights = list(given.Wp)
    for row, item in enumerate(given.items):
        if item.type != "ceiling":
            continue
        floor = sheet.constant("component.ceiling.least", PRESSURE)
        if item.pressure is None:
            cause = f"{item.name} must weigh at least {sheet.text(floor)} of its area, which is not given."
            sheet.warn(_key(sheet, item), cause, "Give its weight as a `pressure`.")
        elif weights[row] < floor:
            stated = sheet.symbol("W_p,0", weights[row], PRESSURE, "Stated weight of the ceiling")
            formula = greatest(stated, floor)
            raised = sheet.symbol("W_p", formula, PRESSURE, "Least weight of a ceiling", "component.ceiling")
            weights[row] = sheet.show(raised, row=item.name)
    return replace(given, Wp=replace(given.Wp, items=weights))


def isolators(sheet: Sheet, given: Components, Fp: Series) -> list[Expr | None]:
    """Raise the force where the gap to the restraint is large. Returns the factor on each that is raised."""
    stated = [item.restraint_gap for item in given.items]
    gaps = sheet.givens("s_r", stated, DISPLACEMENT, "Gap to the restraint", Fp.labels)
    factors: list[Expr | None] = [None] * len(stated)
    for row, (item, gap) in enumerate(zip(given.items, gaps.items, strict=True)):
        if gap is None and not (item.type or "").startswith("isolated-"):
            continue
        most = sheet.constant("component.isolator.gap", DISPLACEMENT)
        factor = sheet.constant("component.isolator.factor")
        if gap is None:
            cause = (
                f"{item.name} takes {factor.value:g} times the force shown if the gap to its restraint "
                f"is over {sheet.text(most)} ({sheet.cite('component.isolator')})."
            )
            sheet.warn(_key(sheet, item), cause, "Give its `restraint_gap`.")
        elif gap > most:
            factors[row] = factor
        else:
            sheet.note(f"{item.name}: {sheet.finding(gap <= most)}, so ⟨F_p⟩ stands.", "component.isolator")
    if any(factors):
        formulas = [factor and factor * force for factor, force in zip(factors, Fp, strict=True)]
        title = "Design force with a large gap to the restraint"
        raised = sheet.series("F_p,i", formulas, Fp.kind, title, "component.isolator", Fp.labels)
        _set_out(sheet, given, "Fp", f"{title}, in place of ⟨F_p⟩", gaps, raised)
    return factors


def attachments(sheet: Sheet, given: Components, Fp: Bounded, impact: list[Expr | None]) -> None:
    """They take no benefit from a high Rp. `impact` holds the factors for isolators."""
    if not sheet.edition.has("component.attachment"):
        return
    Rp = given.factors["Rp"]
    most = sheet.constant("component.attachment.Rp")
    formulas = list[Expr | None]()
    for row, factor in enumerate(impact):
        formula = greatest(least(Fp.basic[row] * (Rp[row] / most), Fp.high[row]), Fp.low[row])
        formulas.append((factor * formula if factor else formula) if Rp[row] > most else None)
    if not any(formulas):
        return
    title = "Force on the attachments"
    forces = sheet.series("F_p,a", formulas, given.Wp.kind, title, "component.attachment", Rp.labels)
    _set_out(sheet, given, "Fp_attachment", f"{title}, with ⟨R_p⟩ held at {most.value:g}", Rp, forces)
    for item, force in zip(given.items, forces.items, strict=True):
        if force:
            cause = f"The attachments of {item.name} take {sheet.text(force)}, with Rp at {most.value:g}."
            sheet.warn(_key(sheet, item), cause, "Design its anchors for that force.")


def beyond_the_formula(sheet: Sheet, levels: Levels, given: Components) -> None:
    """Say where Fp is not the force to design for."""
    for item, Wp, Ip, z in zip(given.items, given.Wp, given.Ip, given.z, strict=True):
        if required := egress_Ip(sheet, item):
            rule = f"{item.name} is part of an egress stair, whose Ip is {required.value:g} in any building"
            if Ip < required:
                cause = (
                    f"{rule} ({required.clause}). Its stated {Ip.value:g} is used, so its force is too low."
                )
                sheet.warn((*_key(sheet, item), "Ip"), cause, "Remove its `Ip`, unless it is no way out.")
            else:
                sheet.note(f"{rule.replace('whose Ip', 'whose ⟨I_p⟩')}.", "component.egress")
        if Wp.kind is FORCE:
            _too_heavy(sheet, levels, item, Wp)
        if item.type in (*_MASONRY, *_OF_ANY_MATERIAL):
            _on_a_flexible_diaphragm(sheet, levels, item, z)


def _too_heavy(sheet: Sheet, levels: Levels, item: Component, Wp: Symbol) -> None:
    share = sheet.constant("component.heavy.share")
    if Wp >= share * levels.W:
        cause = (
            f"{item.name} weighs {percent(share.value)} of the seismic weight or more. It is a nonbuilding "
            "structure, to be analysed together with its support, so a component's force does not serve."
        )
        sheet.check("heavy-component", f"Weight of {item.name}", None, cause, "component.heavy")
        sheet.warn((*_key(sheet, item), "weight"), cause, f"See {sheet.cite('component.heavy')}.")


def _on_a_flexible_diaphragm(sheet: Sheet, levels: Levels, item: Component, z: Symbol) -> None:
    """A wall may be held by its own level, or by the next above."""
    rows = [row for row, h in enumerate(levels.h) if h >= z] or [len(levels.names) - 1]
    near = [levels.floors[row] for row in rows[: 2 if item.level in levels.names else 1]]
    floor = next((floor for floor in near if floor.flexible), None)
    if floor is None or any(wall.name == item.name for wall in sheet.project.anchorages):
        return
    cause = (
        f"Where the flexible diaphragm of {floor.name} holds {item.name}, its anchors take a structural "
        f"wall's force, not a component's ({sheet.cite('component.flexible')})."
    )
    remedy = "List it under `anchorages` too, with the same name."
    if item.type in _MASONRY:
        sheet.warn(_key(sheet, item), cause, remedy)
    else:
        cause += " This holds only if it is of concrete or masonry."
        sheet.note(cause)
        sheet.calculation.notices.append(sheet.project.origin.problem(_key(sheet, item), cause, remedy))


def _set_out(sheet: Sheet, given: Components, key: str, caption: str, why: Series, forces: Series) -> None:
    """Print the components that have one of these forces, and record it under `key`."""
    rows = [row for row, force in enumerate(forces.items) if force]
    sheet.show(forces[rows[0]], row=forces.labels[rows[0]])
    sheet.table(caption, why.only(rows), forces.only(rows), head="Component", rows=slice(None))
    record(sheet, given, key, forces)


def _key(sheet: Sheet, item: Component) -> Key:
    return "components", sheet.project.components.index(item)
