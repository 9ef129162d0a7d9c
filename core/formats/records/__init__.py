"""Shot records, one module a format. `reading.py` recognises them."""
