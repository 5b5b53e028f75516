# Bottom to top: each storey, with the floor or roof on top of it. Add stiffness or displacement to check
# drift, and gravity for P-delta. To read them from Excel, put this line in place of the list:
# storeys: levels.xlsx
storeys:
  - {name: Level 2, height: 14 ft, weight: 520 kip}
  - {name: Level 3, height: 12 ft, weight: 510 kip}
  - {name: Roof, height: 12 ft, weight: 380 kip}
