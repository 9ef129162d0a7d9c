"""The import preview: tables with their roles, beside the picture that they give."""
