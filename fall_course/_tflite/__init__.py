"""TensorFlow Lite plumbing. The modules here are exported from nbs/toolbox/tflite/."""
