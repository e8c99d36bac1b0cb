"""Workbooks in each format, with what a plain reading of their cells would lose."""

import io
import re
import sys
from datetime import time, timedelta
from zipfile import ZipFile

import openpyxl
import pytest
import xlwt
from test_rosters import FOUR, ranking

pytestmark = pytest.mark.sheets

ODS = "application/vnd.oasis.opendocument.spreadsheet"
NAMESPACES = " ".join(
    f'xmlns:{each}="urn:oasis:names:tc:opendocument:xmlns:{each}:1.0"'
    for each in ("office", "table", "text", "manifest")
)


def saved(book):
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def as_xlsx(cells, hidden):
    book = openpyxl.Workbook()
    for (row, column), value in cells.items():
        book.active.cell(row + 1, column + 1, value)
    for row in hidden:
        book.active.row_dimensions[row + 1].hidden = True
    return saved(book)


def as_xls(cells, hidden):
    sheet = (book := xlwt.Workbook()).add_sheet("Sheet")
    for (row, column), value in cells.items():
        if value == "#DIV/0!":
            sheet.row(row).set_cell_error(column, value)
        else:
            sheet.write(row, column, value)
    for row in hidden:
        sheet.row(row).hidden = True
    return saved(book)


def ods_cell(value):
    kind = f'"float" office:value="{value}"' if isinstance(value, int) else '"string"'
    # As LibreOffice saves an error, its value is empty and only its text shows it.
    formula = ' table:formula="of:=1/0" office:string-value=""' * (value == "#DIV/0!")
    text = f"<text:p>{value}</text:p>"
    return f"<table:table-cell office:value-type={kind}{formula}>{text}</table:table-cell>"


def as_ods(cells, hidden):
    """Each row's cells must be side by side."""
    xml, done = "", 0
    for row in sorted({row for row, _ in cells}):
        own = {column: value for (each, column), value in cells.items() if each == row}
        gap = f'<table:table-row table:number-rows-repeated="{row - done}">'
        xml += f"{gap}<table:table-cell/></table:table-row>" * (row > done)
        margin = f'<table:table-cell table:number-columns-repeated="{min(own)}"/>'
        visibility = ' table:visibility="collapse"' * (row in hidden)
        xml += f"<table:table-row{visibility}>{margin * (min(own) > 0)}"
        xml += "".join(map(ods_cell, own.values())) + "</table:table-row>"
        done = row + 1
    table = f'<table:table table:name="Sheet">{xml}</table:table>'
    body = f"<office:body><office:spreadsheet>{table}</office:spreadsheet></office:body>"
    with ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", ODS)
        archive.writestr("META-INF/manifest.xml", f"<manifest:manifest {NAMESPACES}/>")
        root = "office:document-content"
        archive.writestr("content.xml", f"<{root} {NAMESPACES}>{body}</{root}>")
    return stream.getvalue()


@pytest.mark.parametrize("written", [as_xlsx, as_xls, as_ods])
def test_each_format_shows_its_errors_hidden_rows_and_stray_cells(run, written):
    rows = [("Name", "Elo"), *zip(FOUR, (90, 80, 70, 60), strict=True)]
    cells = {(i, j): x for i, row in enumerate(rows, 2) for j, x in enumerate(row, 1)}

    def dealt(changes, hidden=()):
        return run("teams - 2 --format csv", written(cells | changes, hidden))

    assert ranking(dealt({})) == FOUR
    assert "line 5: 'Max Fenn,80' is a hidden row" in dealt({}, [4]).stderr
    assert "line 7: the name is the spreadsheet's error" in dealt({(6, 1): "#DIV/0!"}).stderr
    assert "reaches row 60001 and column 201" in dealt({(60_000, 200): 1}).stderr


def test_a_binary_workbook_is_refused_with_the_way_out(run):
    with ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("xl/workbook.bin", "")
    assert "save it as .xlsx" in run("teams - 2", stream.getvalue()).stderr


