"""From a survey's first arrivals to a section under each line."""

from ..offered import on_first_use

# The methods are offered with the steps that make their sections a site's, which are the job of a later package.
__all__ = [
    "VelocityLaw",
    "invert_combined",
    "invert_emergence_angle",
    "invert_grm",
    "invert_intercept_time",
    "invert_layered",
    "invert_plus_minus",
    "invert_time_term",
    "invert_tomography",
]
__getattr__ = on_first_use(__name__, {".physics.laws": ["VelocityLaw"], "..site.methods": __all__})
