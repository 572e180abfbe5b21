"""`python -m ftgrid` is the `ftgrid` command."""

from ftgrid.cli import main

if __name__ == "__main__":
    main()
