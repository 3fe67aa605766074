"""Who is in a round: links, claims, coordinators and admins."""
