import random

from derive._math.graph import components
from derive._math.parser import parse_relations
from derive._solver.plan.blocks import plan
from derive._solver.plan.graph import match


def planned(equations, known, wanted=()):
    return plan([parse_relations(equation)[0] for equation in equations], known.split(), wanted)


def test_blocks_are_the_same_in_any_order():
    equations = ["Q = S*V", "S = d^2", "H = V^2 + h", "h = f*V^2", "f = 64/Re", "Re = V*d"]
    for seed in range(10):
        random.Random(seed).shuffle(equations)
        blocks = [set(block.unknowns) for block in planned(equations, "d H").blocks]
        assert blocks == [{"S"}, {"V", "h", "f", "Re"}, {"Q"}]


def test_an_equation_that_follows_from_others_is_spare():
    found = planned(["x + y = a", "2*x + 2*y = 2*a", "x - y = b"], "a b")
    assert found.spare == [1]
    assert [block.equations for block in found.blocks] == [(0, 2)]


def test_a_difference_is_found_among_undetermined_pressures():
    found = planned(["P_1 = P_2 + a", "P_2 = P_3 + b", "d = P_1 - P_3", "P_4 = P_3 + a"], "a b", ["d"])
    assert (found.blocks[0].unknowns, found.blocks[0].equations) == (("d",), (0, 1, 2))
    assert found.loose == {"P_1", "P_2", "P_3", "P_4"}


def test_matching_reassigns_to_find_room():
    assert match({0: ["x", "y"], 1: ["x"]}, ["x", "y"]) == {"x": 1, "y": 0}


def test_a_very_long_chain_needs_no_recursion():
    found = components([20_000], lambda node: [node - 1] if node else [])
    assert found == [[node] for node in range(20_001)]
