"""Boreholes as drillers deliver them: tables, logs and AGS files, to a depth to rock for each hole."""
