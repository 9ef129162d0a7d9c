"""From a bedrock surface to engineering answers: volumes, founding depths and the chance of meeting rock."""

from ..offered import on_first_use

__all__ = ["design_spread", "founding_depths", "pit_volumes", "rock_probability"]
__getattr__ = on_first_use(
    __name__,
    {
        ".founding": ["founding_depths", "rock_probability"],
        ".spread_design": ["design_spread"],
        ".volumes": ["pit_volumes"],
    },
)
