"""From planned puzzles to made and drawn ones, on all cores, with none twice."""
