"""Continuous recordings of noise, one module a format. `reading.py` recognises them."""
