"""From downhole and seismic-cone soundings to velocity profiles."""

from ..offered import on_first_use

__all__ = ["invert_downhole", "rock_depth"]
__getattr__ = on_first_use(__name__, {".interpretation": __all__})
