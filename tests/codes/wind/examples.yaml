# Wind examples by others, restated as projects. They are read as ../examples.yaml is.
#
# A name is "wind", then the direction if the value has one, then the key of the results: "wind y qh".
# The site, system and weights are placeholders: no wind value depends on them.

- title: Velocity pressure from a speed in kph
  source: >-
    New Era University lecture, Calculation of Wind Loads for Buildings Using Directional Procedure, as quoted in
    michaelfutol/FutolTech-Materials-Lab
  address: https://github.com/michaelfutol/FutolTech-Materials-Lab
  remark: Only the height, the speed and the exposure are the source's.
  tolerance: 0.002
  project:
    <<: &nscp
      code: NSCP 2015
      site: {zone: 4, Na: 1.0, Nv: 1.0}
      soil: {profile: SD}
      system: {type: steel-smrf}
    building: {occupancy: standard, plan: {x: 20 m, y: 12 m}}
    wind: {speed: 240 kph, exposure: C}
  levels: {height: [4.41 m, 4.41 m], weight: 1800 kN}
  expect: {wind Kd: 0.85, wind x Kh: 0.975, wind x qh: 2.26}

- title: Partially enclosed shed with a 20 degree gable
  source: ACIP-TIP-QC-SC, structural analysis and design calculators, wind case WN-5
  address: https://github.com/ACIP-TIP-QC-SC/structural-analysis-and-design
  remark: >-
    The source interpolates Kz in the table, where we use its formula. The windward pressure is its 1.2522 kPa
    less the internal suction.
  tolerance: 0.005
  project:
    <<: *nscp
    building: {occupancy: standard, plan: {x: 12 m, y: 24 m}}
    wind: {speed: 200 kph, exposure: B, enclosure: partially enclosed, roof: {type: gable, slope: 20 deg, ridge: y}}
  levels: {height: [6 m], weight: 600 kN}
  expect:
    {wind GCpi: 0.55, wind h: 7.092, wind x Kh: 0.649, wind x qh: 1.0439, wind x Cp_leeward: -0.5, "wind x p_windward[0]": 0.678}

- title: Wind on a two-storey office with a 3:12 gable
  source: A Beginner's Guide to ASCE 7-05, example 7.1, as quoted in iggalot/ASCE7-Wind-Load-Calculator
  address: &calculator https://github.com/iggalot/ASCE7-Wind-Load-Calculator
  remark: >-
    With an importance factor of 1, its formulas are those of 7-10. Its totals take whole storeys at their
    mid-height pressures, and are not compared.
  tolerance: 0.003
  project:
    <<: &asce
      site: {SDS: 0.25, SD1: 0.10, S1: 0.06, TL: 8 s}
      soil: {site_class: D}
      system: {type: frame-steel-scbf}
    code: ASCE 7-10
    building: {risk_category: II, plan: {x: 90 ft, y: 50 ft}}
    wind: {speed: 120 mph, exposure: C, roof: {type: gable, slope: "3:12", ridge: x}}
  levels: {height: [11 ft, 11 ft], weight: 300 kip}
  expect:
    wind h: 25.125
    wind x Kh: 0.946
    wind x qh: 29.7
    wind x Cp_leeward: -0.34
    wind y Cp_leeward: -0.5
    wind x Kz[0]: 0.849
    wind x qz[0]: 26.6
    wind x p_windward[0]: 18.1

- title: Envelope method on a wood building with a 4:12 gable
  source: A report of the Medeek Design wind load calculator, as quoted in iggalot/ASCE7-Wind-Load-Calculator
  address: *calculator
  remark: Its forces, 4,180 and 3,377 lb, are at allowable stress level, and are divided here by 0.6.
  error: It takes the end zone's a as 3.0 ft, where a tenth of the width is 3.6 ft.
  tolerance: 0.002
  project:
    <<: *asce
    code: ASCE 7-10
    building: {risk_category: II, plan: {x: 48 ft, y: 36 ft}}
    wind: {speed: 115 mph, exposure: C, method: envelope, roof: {type: gable, slope: "4:12", ridge: x}}
  levels: {height: [12 ft], weight: 45 kip}
  expect:
    wind h: 15
    wind y Kh: 0.85
    wind y qh: 24.43
    wind y V: {published: 6.967, corrected: 7.048}
    wind x V: {published: 5.628, corrected: 5.665}

