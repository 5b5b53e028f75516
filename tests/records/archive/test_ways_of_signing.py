import bagit
from PIL import Image
from records import forgery

from reportgen.records.archive import archive_index


def test_a_countersigned_set_joins_its_revision(signed, keys, run, tmp_path):
    archive, later = tmp_path / "archive", tmp_path / "later.pdf"
    run("archive", signed, "--to", archive)
    run("sign", signed, "--key", keys / "reviewer.p12", "--role", "reviewer", "-o", later)
    assert "Filed in" in run("archive", later, "--to", archive).err
    assert "already filed" in run("archive", later, "--to", archive).err
    folders = list(archive_index.read(archive))
    assert folders == ["2026-014/A", "2026-014/A/later-2"]
    for folder, source in zip(folders, (signed, later), strict=True):
        bagit.Bag(str(archive / folder)).validate()
        assert (archive / folder / "data" / "calc-set.pdf").read_bytes() == source.read_bytes()
    assert run("verify", archive).status == 0


def test_a_scan_is_filed_beside_its_set_and_is_not_checked(built, keys, run, tmp_path):
    archive, scan = tmp_path / "archive", tmp_path / "scan.pdf"
    assert "built set itself" in run("archive", built, "--scan", built, "--to", archive).err
    Image.new("L", (80, 110), "white").save(scan)
    said = run("archive", built, "--scan", scan, "--to", archive)
    assert said.status == 0 and "content is not checked" in said.err and "the scan 1." in said.err
    said = run("verify", archive, "--trust", keys / "authority.pem")
    assert said.status == 0 and "content is not checked" in said.out

    # Another scan, with the bag's checksums written anew: the index remembers.
    bag = archive / "2026-014" / "A"
    Image.new("L", (80, 110), "black").save(bag / "data" / "scan.pdf")
    bagit.Bag(str(bag)).save(manifests=True)
    said = run("verify", archive)
    assert said.status == 1 and "scan is not the one that was filed" in said.out


def test_a_draft_is_not_filed_though_signed_elsewhere(project, keys, run, tmp_path):
    pdf = tmp_path / "office.pdf"
    run("build", project(("issued", "draft")), "-o", pdf)
    pdf.write_bytes(forgery.signed_elsewhere(pdf.read_bytes(), keys))
    said = run("archive", pdf, "--to", tmp_path / "archive")
    assert said.status == 2 and "draft" in said.err and not (tmp_path / "archive").exists()
