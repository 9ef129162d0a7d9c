"""The parameter BOREHOLES: its tables, and their place on the map."""
