"""From a bedrock surface to engineering answers: volumes, founding depths and the chance of meeting rock."""

from ..offered import on_first_use

_HOMES = {
    ".founding": ["founding_depths", "rock_probability"],
    ".spread_design": ["design_spread"],
    ".volumes": ["pit_volumes"],
}
__all__ = [name for names in _HOMES.values() for name in names]
__getattr__ = on_first_use(__name__, _HOMES)
