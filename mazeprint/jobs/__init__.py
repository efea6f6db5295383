"""What the commands do: from a request to files on disk."""
