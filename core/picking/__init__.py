"""Recorded traces to first arrivals: geometry, stacking and automatic picking."""

from ..offered import on_first_use

__all__ = ["pick_survey"]
__getattr__ = on_first_use(__name__, {".record_files": __all__})
