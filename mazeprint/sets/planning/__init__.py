"""From a request to a list of `Puzzle`s, each of which says all that it will be."""
