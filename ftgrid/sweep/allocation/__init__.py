"""How many samples each sector gets: pilots, plans, and rounds until the goal is met."""
