"""What stands above any one method: the definition of bedrock, calibration, mis-ties, validation and the workflow."""

from ..offered import on_first_use

__all__ = ["BedrockMap", "MapSettings", "map_bedrock"]
__getattr__ = on_first_use(__name__, {".settings": ["MapSettings"], ".workflow": __all__})
