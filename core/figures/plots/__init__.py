"""Single plots, which reports and the dock share."""
