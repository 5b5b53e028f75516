# For wind, and to see which load governs, take the # and one space from the start of each line below.
# wind:
#   speed: 250 kph           # from the code's map for this building's category
#   exposure: C              # B, C or D
#   enclosure: enclosed      # or partially enclosed
#   roof: flat               # or {type: gable, slope: 20 deg, ridge: x}; also hip and monoslope
#   parapet: 1.0 m
