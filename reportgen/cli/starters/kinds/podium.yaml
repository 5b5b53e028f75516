title: Wood on a podium
about: Light-frame storeys over a concrete one, in two stages.
NSCP: {system: {type: wood-bearing-panel-wall}, podium: {system: {type: concrete-bearing-special-wall}}}
UBC: {system: {type: wood-bearing-panel-wall}, podium: {system: {type: concrete-bearing-wall}}}
ASCE: {system: {type: bearing-wood-panel-wall}, podium: {system: {type: bearing-special-rc-wall}}}
PH:
  building: {plan: {x: 48 m, y: 20 m}, diaphragm: flexible}
  podium: {top: Podium, two_stage: true}
  storeys:
    - {name: Podium, height: 4.5 m, weight: 10200 kN, diaphragm: rigid}
    - {name: 3F, height: 3 m, weight: 2400 kN}
    - {name: 4F, height: 3 m, weight: 2400 kN}
    - {name: Roof, height: 3 m, weight: 1650 kN}
US:
  building: {plan: {x: 160 ft, y: 66 ft}, diaphragm: flexible}
  podium: {top: Podium, two_stage: true}
  storeys:
    - {name: Podium, height: 15 ft, weight: 2300 kip, diaphragm: rigid}
    - {name: Level 3, height: 10 ft, weight: 530 kip}
    - {name: Level 4, height: 10 ft, weight: 530 kip}
    - {name: Roof, height: 10 ft, weight: 370 kip}
