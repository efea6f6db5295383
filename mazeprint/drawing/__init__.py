"""Mazes, routes and text as marks. Knows no page and no file format."""
