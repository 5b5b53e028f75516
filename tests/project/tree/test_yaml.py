import pytest
import yaml

from reportgen.errors import InputError
from reportgen.project.reader import read
from reportgen.project.tree import yamltree


@pytest.fixture(autouse=True, params=[yamltree._LOADER, yaml.BaseLoader])
def with_and_without_the_c_loader(request, monkeypatch):
    monkeypatch.setattr(yamltree, "_LOADER", request.param)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings(folder, encoding, end):
    text = folder.text(project="\n\xa0\xa0name: Parañaque").replace("\n", end)
    project = folder.read(text.encode(encoding))
    assert project.project.name == "Parañaque"
    assert project.origin.lines["site", "zone"][1] == 4


def test_mixed_encodings_are_refused(folder):
    assert ":9: The file is not text, or mixes" in folder.refusal(folder.text(notes="ñ").encode() + b"# \xf1")


@pytest.mark.parametrize(
    ("text", "encoding"), [("Parañaque", "cp850"), ("Здание", "cp1251"), ("办公楼", "gbk")]
)
def test_other_code_pages_are_refused(folder, text, encoding):
    assert "as UTF-8" in folder.refusal(folder.text(notes=text).encode(encoding))


def test_text_is_kept_as_typed(folder):
    project = folder.read(document="{revision: 1.10, by: NO}", engineer="{name: Name, License: 0012345}")
    assert (project.document.revision, project.document.by) == ("1.10", "NO")
    assert project.engineer.licence == "0012345"


def test_control_characters(folder):
    assert folder.read(notes='"a\\0b\\e"').notes == ("ab",)
    assert ":8: The file holds a control character" in folder.refusal(notes="a\x07b")


def test_anchors_and_merges(folder):
    project = folder.read(storeys="\n- &t {name: 2F, height: 3 m, weight: 900 kN}\n- {name: 3F, <<: *t}")
    assert [(s.name, s.weight) for s in project.storeys] == [("2F", 900), ("3F", 900)]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"storeys": "[{height: 3 m, weight: 4,200 kN}]"}, ":7: Inside braces a comma"),
        ({"storeys": "[{height: 3,5 m, weight: 4200 kN}]"}, "height: '3,5 m'"),
        ({"project": "{name: Tower, Phase 2, Pasig}"}, "comma"),
        ({"project": "{name:Tower}"}, "no space after its colon"),
        ({"project": "\n\tname: Tower"}, ":3: This line has a tab"),
        ({"project": "\n  name: Tower #2"}, "`#` starts a comment"),
        ({"project": "\n  name: Tower\n  number: #14"}, "`#` starts a comment"),
        ({"project": "\n  name: Tower: east"}, ":3: A colon is out of place"),
        ({"project": "\n  name: A\n  name: B"}, ":4: `name` is given twice"),
        ({"project": "{name: A, Name: B}"}, "given twice"),
        ({"project": "{name: A"}, ":2: A brace"),
        ({"project": "\n  name: 'A"}, ":3: A quote"),
        ({"firm": '{logo: "img\\logo.png"}'}, "backslash"),
        ({"notes": "*nothing"}, "anchor"),
        ({"notes": "&a [*a]"}, "anchor"),
        ({"notes": "!!python/name:os.getcwd x"}, "tag"),
        ({"notes": "a\n---\nb: c"}, "second document"),
        ({"notes": "[" * 5000}, "nested"),
        ({"notes": "x" * 1_000_001}, "over 1 MB"),
        ({"notes": "x" * 20_001}, "20,000 characters"),
        ({"format": "2", "future": "key"}, "Upgrade"),
    ],
)
def test_faults_are_explained(folder, keys, words):
    assert words in folder.refusal(**keys)


def test_alias_expansion_is_bounded(folder):
    tiers = "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12))
    assert "aliases" in folder.refusal("a0: &a0 x\n" + tiers)


@pytest.mark.parametrize(
    ("content", "words"), [("", "empty"), ("- a", "keys and values"), (b"\x89PNG\0a", "text")]
)
def test_not_a_project(folder, content, words):
    assert words in folder.refusal(content)


@pytest.mark.parametrize(
    ("name", "words"), [("absent.yaml", "no file"), ("", "folder"), ("a\0", "cannot be")]
)
def test_no_file(tmp_path, name, words):
    with pytest.raises(InputError, match=words):
        read(tmp_path / name)


def test_markdown_fences(folder):
    assert folder.read(f"```yaml\n{folder.text()}```\n").origin.lines["code",][1] == 2
    assert "Markdown fences" in folder.refusal(f"Here is your file:\n```yaml\n{folder.text()}```\n")
