"""What any long-running process needs: loops, worker processes, logs and private files."""
