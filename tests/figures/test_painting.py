import io
import math

import pytest
from PIL import Image

from derive._figures.painting import paint
from derive._figures.painting.canvas import Bounds
from derive._figures.painting.scales import linear
from derive._figures.shapes import Chart, Curve, Label, Polyline, Sketch


@pytest.mark.parametrize(
    ("values", "ticks"),
    [
        ((3, 42), [0, 10, 20, 30, 40]),
        ((-2, 2), [-2, -1, 0, 1, 2]),
        ((101_300, 101_330), [101_300 + 5 * step for step in range(7)]),
        ((0, 3e-9), [5e-10 * step for step in range(7)]),
        ((20, 20), [19, 19.5, 20, 20.5, 21]),
    ],
)
def test_an_axis_is_graduated_in_round_steps(values, ticks):
    assert [float(tick) for tick in linear(values, 8).ticks] == pytest.approx(ticks, rel=1e-9, abs=0)


def test_a_slanted_line_may_pass_a_box_by():
    box = Bounds(0, 0, 1, 1)
    assert box.is_crossed((-1, 2), (2, -1)) and box.is_crossed((0.5, 0.5), (0.5, 0.5))
    assert not box.is_crossed((0.5, 2), (2, 0.5)) and not box.is_crossed((2, 2), (3, 3))


def columns_in(drawing, colour):
    """Where the picture has this colour, as shares of its width."""
    picture = Image.open(io.BytesIO(paint(drawing, "png").content)).convert("RGB")
    pixels = picture.load()
    return [
        x / picture.width
        for x in range(picture.width)
        if any(pixels[x, y] == colour for y in range(picture.height))
    ]


def test_a_curve_has_a_gap_where_it_has_no_value():
    points = (0, 0), (1, 1), (5, math.nan), (9, 1), (10, 2)
    columns = columns_in(Chart((Curve(points),), (), ("$x$", "$y$"), "."), (0x1F, 0x3A, 0x5F))
    assert min(columns) < 0.25 and max(columns) > 0.85 and not any(0.3 < x < 0.8 for x in columns)


def test_a_label_leaves_a_side_that_is_taken():
    taken = Polyline(((0, 0), (4, 0)))
    columns = columns_in(Sketch((taken, Label((0, 0), "Inlet", "e w", colour="#ff0000"))), (255, 0, 0))
    assert max(columns) < 0.25


def test_a_label_is_never_code():
    text = r'#panic("x") ] " \$ // $a$'
    assert paint(Sketch((Label((0, 0), text),)), "svg").width > 3


@pytest.mark.parametrize("ending", ["svg", "png", "pdf"])
def test_a_drawing_always_makes_the_same_file(ending):
    sketch = Sketch((Polyline(((0, 0), (1, 1))), Label((0, 0), "$A$")))
    content = paint.__wrapped__(sketch, ending).content
    assert content == paint.__wrapped__(sketch, ending).content and b"CreationDate" not in content
