"""The tab that shows and edits dispersion curves."""
