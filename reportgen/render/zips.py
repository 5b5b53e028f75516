"""Zip files that have the same bytes whenever and wherever they are made."""

import datetime
from collections.abc import Mapping
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo


def zipped(files: Mapping[str, bytes], date: datetime.date) -> bytes:
    year = min(max(date.year, 1980), 2107)  # all that a zip can hold
    buffer = BytesIO()
    with ZipFile(buffer, "w") as archive:
        for name, data in files.items():
            member = ZipInfo(name, (year, date.month, date.day, 0, 0, 0))
            member.create_system = 3  # alike from every system
            member.external_attr = 0o100644 << 16
            archive.writestr(member, data, ZIP_DEFLATED)
    return buffer.getvalue()
