"""`python -m fall_course` is the `fall-course` command. Written by hand."""

from ._cli.main import main

if __name__ == "__main__":
    raise SystemExit(main())
