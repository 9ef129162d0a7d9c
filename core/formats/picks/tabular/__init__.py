"""The steps by which `pick_table` reads a plain table of picks."""
