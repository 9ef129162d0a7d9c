"""Ambient noise and surface waves: H/V, dispersion curves, and their inversion for Vs."""

from ..offered import on_first_use

__all__ = [
    "DispersionCurve",
    "active_dispersion",
    "ellipticity",
    "group_velocity",
    "hvsr_curve",
    "hvsr_depths",
    "invert_dispersion",
    "passive_dispersion",
    "phase_velocity",
]
__getattr__ = on_first_use(
    __name__,
    {
        ".curve": ["DispersionCurve"],
        ".forward.solver": ["ellipticity", "group_velocity", "phase_velocity"],
        ".active.analysis": ["active_dispersion"],
        ".passive.analysis": ["passive_dispersion"],
        ".hvsr.ratio": ["hvsr_curve"],
        ".hvsr.depths": ["hvsr_depths"],
        ".inversion.appraisal": ["invert_dispersion"],
    },
)
