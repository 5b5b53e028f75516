# Bottom to top: each storey, with the floor or roof on top of it. Add stiffness or displacement to check
# drift, and gravity for P-delta. To read them from Excel, put this line in place of the list:
# storeys: levels.xlsx
storeys:
  - {name: 2F, height: 4.0 m, weight: 4200 kN}
  - {name: 3F, height: 3.2 m, weight: 4100 kN}
  - {name: Roof, height: 3.2 m, weight: 2900 kN}
