"""Mazes that are solved by following letters, numbers or sums."""
