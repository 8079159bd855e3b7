"""A problem's figures: plots and schematics drawn from its data, and the teacher's own images."""

from derive._figures.figure import Figure
from derive._figures.reading import figures, without_images

__all__ = ["Figure", "figures", "without_images"]
