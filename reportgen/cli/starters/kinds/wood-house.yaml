title: Wood house
about: Two storeys of shear walls under flexible diaphragms, line by line.
NSCP: {system: {type: wood-bearing-panel-wall}}
UBC: {system: {type: wood-bearing-panel-wall}}
ASCE: {system: {type: bearing-wood-panel-wall}}
PH:
  building: {plan: {x: 17 m, y: 9 m}, diaphragm: flexible, light_frame: true}
  storeys:
    - {name: Floor, height: 3.0 m, weight: 260 kN}
    - {name: Roof, height: 2.7 m, weight: 150 kN}
  lines:
    - {name: A, direction: x, position: 0 m, length: 6 m}
    - {name: B, direction: x, position: 9 m, length: 6 m}
    - {name: "1", direction: y, position: 0 m, length: 6 m}
    - {name: "2", direction: y, position: 10 m, length: 5 m}
    - {name: "3", direction: y, position: 17 m, length: 4 m}
US:
  building: {plan: {x: 56 ft, y: 30 ft}, diaphragm: flexible, light_frame: true}
  storeys:
    - {name: Floor, height: 10 ft, weight: 58 kip}
    - {name: Roof, height: 9 ft, weight: 34 kip}
  lines:
    - {name: A, direction: x, position: 0 ft, length: 20 ft}
    - {name: B, direction: x, position: 30 ft, length: 20 ft}
    - {name: "1", direction: y, position: 0 ft, length: 20 ft}
    - {name: "2", direction: y, position: 34 ft, length: 16 ft}
    - {name: "3", direction: y, position: 56 ft, length: 12 ft}