- title: Ground elevation factor, in SI units
  source: xcfem/xc, wind verification test, after SkyCiv's example of an L-shaped building
  address: https://github.com/xcfem/xc
  remark: The slope is chosen to give the source's mean roof height on a rectangular plan.
  tolerance: 0.002
  project:
    <<: *asce
    code: ASCE 7-16
    document: {units: SI}
    building: {risk_category: II, plan: {x: 28 m, y: 24 m}}
    wind:
      speed: 52 m/s
      exposure: C
      enclosure: partially enclosed
      ground_elevation: 110 m
      roof: {type: gable, slope: 25 %, ridge: x}
  levels: {height: [5 m], weight: 900 kN}
  expect:
    wind Ke: 0.987
    wind h: 6.5
    wind y Kh: 0.9142
    wind y qh: 1.2712
    wind y Kz[0]: 0.865
    wind y qz[0]: 1.2029
    wind y p_windward[0]: 0.818

- title: Wind on parapets
  source: iggalot/ASCE7-Wind-Load-Calculator, parapet tests
  address: *calculator
  remark: The variant is the whole base shear, with the walls' 7.476 kip worked apart.
  tolerance: 0.003
  project:
    <<: *asce
    code: ASCE 7-16
    building: {risk_category: II, plan: {x: 60 ft, y: 40 ft}}
    wind: {speed: 115 mph, exposure: C, parapet: 3 ft}
  levels: {height: [15 ft], weight: 90 kip}
  expect: {K_p: 0.882, q_p: 25.39, F_par: 7.62}
  variant: {project: {}, expect: {wind x V: 15.10}}

- title: Wind over a steep escarpment
  source: mlococo88/All-Structural, ASCE 7-16 load generator, check case F2
  address: https://github.com/mlococo88/All-Structural
  remark: The source does not print the speed; its pressures imply 120 mph.
  tolerance: 0.002
  project:
    <<: *asce
    code: ASCE 7-16
    building: {risk_category: II, plan: {x: 100 ft, y: 60 ft}}
    wind:
      speed: 120 mph
      exposure: C
      hill: {shape: escarpment, height: 50 ft, half_length: 60 ft, distance: 25 ft, side: upwind}
  levels: {height: [15 ft, 15 ft], weight: 600 kip}
  expect: {"wind x Kzt[1]": 1.3626, wind x qh: 41.94}

- title: Gust-effect factor of a flexible 600 ft tower
  source: ASCE 7-22 commentary, Table C26.11-1, as quoted in Steltic/steltic
  address: https://github.com/Steltic/steltic
  tolerance: 0.002
  project:
    <<: *asce
    code: ASCE 7-22
    building: {risk_category: II, plan: {x: 100 ft, y: 100 ft}}
    storeys: [{name: 2F, height: 12.5 ft, weight: 1500 kip, repeat: 48}]
    wind: {speed: 115 mph, exposure: B, gust: flexible, frequency: 0.2 Hz, damping: 0.01}
  expect: {wind x G: 1.162}

- title: Wind on a warehouse, with Kd outside the velocity pressure
  source: >-
    Wind Loads: Guide to the Wind Load Provisions of ASCE 7-22 (ASCE Press), Tables G3-1 to G3-7, as quoted in
    konohatrong/midas-gen-nx-asce7-directional
  address: https://github.com/konohatrong/midas-gen-nx-asce7-directional
  remark: >-
    A level at 10 ft is added to show the lowest band. Its external pressure is the mean of the published 11.4 and
    21.9 psf.
  tolerance: 0.003
  project:
    <<: *asce
    code: ASCE 7-22
    building: {risk_category: II, plan: {x: 200 ft, y: 250 ft}}
    wind: {speed: 115 mph, exposure: C, roof: {type: gable, slope: "4:12", ridge: y}}
  levels: {height: [10 ft, 10 ft], weight: 900 kip}
  expect:
    wind h: 36.7
    wind x Kh: 1.02
    wind x qh: 34.6
    wind x Cp_leeward: -0.5
    wind y Cp_leeward: -0.45
    wind x qz[0]: 28.8
    wind x p_windward[0]: 16.65
