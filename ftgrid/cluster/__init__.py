"""Work cut into shards, the batch jobs that do them, and their merging into grids."""
