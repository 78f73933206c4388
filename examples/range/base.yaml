# What all the cranes of cranes.csv have in common. A row's cells replace these keys.
format: 1
problem: travel-drive
days_per_year: 250
years: 10
