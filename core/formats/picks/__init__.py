"""Pick files, one module a format. `reading.py` lists the formats and recognises them."""
