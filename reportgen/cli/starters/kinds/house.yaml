title: Concrete house
about: Three storeys and a stair bulkhead, with weights from take-offs.
NSCP: {system: {type: concrete-smrf}}
UBC: {system: {type: concrete-smrf}}
ASCE: {system: {type: moment-rc-smf}}
PH:
  building: {plan: {x: 13.5 m, y: 8 m}, roof: Deck}
  storeys:
    - name: 2F
      height: 3.3 m
      weight: &floor
        - {name: Slab with finishes, area: 108 m2, load: 4.3 kPa}
        - {name: Beams, length: 72.5 m, line_load: 2.2 kN/m}
        - {name: Columns, weight: 11 kN, count: 12}
        - {name: Outside walls, length: 43 m, line_load: 7.2 kN/m}
        - {name: Partitions, kind: partition, area: 108 m2, load: 1.0 kPa}
    - {name: 3F, height: 3.1 m, weight: *floor}
    - {name: Deck, height: 3.1 m, weight: 1080 kN}
    - {name: Bulkhead, height: 2.5 m, weight: 190 kN, plan: {x: 4.5 m, y: 4 m}, origin: {x: 4.5 m, y: 4 m}}
US:
  building: {plan: {x: 44 ft, y: 26 ft}, roof: Deck}
  storeys:
    - name: Level 2
      height: 11 ft
      weight: &us-floor
        - {name: Slab with finishes, area: 1144 ft2, load: 90 psf}
        - {name: Beams, length: 236 ft, line_load: 150 plf}
        - {name: Columns, weight: 2.5 kip, count: 12}
        - {name: Outside walls, length: 140 ft, line_load: 490 plf}
        - {name: Partitions, kind: partition, area: 1144 ft2, load: 20 psf}
    - {name: Level 3, height: 10 ft, weight: *us-floor}
    - {name: Deck, height: 10 ft, weight: 240 kip}
    - {name: Bulkhead, height: 8 ft, weight: 42 kip, plan: {x: 15 ft, y: 13 ft}, origin: {x: 15 ft, y: 13 ft}}
