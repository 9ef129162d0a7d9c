"""Tables in text files and workbooks: their cells, headings and limits."""
