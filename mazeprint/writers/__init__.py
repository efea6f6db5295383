"""Pages to PDF, SVG and PNG; mazes to text and JSON; and getting files safely to disk."""
