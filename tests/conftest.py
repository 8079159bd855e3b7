import gc

import pytest

from tests.support import UNSOLVABLE


def pytest_collection_finish():
    """As in the command: trees and modules live on, and looking for cycles among them is slow."""
    gc.freeze()
    gc.set_threshold(400_000, 50)


def pytest_collection_modifyitems(items):
    for item in items:
        if any(name in item.name for name in UNSOLVABLE):
            item.add_marker(pytest.mark.skip(reason="this problem needs CoolProp"))
