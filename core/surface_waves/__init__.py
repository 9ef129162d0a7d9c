"""Ambient noise and surface waves: H/V, dispersion curves, and their inversion for Vs."""

from ..offered import on_first_use

_HOMES = {
    ".curve": ["DispersionCurve"],
    ".forward.solver": ["ellipticity", "group_velocity", "phase_velocity"],
    ".active.analysis": ["active_dispersion"],
    ".passive.analysis": ["passive_dispersion"],
    ".hvsr.ratio": ["hvsr_curve"],
    ".hvsr.depths": ["hvsr_depths"],
    ".inversion.appraisal": ["invert_dispersion"],
}
__all__ = [name for names in _HOMES.values() for name in names]
__getattr__ = on_first_use(__name__, _HOMES)
