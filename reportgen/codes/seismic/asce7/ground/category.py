"""The seismic design category."""

from reportgen.calc.calculation import Category
from reportgen.calc.expr import Symbol
from reportgen.codes.sheet import Sheet


def category(
    sheet: Sheet, risk: str, Ss: Symbol | None, S1: Symbol, SDS: Symbol, SD1: Symbol, reported: str | None
) -> Category:
    """`reported` is the category in a USGS reply, which comes from unrounded values."""
    if S1 >= 0.75:
        found, why = "F" if risk == "IV" else "E", f"{sheet.finding(S1 >= 0.75)} with risk category {risk}"
    else:
        found = max(
            _from_table(sheet, "category.SDS", SDS, risk), _from_table(sheet, "category.SD1", SD1, risk)
        )
        why = f"As {sheet.finding(S1 < 0.75)}, the more severe of the two tables holds"
        if found != "A" and sheet.edition.has("category.low") and Ss and Ss <= 0.15 and S1 <= 0.04:
            why = (
                f"{sheet.finding(Ss <= 0.15)} and {sheet.finding(S1 <= 0.04)} ({sheet.cite('category.low')})"
            )
            found, reported = "A", None
    sheet.note(f"{why}, so the seismic design category is {found}.", "category")
    if reported in tuple("ABCDEF") and reported != found:
        found = max(found, reported)
        sheet.note(
            f"The USGS reply gives category {reported}. The more severe, {found}, is used.", "category"
        )
    return Category(found, sheet.cite("category"))


def _from_table(sheet: Sheet, table: str, S: Symbol, risk: str) -> str:
    rows = list(sheet.edition.tables[table].rows)
    at = max(number for number, row in enumerate(rows) if S >= float(row))
    column = "IV" if risk == "IV" else "I to III"
    found: str = sheet.cell(table, rows[at], column)
    where = sheet.finding(S >= float(rows[at]) if at else S < float(rows[1]))
    if 0 < at < len(rows) - 1:
        where = sheet.finding(S < float(rows[at + 1])) + f", and not under {rows[at]}"
    sheet.note(f"{where}: category {found} for risk category {column}.", table)
    return found
