import itertools

import matplotlib
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.text import Text
from support import ROOT, calculate, storeys

import reportgen
from reportgen.calc.blocks import Figure
from reportgen.calc.text import plain
from reportgen.render.figures import svg


def drawings(calculation):
    blocks = (block for section in calculation.sections for block in section.blocks)
    return list(dict.fromkeys(block.drawing for block in blocks if isinstance(block, Figure)))


def building(count):
    return calculate(
        {
            "code": "NSCP 2015",
            "project": {"name": "Tower"},
            "site": {"zone": 4, "Na": 1, "Nv": 1},
            "soil": {"profile": "SA"},
            "building": {"occupancy": "standard"},
            "system": {"type": "steel-smrf"},
            "storeys": [
                storey | {"name": f"Mechanical floor number {n}"}
                for n, storey in enumerate(storeys(count, ["9 m", *["2.5 m"] * 59], "90000 kN"))
            ],
        }
    )


@pytest.mark.parametrize("case", [1, 5, 60, "nscp-office", "nscp-tower", "asce7-22-school"])
def test_no_label_touches_another_or_leaves_the_figure(case):
    path = ROOT / "projects" / f"{case}.yaml"
    calculation = building(case) if isinstance(case, int) else reportgen.calculate(reportgen.load(path))
    for drawing in drawings(calculation):
        with svg.drawn(drawing) as figure:
            for text in figure.findobj(Text):
                text.set_text(plain(text.get_text()))
            shown = []
            for text in figure.findobj(Text):
                text.draw = lambda _, text=text, shown=shown: shown.append(
                    text
                )  # ticks out of range are never drawn
            canvas = FigureCanvasAgg(figure)
            canvas.draw()
            labels = [t for t in dict.fromkeys(shown) if t.get_text() and t.get_visible()]
            boxes = [(t.get_text(), t.get_window_extent(canvas.get_renderer()).padded(-1)) for t in labels]
        assert len(boxes) > 5
        for label, box in boxes:
            assert figure.bbox.contains(box.x0, box.y0) and figure.bbox.contains(box.x1, box.y1), label
        for (one, first), (other, second) in itertools.combinations(boxes, 2):
            assert not first.overlaps(second), (one, other)


def test_a_users_matplotlib_settings_change_nothing():
    drawing = drawings(building(1))[0]
    with matplotlib.rc_context({"axes.grid": True, "font.size": 20}):
        theirs = svg.svg(drawing)
    assert theirs == svg.svg(drawing)
