"""One model of the frames and walls: each line is a spring between the levels that it touches.

It is the hand method, written as formulas, and gives line shears, storey stiffness, drift and twist.
"""
