"""The table of facts that version 1.1.0 wrote for its examples. It has no ids."""

import csv
import json
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

import reportgen
from reportgen.codes.edition import Edition
from reportgen.codes.facts import ids
from reportgen.codes.registry import EDITIONS
from reportgen.project.imports import sign_offs

RELEASE = Path(__file__).parent / "fixtures" / "1.1.0"
SENTENCES = Path(ids.__file__).with_name("released-sentences.csv")


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_every_row_still_names_a_fact():
    table = sign_offs.parse((RELEASE / "facts.csv").read_bytes(), "facts.csv")
    assert len(table.rows) == 257
    assert [row.about for row in table.rows if ids.is_unknown(row, row.code)] == []


@pytest.mark.parametrize("code", EDITIONS)
def test_no_released_id_is_lost(code):
    released = {row["id"] for row in rows(SENTENCES) if code in row["editions"].split(";")}
    assert len(released) > 400
    assert released - {fact.id for fact in EDITIONS[code].every_fact()} == set()


def test_its_sign_offs_hold_though_the_facts_are_reworded(tmp_path, monkeypatch):
    shutil.copytree(RELEASE / "projects", tmp_path, dirs_exist_ok=True)
    signed = [row | {"Initials": "ENG", "Date": "2026-12-21"} for row in rows(RELEASE / "facts.csv")]
    with (tmp_path / "facts.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, signed[0])
        writer.writeheader()
        writer.writerows(signed)
    path = tmp_path / "nscp-house.yaml"
    path.write_text(f"{path.read_text('utf-8')}\nfirm: {json.dumps({'confirmed': 'facts.csv'})}\n", "utf-8")

    def signed_off():
        return {fact.id for fact in reportgen.calculate(reportgen.load(path)).signed_off}

    before = signed_off()
    assert {"clause/diaphragm.min", "combination/U1"} <= before
    clause = Edition.clause
    monkeypatch.setattr(Edition, "clause", lambda self, key: replace(clause(self, key), about=f"New: {key}"))
    assert signed_off() == before
