"""Labs and students that are typed or pasted into a message."""
