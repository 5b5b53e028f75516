"""Soft sites in ASCE 7-16: the site-specific study of 11.4.8, and the exceptions that relieve of it."""

from collections.abc import Mapping
from typing import Literal

from reportgen.calc.expr import Constant, Expr, Symbol
from reportgen.calc.printing.numbers import number
from reportgen.calc.text import percent
from reportgen.codes.edition import measure
from reportgen.codes.sheet import Sheet

#: The exception in use, by what it asks of Cs.
Relief = Literal["", "raised cap", "no cap", "short period only"]

_TITLE = "Site-specific study"
# The last column of class E that holds a number in the first printing, and the first that does not.
_FIRST_PRINTING = {"Fa": ("0.75", "1.0"), "Fv": ("0.1", "0.2")}


def _applies(sheet: Sheet) -> bool:
    return sheet.edition.has("study.original") and not sheet.project.site.study


def _supplement_3(sheet: Sheet) -> bool:
    return sheet.project.site.supplement_3 is not False


def coefficient(sheet: Sheet, key: str, row: str, S: Symbol) -> Symbol:
    """Fa or Fv from its table."""
    name = f"F_{key[1]}"
    title = "Site coefficient"
    if _applies(sheet) and row == "E" and not _supplement_3(sheet):
        last, blank = _FIRST_PRINTING[key]
        if S > measure(last) and S < measure(blank):
            where = f"Row E, column {last}: the original table has no next value to interpolate to."
            return sheet.look_up(name, key, row, last, title, where)
        if key == "Fa" and S >= measure(blank):
            return sheet.interpolate(name, key, "C", S, f"{title} of class C, by Exception 1")
    return sheet.interpolate(name, key, row, S, title)


def increase(sheet: Sheet, key: str) -> str:
    """What a factor adds, for a sentence."""
    added = sheet.constant(key).value - 1
    return "half" if added == 0.5 else percent(added)


def increases_SM1(sheet: Sheet, site_class: str, S1: Symbol) -> bool:
    return (
        _applies(sheet)
        and _supplement_3(sheet)
        and site_class in ("D", "default")
        and bool(S1 >= sheet.constant("study.S1"))
    )


def _SDS_of_class_E(sheet: Sheet, Ss: Constant) -> Expr:
    """For a site that is given without Ss. Exception 1 gives class E the Fa of class C."""
    Fa = sheet.scratch().interpolate("F_a", "Fa", "C", Symbol(Ss.value, name="S_S"), "")
    return sheet.constant("SDS.share") * Fa * Ss


def relief(sheet: Sheet, site_class: str, given: Mapping[str, Symbol], SDS: Symbol, SD1: Symbol) -> Relief:
    """Say whether a study is called for, and which exception stands in for it."""
    if sheet.project.site.study:
        message = "The accelerations come from the study that the engineer names."
        sheet.check("site-specific", _TITLE, True, message, "study")
    if not _applies(sheet) or site_class not in ("D", "default", "E"):
        return ""
    S1 = given["S1"]
    Ss = given.get("Ss")
    supplement = _supplement_3(sheet)
    clause = "study.supplement" if supplement else "study.original"
    high_Ss = sheet.constant("study.Ss")
    high_S1 = sheet.constant("study.S1")
    strong = site_class == "E" and bool(Ss >= high_Ss if Ss else SDS >= _SDS_of_class_E(sheet, high_Ss))
    if not strong and S1 < high_S1:
        sheet.note(f"{sheet.finding(S1 < high_S1)}: this site needs no site-specific study.", "study")
        return ""
    if sheet.project.site.supplement_3 is None:
        sheet.assume(
            "Supplement 3 applies.", "`site.supplement_3: false` would use the original text of 11.4.8."
        )
    else:
        sheet.stated("Supplement 3 applies", "yes" if supplement else "no", "site.supplement_3")
    sheet.assume(
        "The building has no base isolation or added damping, which would bar the exceptions of 11.4.8."
    )

    def verdict(exception: str, holds: bool | None = True, hint: str = "") -> None:
        message = f"The site calls for a study. An exception is used instead: {exception}"
        sheet.check("site-specific", _TITLE, holds, message, clause, hint=hint)

    if site_class == "E" and supplement:
        verdict("⟨C_s⟩ is not capped at any period.")
        return "no cap"
    if site_class == "E":
        if strong and "Fa" in given:
            verdict("⟨F_a⟩ is that of class C (Exception 1).")
        elif strong:
            verdict("the stated ⟨S_DS⟩ must rest on the ⟨F_a⟩ of class C (Exception 1).", None)
        return "short period only" if S1 >= high_S1 else ""
    if not supplement:
        verdict(f"the cap on ⟨C_s⟩ is raised by {increase(sheet, 'study.exception.factor')} (Exception 2).")
        return "raised cap"
    more = increase(sheet, "study.supplement.factor")
    if "Fv" in given:
        verdict(f"⟨S_M1⟩ is increased by {more} (Supplement 3).")
        return ""
    Fv = sheet.scratch().interpolate("F_v", "Fv", "D", S1, "")
    tabulated = sheet.constant("SD1.share") * sheet.constant("study.supplement.factor") * Fv * S1
    stated = (
        f"Supplement 3's increase by {more}. The stated values are final, so it is not applied a second time."
    )
    if SD1 >= 0.98 * tabulated:  # less the rounding of a stated value
        verdict(f"{stated} They are large enough to include it.")
    else:
        doubt = f"With it the table gives ⟨S_D1⟩ = {number(tabulated.value)}, which is more than stated."
        verdict(f"{stated} {doubt}", None, "Check the value, or give `site.study`.")
    return ""


def check_relief(sheet: Sheet, relief: Relief, T: Symbol, Ts: Symbol) -> None:
    """The conditions of class E's exceptions that depend on the building."""
    analysis = sheet.project.analysis
    remedy = "State the study's SDS and SD1, and name it in `site.study`."
    if relief == "short period only":
        finding = sheet.finding(T <= Ts)
        message = (
            f"Exception 3 applies: {finding}."
            if T <= Ts
            else f"A site-specific study is required, and no exception applies: {finding}."
        )
        sheet.check(
            "site-specific",
            f"{_TITLE} for class E",
            bool(T <= Ts),
            message,
            "study.original",
            demand=T,
            limit=Ts,
            hint="" if T <= Ts else remedy,
        )
    if relief in ("no cap", "short period only") and (
        analysis.modal or sheet.for_direction(analysis.dynamic_base_shear) is not None
    ):
        message = "Class E's exception covers the static procedure only; a dynamic analysis needs the study."
        sheet.check("site-specific", f"{_TITLE} for dynamic analysis", False, message, "study", hint=remedy)
