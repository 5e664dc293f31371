"""Trained models in whole numbers, which Python, C and the phone all compute alike."""
