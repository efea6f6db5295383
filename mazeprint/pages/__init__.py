"""Paper, printers, page plans and layouts. Knows no file format."""
