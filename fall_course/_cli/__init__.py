"""The `fall-course` command: a module for each group of subcommands."""
