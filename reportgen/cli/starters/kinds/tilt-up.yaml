title: Tilt-up warehouse
about: Concrete panels anchored to a flexible roof, and a mezzanine.
NSCP: {system: {type: concrete-bearing-special-wall}}
UBC: {system: {type: concrete-bearing-wall}}
ASCE: {system: {type: bearing-intermediate-precast-wall}}
PH:
  building: {plan: {x: 60 m, y: 42 m}, diaphragm: flexible}
  storeys:
    - {name: Mezzanine, mezzanine: true, elevation: 4 m, weight: 3000 kN, plan: {x: 12 m, y: 42 m}, origin: {x: 48 m, y: 0 m}}
    - name: Roof
      elevation: 8.5 m
      weight:
        - {name: Roofing with deck and joists, area: 2520 m2, load: 0.7 kPa}
        - {name: Upper half of the panels, length: 204 m, line_load: 25 kN/m}
  anchorages:
    - {name: Walls at the roof, level: Roof, wall_load: 4.8 kPa, tributary_height: 5.2 m, diaphragm_span: 60 m, spacing: 1.8 m}
US:
  building: {plan: {x: 200 ft, y: 140 ft}, diaphragm: flexible}
  storeys:
    - {name: Mezzanine, mezzanine: true, elevation: 13 ft, weight: 670 kip, plan: {x: 40 ft, y: 140 ft}, origin: {x: 160 ft, y: 0 ft}}
    - name: Roof
      elevation: 28 ft
      weight:
        - {name: Roofing with deck and joists, area: 28000 ft2, load: 15 psf}
        - {name: Upper half of the panels, length: 680 ft, line_load: 1700 plf}
  anchorages:
    - {name: Walls at the roof, level: Roof, wall_load: 100 psf, tributary_height: 17 ft, diaphragm_span: 200 ft, spacing: 6 ft}
