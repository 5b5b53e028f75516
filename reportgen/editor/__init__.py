"""The project as a form in the browser. It reads and writes project files, and computes nothing itself."""
