"""Writes the units, keys and limits of docs/input.md from the model: python tools/input_reference.py"""

from collections.abc import Iterator
from pathlib import Path

from reportgen.project import limits
from reportgen.project.tree import short_forms
from reportgen.project.tree.forms import Block, ByAxis, Either, File, Form, Items, Key, Named
from reportgen.project.values import quantities
from reportgen.project.values.scalars import Choice, Measure, Scalar

PAGE = Path(__file__).resolve().parent.parent / "docs" / "input.md"


def page() -> str:
    dimensions = [member for member in vars(quantities).values() if isinstance(member, quantities.Dimension)]
    units = "| Quantity | Spellings |\n|---|---|\n" + "".join(
        f"| {dimension.name.partition(' ')[2].capitalize()} | {dimension.spellings} |\n"
        for dimension in dimensions
    )
    keys = "".join(_sections(short_forms.PROJECT, "", {}))
    parts = {"units": units, "keys": keys, "limits": _limits()}
    text = PAGE.read_text(encoding="utf-8")
    for name, part in parts.items():
        start = f"<!-- {name}: written by tools/input_reference.py -->\n"
        end = f"<!-- end of {name} -->"
        text = f"{text[: text.index(start)]}{start}\n{part.strip()}\n\n{text[text.index(end) :]}"
    return text


def _sections(block: Block, path: str, seen: dict[type, str]) -> Iterator[str]:
    if block.model in seen:
        yield f"\n### `{path}`\n\nThe keys of `{seen[block.model]}`.\n"
        return
    if block.model:
        seen[block.model] = path
    title = f"`{path}`" + (" from a table file" if _is_file(block) else "") if path else "Top level"
    yield f"\n### {title}\n\n| Key | Meaning | Value |\n|---|---|---|\n"
    for name, key in block.keys.items():
        bold = "**" if key.required else ""
        yield f"| {bold}`{name}`{bold} | {_meaning(key)} | {_value(key.form)} |\n"
    for name, key in block.keys.items():
        for suffix, inner in _blocks(key.form):
            yield from _sections(inner, f"{path}.{name}{suffix}".lstrip("."), seen)


def _is_file(block: Block) -> bool:
    return block.shorthand == "file"


def _blocks(form: Form) -> list[tuple[str, Block]]:
    match form:
        case Block():
            return [("", form)]
        case Items() | Named():
            return [("[]" if isinstance(form, Items) else ".NAME", inner) for _, inner in _blocks(form.item)]
        case ByAxis():
            return _blocks(form.item)
        case Either():
            return _blocks(form.then) + _blocks(form.otherwise)
        case _:
            return []


def _meaning(key: Key) -> str:
    sentences = [key.description]
    if isinstance(key.default, str | int) and key.default != "":
        default = str(key.default).lower() if isinstance(key.default, bool) else key.default
        sentences.append(f"Default: `{default}`.")
    if key.only:
        sentences.append(f"*{', '.join(key.only)}.*")
    return " ".join(sentences)


def _value(form: Form) -> str:
    match form:
        case Block():
            if _is_file(form):
                return "a table file"
            return "keys, below" + (f"; or its `{form.shorthand}` alone" if form.shorthand else "")
        case Items():
            return "a list, below" if isinstance(form.item, Block) else f"a list, each {_value(form.item)}"
        case Named():
            return f"names, each with {_value(form.item)}"
        case ByAxis():
            return f"{_value(form.item)}; *by direction*"
        case Either():
            return f"{_value(form.then)}; or {_value(form.otherwise)}"
        case File():
            return "a file's name"
        case _:
            return form.describe() + _usual(form)


def _usual(form: Scalar) -> str:
    measure = form.otherwise if isinstance(form, Choice) else form
    return f" (usual: {' to '.join(measure.usual)})" if isinstance(measure, Measure) and measure.usual else ""


def _limits() -> str:
    mb = limits.MB
    rows = {
        "YAML, CSS, template or USGS file": f"{limits.TEXT_BYTES // mb} MB",
        "YAML nesting": f"{limits.NESTING} deep",
        "Keys and values in a YAML file, with aliases written out": f"{limits.VALUES:,}",
        "One text": f"{limits.TEXT_LENGTH:,} characters",
        "Storeys": f"{limits.STOREYS}",
        "Areas of one level": f"{limits.AREAS}",
        "Entries in any other list": f"{limits.ITEMS:,}",
        "Take-off lines in all": f"{limits.LOADS:,}",
        "Table file": f"{limits.TABLE_BYTES // mb} MB",
        "One table": f"{limits.TABLE_ROWS:,} rows; {limits.TABLE_CELLS:,} cells",
        "A table of storeys or soil layers": f"{limits.SHORT_TABLE_ROWS:,} rows",
        "The parts of a workbook that are read, unpacked": f"{limits.UNPACKED_BYTES // mb} MB",
        "Cells read in a workbook": f"about {limits.XML_ELEMENTS // 2:,}",
        "Picture": f"{limits.IMAGE_BYTES // mb} MB; {limits.PIXELS:,} pixels",
        "Elements in an SVG picture": f"{limits.SVG_ELEMENTS:,}",
        "Files in a project": f"{limits.FILES}; {limits.TOTAL_BYTES // mb} MB in all",
        "Faults reported at once": f"{limits.PROBLEMS}",
    }
    return "| What | At most |\n|---|---|\n" + "".join(f"| {a} | {b} |\n" for a, b in rows.items())


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
