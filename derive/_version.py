"""Read by the build too. Asking the installed metadata instead would slow every start."""

__version__ = "0.1.0"
