"""From YAML to the exact meaning of an integral."""
