"""`equisum teams`, and the files that it reads."""

import csv
import io
import json

import openpyxl
import pytest

PEOPLE = ["Zoë", "Smith, John", "José O’Neil", "Zoë"]
TEAMS = [["Zoë", "Zoë"], ["Smith, John", "José O’Neil"]]


def as_csv(rows, **options):
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n", **options).writerows(rows)
    return stream.getvalue()


def numbered(form):
    return "\n".join(form.format(rank, name) for rank, name in enumerate(PEOPLE, 1))


TABLE = [["Rank", "Name", "Club"], *([rank, name, "Owls"] for rank, name in enumerate(PEOPLE, 1))]
FILES = [
    "\n".join(PEOPLE),
    "\n\n" + "  \n\n".join(PEOPLE) + "\n\n",
    "Name\n" + "\n".join(PEOPLE),
    "Our ladder:\n" + "\n".join(PEOPLE),
    "Spring ladder\n" + numbered("{}. {}"),
    *map(
        numbered, ["{}. {}", "{}) {}", "{} {}", "{}\t{}", "{1}\t{0}", "#{} - {}", "- {1}", "{}.{}"]
    ),
    as_csv([name] for name in PEOPLE),
    as_csv([name, "", ""] for name in PEOPLE),
    as_csv(TABLE),
    as_csv(TABLE, delimiter=";", quoting=csv.QUOTE_ALL),
    "sep=;\n" + as_csv([["Ladder", "", ""], [], *TABLE], delimiter=";"),
    as_csv([["Who", "", "Where"], *TABLE]),
    as_csv([["Who", "What", "Where"], *TABLE]),
    as_csv([*TABLE, [10, "Total", ""]]),
    "| Rank | Name |\n|---|---|\n" + numbered("| {} | {} |"),
]


def teams(run, options, data):
    result = run(f"teams - {options} --format json", data)
    assert result.exit_code == 0, result.output
    return json.loads(result.stdout)["teams"]


@pytest.mark.parametrize("text", FILES)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"])
def test_files_as_people_save_them(run, text, encoding):
    assert teams(run, "2", text.replace("\n", "\r\n").encode(encoding)) == TEAMS


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", "Müller Søren François Ñuñez Åsa João Émile"),
        ("cp1252", "O’Brien O’Neil"),
        ("mac-roman", "René François Müller"),
        ("cp1250", "Kovač Babić Jurišić"),
        ("cp1250", "Łukasz Wałęsa"),
        ("cp1250", "Dvořák"),
        ("cp1251", "Иван Мария Ольга"),
        ("cp1254", "Çağrı Şule Yıldız Işık Doğan"),
    ],
)
def test_a_code_page_is_guessed_and_named(run, encoding, names):
    data = names.replace(" ", "\n").encode(encoding)
    assert teams(run, "1", data) == [names.split()]
    assert f"read as {encoding}" in run("teams - 1", data).stderr


@pytest.mark.parametrize("flags", ["", "--strict"])
def test_check_takes_an_encoding(run, flags):
    data = "1 4\n2 3\n".encode("cp500")
    assert run(f"check - {flags}", data).exit_code == 2
    assert run(f"check - {flags} --encoding cp500", data).exit_code == 0


def test_any_encoding_can_be_named(run):
    data = "山田太郎\n佐藤花子".encode("shift_jis")
    assert teams(run, "1 --encoding shift_jis", data) == [["山田太郎", "佐藤花子"]]


@pytest.mark.parametrize(
    "names",
    [
        ["50 Cent", "Ada"],
        ["# 1 fan", "-", "NaN", "007"],
        ["Smith, Ada", "Lee, Bo"],
        ['Ada "Ace" Lee', "Bo"],
        ["12", "7"],
    ],
)
def test_odd_names_stay_whole(run, names):
    assert teams(run, "1 --lines 1-9", "\n".join(names)) == [names]


def test_a_header_is_named_and_the_guess_can_be_overridden(run):
    assert "line 1 was taken for a header: 'Name'" in run("teams - 1", "Name\nAda").stderr
    assert teams(run, "1 --no-header", "Name\nAda") == [["Name", "Ada"]]
    assert teams(run, "1 --header", "Who\nAda") == [["Ada"]]


def test_columns(run):
    text = "First name,Last name,Elo\nAda,Lee,1900\nBo,Ek,1800\n"
    assert "--column" in run("teams - 1", text).stderr
    assert teams(run, "1 --column 2", text) == [["Lee", "Ek"]]
    assert teams(run, "1 --column 1 --column 2", text) == [["Ada Lee", "Bo Ek"]]
    assert teams(run, "1 --column who", "n,Who\n1,Ada\n") == [["Ada"]]


@pytest.mark.parametrize(
    ("options", "text", "code", "cause"),
    [
        ("3", "Ada\nBo", 1, "2 items cannot fill 3 teams"),
        ("1", "\n", 2, "no names"),
        ("1", "name,club\nAda,X\n,Y\n", 2, "line 3: this row has no name"),
        ("1", "name,club\nSmith, John,X\n", 2, "line 2: this row has more cells"),
        ("1 --column who", "name,club\nAda,X\n", 2, "'name', 'club'"),
        ("1 --encoding nope", "Ada", 2, "no encoding"),
    ],
)
def test_refusals(run, options, text, code, cause):
    result = run(f"teams - {options}", text)
    assert (result.exit_code, result.stdout, cause in result.stderr) == (code, "", True)


@pytest.mark.sheets
def test_a_workbook(run, tmp_path):
    book = openpyxl.Workbook()
    for row in TABLE:
        book.active.append(row)
    book.save(tmp_path / "ladder.xlsx")
    assert teams(run, "2", (tmp_path / "ladder.xlsx").read_bytes()) == TEAMS


def test_csv_keeps_formulas_as_text_and_can_be_checked(run, tmp_path):
    names = ["+A", "=1+1", "-B", "@C", "a;=D", "Zoë", "E"]
    run(["teams", "-", 2, "--format", "csv", "-o", tmp_path / "t.csv"], "\n".join(names))
    text = (tmp_path / "t.csv").read_text("utf-8-sig")
    rows = sorted(csv.DictReader(io.StringIO(text)), key=lambda row: int(row["rank"]))
    assert [row["name"] for row in rows] == ["'+A", "'=1+1", "'-B", "'@C", "a;=D", "Zoë", "E"]
    assert '"a;=D"' in text
    assert run(["check", tmp_path / "t.csv", "--near-size"]).exit_code == 0


def test_zero_bytes_show_utf_16_only_where_it_has_them(run):
    names = ["山田太郎", "佐藤花子", "鈴木次郎"]
    assert teams(run, "1", "\n".join(names).encode("utf-16-le")) == [names]
    result = run("teams - 1", b"Ada Lovelace\nBo\0 Diddley\nCy Young\n")
    assert result.exit_code == 2
    assert "line 2 holds a zero byte" in result.stderr


def test_names_beyond_the_header_are_refused(run):
    result = run("teams - 1", "Rank;Elo\n1;9;Ada\n2;6;Bo\n")
    assert result.exit_code == 2
    assert "line 2: this row has more cells than the header" in result.stderr
