"""From definitions to grid files: settings, checkpoints, progress, and what may replace what."""
