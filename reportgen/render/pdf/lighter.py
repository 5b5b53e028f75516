"""The built-in page, reworded so that WeasyPrint sets it the same, but sooner.

WeasyPrint works out one style for elements that are alike and have alike parents. An `id` or a `style` makes
an element unlike any other, and so everything in it too: each symbol of a step, and each cell of a table.
"""

import re

_BLOCK = re.compile(r'<(div|p|figure) id="([^"]*)"(?= class="(?:step|note|check|tabulated|drawn))')
_TABLE = re.compile(r'<table class="data" style="width:[\d.]+mm">\s*(<thead>.*?</thead>)', re.DOTALL)
_WIDTH = re.compile(r' style="width:[\d.]+mm"')
_ONE_FONT = re.compile(r'<tbody>(?=(?:[^<]|</?tr\b|</td>|<td(?: class="words")?>)*+</tbody>)')
_STYLE = """
table.data { width: 0 } /* a table of fixed layout grows to the width of its columns */
.data th { white-space: pre-line }
.data .one-font td { vertical-align: top } /* the same as on a baseline, in a tenth less memory */
"""


def simplify_html(page: str) -> str:
    linked = set(re.findall(r'href="#([^"]*)"', page))

    def block(match: re.Match[str]) -> str:
        return match[0] if match[2] in linked else f'<{match[1]} data-id="{match[2]}"'

    page = _TABLE.sub(_with_columns, _BLOCK.sub(block, page))
    page = _ONE_FONT.sub('<tbody class="one-font">', page)
    return page.replace("</style>", f"{_STYLE}</style>", 1)


def _with_columns(table: re.Match[str]) -> str:
    columns = "".join(f"<col{width}>" for width in _WIDTH.findall(table[1]))
    heads = _WIDTH.sub("", table[1]).replace("<br>", "&#10;")  # a <br> is three boxes
    return f'<table class="data"><colgroup>{columns}</colgroup>{heads}'
