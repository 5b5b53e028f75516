"""A dropped file: what it holds, and the changes by which the project would use it.

The engineer's earlier choices are kept. Whatever the file would replace is said, and a conflict is asked.
"""
