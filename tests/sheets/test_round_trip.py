"""Any department, written in any shape, reads back the same."""

import random

import pytest

from bot.sheets import read_folder
from tests.sheets import shapes
from tests.sheets.reading import read


@pytest.mark.parametrize("seed", range(120))
def test_a_folder_of_mixed_files_reads_back(seed, tmp_path):
    rng = random.Random(seed)
    department = shapes.made_up(rng)
    shapes.write_folder(tmp_path, department, rng)
    folder = read_folder(tmp_path)
    assert folder.labs == department.labs
    assert folder.students == department.students
    assert folder.choices == department.choices
    assert shapes.unordered(folder.rankings) == shapes.unordered(department.rankings)


@pytest.mark.parametrize("container", shapes.CONTAINERS)
def test_the_header_tells_the_kind_of_an_upload(container):
    rng = random.Random(container)
    department = shapes.made_up(rng)
    tables = [("labs", shapes.labs_table(department, rng)), ("students", shapes.students_table(department, rng))]
    tables += [("choices", shapes.choices_table(department, shape, rng)) for shape in shapes.CHOICE_SHAPES]
    tables += [("rankings", shapes.rankings_table(department, s, rng)) for s in ("long-rank", "matrix-score")]
    for kind, rows in tables:
        name, content = shapes.dressed("upload", rows, rng, department.script, container)
        reading = read(content, known=department.known, name=name)
        assert reading.kind == kind
        if kind == "rankings":
            assert shapes.unordered(reading.rankings) == shapes.unordered(department.rankings)
        else:
            assert getattr(reading, kind) == getattr(department, kind)
