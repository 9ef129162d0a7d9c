"""The page that shows a line, and edits its picks."""
