"""The editions that a project may name."""

from reportgen.codes.edition import Edition

_NSCP = "National Structural Code of the Philippines, 7th edition, Volume I"
_ASCE = "Minimum Design Loads and Associated Criteria for Buildings and Other Structures"

EDITIONS = {
    edition.name: edition
    for edition in (
        Edition(
            "NSCP 2015",
            f"{_NSCP}, Section 208",
            "ubc",
            "PH",
            "systems-nscp.csv",
            title_with_wind=f"{_NSCP}, Sections 207 and 208",
        ),
        Edition(
            "UBC 97",
            "1997 Uniform Building Code, Chapter 16, Division IV",
            "ubc",
            "US",
            "systems-ubc.csv",
            has_wind=False,
        ),
        Edition(
            "ASCE 7-10",
            "Minimum Design Loads for Buildings and Other Structures",
            "asce7",
            "US",
            "systems.csv",
        ),
        Edition("ASCE 7-16", _ASCE, "asce7", "US", "systems.csv"),
        Edition("ASCE 7-22", _ASCE, "asce7", "US", "systems.csv"),
    )
}
