"""Measuring how hard a maze is, and building one to a measure."""
