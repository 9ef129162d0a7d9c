"""Files to plain data: tables, picks, shot records and noise."""

from ..offered import on_first_use

# It makes a survey, which is the job of a later package.
__all__ = ["read_survey"]
__getattr__ = on_first_use(__name__, {"..assembly.pick_files": __all__})
