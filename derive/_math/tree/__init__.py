"""Expressions as the author wrote them: nothing is reordered or evaluated on construction.

The rest of derive takes all their names from here, as `tree.Add` or `tree.walk`.
"""

# ruff: noqa: F403
from derive._math.tree.nodes import *
from derive._math.tree.numerical import *
from derive._math.tree.relations import *
from derive._math.tree.walks import *
