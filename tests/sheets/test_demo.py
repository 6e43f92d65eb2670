from xml.etree import ElementTree

import pytest

from manivelle.jobs.demo import make_demo
from manivelle.jobs.sheet import make_sheets
from manivelle_base.errors import InputError


def test_the_demo_goes_from_sheets_to_marks_twice(tmp_path):
    demo = make_demo(tmp_path)
    best, *others, absent = demo.marks.students
    assert (best.mark, absent.mark, demo.marks.notices) == (20, None, ())
    assert all(0 < student.mark < 20 for student in others)
    statuses = {answer.verdict.status for student in others for answer in student.answers}
    assert statuses >= {"correct", "incorrect", "invalid", "blank"}
    assert len(ElementTree.parse(demo.moodle).findall("question[@type='cloze']")) == 9
    key = (tmp_path / "key.json").read_bytes()
    assert make_demo(tmp_path).sheets.notices == ()
    assert (tmp_path / "key.json").read_bytes() == key


def test_the_demo_leaves_a_real_class_alone(tmp_path):
    make_sheets(["bielle-manivelle"], tmp_path)
    with pytest.raises(InputError, match="another class"):
        make_demo(tmp_path)
