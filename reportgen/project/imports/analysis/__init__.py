"""The exports of analysis programs: a file for each format, and what their tables give."""
