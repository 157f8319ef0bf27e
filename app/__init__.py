"""What runs in the browser's Python. It needs numpy alone, until a task imports more."""
