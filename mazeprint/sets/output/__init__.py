"""From drawn puzzles to documents and files."""
