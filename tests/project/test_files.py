import io

import pytest
from PIL import Image

from reportgen.project.reader import read

SVG = '<svg xmlns="http://www.w3.org/2000/svg">{}</svg>'


def picture(kind, size=(40, 40)):
    data = io.BytesIO()
    Image.new("1", size).save(data, kind)
    return data.getvalue()


def test_a_shared_firm_travels_with_the_project(folder, monkeypatch):
    firm = "name: Firm\nlogo: art\\logo.png\ncss: firm.css\nengineers:\n  AB: {name: Engineer Name}"
    folder.write("office/firm.yaml", firm)
    folder.write("office/art/logo.png", picture("PNG"))
    folder.write("office/firm.css", "/* ñ */".encode("utf-16"))
    folder.write("office/client é/levels.csv", "Level,Height (m),Weight (kN)\nRoof,3,900")
    text = folder.text(firm="../firm.yaml", engineer="ab", storeys="levels.csv")
    file = folder.write("office/client é/job.yaml", text)
    project = read(file)
    origin = project.origin
    assert (project.engineer.name, project.firm.css.data) == ("Engineer Name", "/* ñ */".encode())
    assert origin.lines["engineer", "name"] == (str(folder.path / "office" / "firm.yaml"), 5)
    assert origin.main == next(iter(origin.files)) == "project/job.yaml"
    assert set(origin.files) == {origin.main, "project/levels.csv", "firm.yaml", "art/logo.png", "firm.css"}
    assert origin.files["firm.css"] == "/* ñ */".encode("utf-16")

    for name, data in origin.files.items():
        folder.write(f"copy/{name}", data)
    monkeypatch.chdir(file.parent)
    for again in (read(folder.path / "copy" / origin.main), read("job.yaml")):
        assert again == project
        assert again.origin.fingerprint == origin.fingerprint


def test_a_stand_in_folder_never_takes_a_real_name(folder):
    folder.write("project/job.yaml", "firm: {name: Firm}")
    origin = read(folder.write("a/job.yaml", folder.text(firm="../project/job.yaml"))).origin
    assert list(origin.files) == ["project_/job.yaml", "project/job.yaml"]


def test_a_fault_in_the_firm_names_its_file(folder):
    folder.write("firm.yaml", "name: Firm\nadress: Street")
    assert "firm.yaml:2: firm: `adress`" in folder.refusal(firm="firm.yaml")


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"firm": "Firm Name"}, "not the name of a YAML file"),
        ({"firm": "absent.yaml", "engineer": "AB"}, "no file `absent.yaml`"),
        ({"firm": "{engineers: {AB: {name: Name}}}", "engineer": "CD"}, "Use one of: AB"),
        ({"firm": "{logo: '\\\\server\\logo.png'}"}, "on a network"),
        ({"firm": '{logo: "art\\new.png"}'}, "backslash"),
        ({"firm": "{logo: .}"}, "folder"),
    ],
)
def test_refusals(folder, keys, words):
    assert words in folder.refusal(**keys)


@pytest.mark.parametrize(
    "data", [picture("PNG"), picture("JPEG"), SVG.format('<g id="a"/><use href="#a"/>').encode()]
)
def test_pictures(folder, data):
    folder.write("map", data)
    assert folder.read(figures="[{file: map, caption: Map}]").figures[0].file.data == data


USES = "".join(f'<g id="g{n + 1}">' + f'<use href="#g{n}"/>' * 9 + "</g>" for n in range(9))
BAD_PICTURES = {
    "not a PNG": picture("GIF"),
    "JPEG or SVG": "<html/>",
    "damaged": picture("PNG")[:-20],
    "is damaged": picture("JPEG")[:-9],
    "pixels": picture("PNG", (8000, 8000)),
    "links to another file": SVG.format('<image href="other.png"/>'),
    "entities": '<!DOCTYPE svg [<!ENTITY a "b">]>' + SVG,
    "elements": SVG.format(USES),
    "contains itself": SVG.format('<g id="a"><use href="#a"/></g>'),
}


@pytest.mark.parametrize("words", BAD_PICTURES)
def test_bad_pictures(folder, words):
    folder.write("logo", BAD_PICTURES[words])
    assert words in folder.refusal(firm="{logo: logo}")


def test_files_named_by_a_full_path_travel_with_the_project(folder, tmp_path_factory):
    shared, extracted = tmp_path_factory.mktemp("shared"), tmp_path_factory.mktemp("extracted")
    (shared / "firm.yaml").write_text("name: Firm\nlogo: logo.png")
    (shared / "logo.png").write_bytes(picture("PNG"))
    origin = folder.read(firm=f"'{shared / 'firm.yaml'}'").origin
    for name, data in origin.files.items():
        (extracted / name).parent.mkdir(exist_ok=True)
        (extracted / name).write_bytes(data)
    (shared / "firm.yaml").write_text("name: Another")
    again = read(extracted / origin.main)
    assert (again.firm.name, again.firm.logo.data) == ("Firm", picture("PNG"))
    assert again.origin.files == origin.files
