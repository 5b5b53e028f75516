"""A table of the form to and from a spreadsheet's cells.

A paste is split into cells (`clipboard`), read (`reading`, `as_files`, `totals`) and put among the rows
(`placing`). It changes nothing that it does not aim at. Where its aim is in doubt, it asks (`conversation`).
"""
