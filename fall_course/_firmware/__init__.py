"""The compiler and the emulator. The modules here are exported from nbs/toolbox/firmware/."""
