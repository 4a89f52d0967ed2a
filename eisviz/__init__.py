"""Watch the independent sets of a graph being listed."""

__version__ = "0.1.0"
