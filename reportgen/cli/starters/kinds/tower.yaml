title: Tower over basements
about: A dual system, with its seismic base at the ground floor.
NSCP: {system: {type: concrete-dual-special-wall}}
UBC: {system: {type: concrete-dual-smrf}}
ASCE: {system: {type: dual-smf-special-rc-wall}}
PH:
  building: {plan: {x: 33 m, y: 25 m}, base: Ground}
  storeys:
    - {name: B1, height: 3.3 m}
    - {name: Ground, height: 3.9 m}
    - {name: L2, height: 4.6 m, weight: 10400 kN}
    - {name: L3, height: 3.2 m, weight: 9500 kN, repeat: 12}
    - {name: Roof, height: 3.2 m, weight: 7800 kN}
US:
  building: {plan: {x: 110 ft, y: 80 ft}, base: Ground}
  storeys:
    - {name: B1, height: 11 ft}
    - {name: Ground, height: 13 ft}
    - {name: Level 2, height: 15 ft, weight: 2300 kip}
    - {name: Level 3, height: 10.5 ft, weight: 2100 kip, repeat: 12}
    - {name: Roof, height: 10.5 ft, weight: 1750 kip}
