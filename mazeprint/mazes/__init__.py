"""Grids, carving, solving, grading and lessons. Knows no paper."""
