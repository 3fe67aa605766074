"""What people are told: tallies, reminders, results and summaries."""
