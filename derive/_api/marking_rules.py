"""The defaults and limits of marking, for the commands and the workbench to offer."""

from derive._grading.rules import MOST_TOLERANCE, TOLERANCE, UNIT_PENALTY

__all__ = ["MOST_TOLERANCE", "TOLERANCE", "UNIT_PENALTY"]