def test_a_workbook_s_times_and_hidden_parts(run):
    book = openpyxl.Workbook()
    times = [timedelta(hours=26), time(0, 41, 5), time(1, 2, 44)]
    for row in [("Name", "Time"), *zip(FOUR, times, strict=False)]:
        book.active.append(row)
    book.active.row_dimensions[3].hidden = True
    book.create_sheet("Lists").append(["Owls"])
    book["Lists"].sheet_state = "hidden"
    data = saved(book)
    question = run("teams - 1 --lowest Time", data).stderr
    assert "hidden row. Add --lines 1-2 --lines 4-4 to leave it out, or --lines 1-4" in question
    shown = run("teams - 1 --lowest Time --lines 1-2 --lines 4-4 --format csv", data)
    assert ranking(shown) == ["Lou Tern", "Ida Rook"]
    result = run("teams - 1 --lowest Time --lines 1-4", data)
    heading = "Team 1: Time total 27:43:49, mean 9:14:36.33"
    assert result.stdout == f"{heading}\n  Max Fenn\n  Lou Tern\n  Ida Rook\n"
    assert "hidden sheet 'Lists'" in result.stderr
    assert "Owls" in run("teams - 1 --sheet Lists", data).stdout


def test_a_date_cell_out_of_range_and_a_parser_that_panics(run, monkeypatch):
    book = openpyxl.Workbook()
    for row in [("Name", "Joined"), ("Ida", 20240517), ("Max", 45000)]:
        book.active.append(row)
    book.active["B2"].number_format = "yyyy-mm-dd"
    data = saved(book)
    assert ranking(run("teams - 1 --format csv", data)) == ["Ida", "Max"]

    def panic(*_):
        raise BaseException("as pyo3 raises it")

    monkeypatch.setattr("equisum._reading.text.workbooks.details_of_sheets", panic)
    assert "broken workbook" in run("teams - 1", data).stderr


@pytest.mark.parametrize(("cell", "code"), [(12.125, 0), ("12.125", 2)])
def test_only_typed_text_in_a_workbook_has_an_unclear_point(run, cell, code):
    book = openpyxl.Workbook()
    for row in [("Name", "Mean"), ("Ida", 13), ("Max", cell)]:
        book.active.append(row)
    assert run("teams - 1 --highest Mean", saved(book)).exit_code == code


@pytest.mark.parametrize("command", ["teams - 1", "check -"])
@pytest.mark.parametrize("cell", ["Z1048576", "A1048576", "XFD5000"])
def test_a_stray_cell_is_refused_before_the_sheet_is_loaded(run, monkeypatch, command, cell):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active[cell] = 1
    monkeypatch.setattr("python_calamine.CalamineWorkbook", None)
    assert "past the limit of 1,000,000 cells" in run(command, saved(book)).stderr


def test_a_list_of_sheets_that_is_cut_says_so(run):
    book = openpyxl.Workbook()
    for week in range(12):
        book.create_sheet(f"Week {week}").append(["Ida"])
    assert "'Week 9', and 2 more" in run("teams - 1", saved(book)).stderr


def test_a_reader_that_fails_to_load_is_not_called_missing(run, monkeypatch, tmp_path):
    (tmp_path / "python_calamine.py").write_text("raise ImportError('DLL load failed')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "python_calamine", raising=False)
    error = run("teams - 1", saved(openpyxl.Workbook())).stderr
    assert "DLL load failed" in error and "pip install" not in error


@pytest.mark.parametrize(("cell", "named"), [("#N/A", "#N/A"), ("=A1", "FORMULA_WITHOUT_VALUE")])
def test_a_workbook_s_error_is_named(run, cell, named):
    def code(command, *rows):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append([None, *row])
        result = run(command, saved(book))
        assert named in result.stderr
        return result.exit_code

    assert code("teams - 1", ["Name"], ["Ida"], ["Max"], [cell]) == 2
    assert code("teams - 1", ["Name", "Elo"], ["Ida", 9], ["Max", cell], ["Lou", 3]) == 0
    assert code("check -", [1, 4, cell], [2, 3]) == code("check -", [1, 4], [2, 3], [cell]) == 2
    assert code("check -", ["Red", "Blue", "Pink"], [1, 2, cell], [4, 3, cell]) == 2


@pytest.fixture
def workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in (
        [],
        [None, "Our draft"],
        [None, "Red, dark", "Blue"],
        [None, 1, 2],
        [None, 4.0, "3"],
    ):
        book.active.append(row)
    book.save(path := tmp_path / "split.xlsx")
    return book, path


def test_a_workbook(run, workbook, monkeypatch):
    book, path = workbook
    assert run(["check", path]).stdout.startswith("ok: 1..4 in 2 subsets")
    book.create_sheet("Other").append([1, 2])
    book.save(path)
    assert "--sheet: 'Sheet', 'Other'" in run(["check", path]).stderr
    assert run(["check", path, "--sheet", "Sheet"]).exit_code == 0
    monkeypatch.setitem(sys.modules, "python_calamine", None)
    assert re.search(r"xlsx.*CSV.*\[sheets\]", run(["check", path]).stderr)
