# Worked examples by others, restated as projects. tools/verification.py runs them and writes their page.
#
# `levels` is short for the storeys: a column is one value for all, or a list from the bottom up.
# `expect` names a key of the results, or else a printed symbol, in the document's units. A list runs over the
# storeys or modes, "Fx[0]" is one of them, and "V_T/W" is a quotient. Where the source erred, an entry
# is {published: …, corrected: …}. `variant` changes the project, and its values are not the source's.

- title: Two storeys on soft soil
  source: Seismic Base Shear and Vertical Shear Distribution per NSCP 2010, spreadsheet NSCP2010E 1.1
  address: https://www.scribd.com/document/606306633/Seismic-Analysis-Static-Procedure-2
  remark: The sheet follows NSCP 2010. The rules that it uses give the same numbers in NSCP 2015.
  error: >-
    Its notes place the fault 6.9 km away, but its factors are those for 15 km. The variant uses 6.9 km,
    which adds 12 % to V.
  tolerance: 0.002
  project:
    code: NSCP 2015
    site: {zone: 4, sources: [{type: A, distance: 15 km}]}
    soil: {profile: SE}
    building: {occupancy: standard}
    system: {type: concrete-smrf, period: 1.04 s}
  levels: {elevation: [4 m, 7 m], weight: [960 kN, 300 kN]}
  expect: {Na: 1.0, Nv: 1.0, Ca: 0.44, Cv: 0.96, Ta: 0.315, W: 1260, V: 163.06}
  variant:
    project: {site: {sources: [{type: A, distance: 6.9 km}]}}
    expect: {Na: 1.124, Nv: 1.448, V: 183.28}

- title: Eight steel storeys with a top force
  source: ACIP-TIP-QC-SC, structural analysis and design calculators, NSCP 2015 preset SM-4
  address: &presets https://github.com/ACIP-TIP-QC-SC/structural-analysis-and-design/blob/279660e04fca91702e56519932a7158f7b2b3aea/presets/shared-seismic.js
  remark: The shear in the top storey is the top level's force with Ft.
  tolerance: 0.0001
  project:
    code: NSCP 2015
    site: {zone: 4, sources: [{type: B, distance: 3 km}]}
    soil: {profile: SD}
    building: {occupancy: standard}
    system: {type: steel-smrf}
  levels: {height: 4 m, weight: [1200 kN, 1200 kN, 1200 kN, 1200 kN, 1200 kN, 1200 kN, 1200 kN, 900 kN]}
  expect:
    {Na: 1.2, Nv: 1.46667, Ca: 0.528, Cv: 0.938667, T: 1.14766, V_T: 950.808, V_max: 1534.5, V_min: 540.144,
     V_min4: 545.6, V: 950.808, Ft: 76.384, "Fx[0]": 25.7184, "Vx[7]": 230.694, "Mx[0]": 21784.5}

- title: Five storeys whose drift is over the limit
  source: ACIP-TIP-QC-SC, structural analysis and design calculators, NSCP 2015 preset SM-8
  address: *presets
  remark: The site and the weights are ours. They do not affect these results.
  tolerance: 0.0001
  project:
    code: NSCP 2015
    site: {zone: 4, Na: 1.0, Nv: 1.0}
    soil: {profile: SD}
    building: {occupancy: standard}
    system: {type: concrete-smrf, period: 0.644 s}
  levels: {height: 3.5 m, weight: 2000 kN, displacement: [10 mm, 26 mm, 40 mm, 52 mm, 60 mm]}
  expect: {drift: [59.5, 95.2, 83.3, 71.4, 47.6], "drift_limit[1]": 87.5, "ratio[1]": 1.088, check drift: fail}

- title: Five storeys at the short-period cap
  source: NSCP 2015 Seismic Analysis (Static Force Procedure), spreadsheet
  address: https://idoc.tips/11-nscp2015seismicanalysisstaticforceprocedure-pdf-free.html
  remark: R and the soil cannot be read in the copy. R = 6 and soil SD are inferred from its coefficients.
  tolerance: 0.001
  project:
    code: NSCP 2015
    site: {zone: 4, Na: 1.2, Nv: 1.6}
    soil: {profile: SD}
    building: {occupancy: standard}
    system: {type: steel-scbf}
  levels: {height: 3.1 m, weight: [4556.6 kN, 3602.7 kN, 4321.4 kN, 4802.6 kN, 4802.6 kN]}
  expect:
    {Ca: 0.528, Cv: 1.024, T: 0.381, W: 22085.9, V_T/W: 0.447693, V_max/W: 0.22, V_min/W: 0.05808,
     V_min4/W: 0.085333, Fx: [325.83, 515.24, 927.04, 1373.69, 1717.11]}

- title: Two light storeys
  source: Base Shear Static Procedure, NSCP 2015, one-page sheet
  address: https://scribd.com/document/725221573/2-0-BASE-SHEAR
  error: >-
    It adds the two elevations to get hn (7.98 m for 5.32 m), and drops Z from the zone 4 minimum. The cap
    governs either way, so its forces are right.
  tolerance: 0.0001
  project:
    code: NSCP 2015
    site: {zone: 4, Na: 1.2, Nv: 1.6}
    soil: {profile: SD}
    building: {occupancy: standard}
    system: {type: concrete-smrf}
  levels: {elevation: [2.66 m, 5.32 m], weight: [49 kN, 25 kN]}
  expect:
    Ca: 0.528
    Cv: 1.024
    T: {published: 0.34707, corrected: 0.25606}
    V_T: {published: 25.6858, corrected: 34.815}
    V_max: 11.4918
    V_min: 4.29792
    V_min4: {published: 11.1435, corrected: 4.4574}
    V: 11.4918
    Ft: 0
    Fx: [5.68784, 5.80392]

- title: A concrete frame in zone 2
  source: ACIP-TIP-QC-SC, structural analysis and design calculators, NSCP 2015 preset SM-5
  address: *presets
  remark: The source gives only the height and the total weight, so the project has one level.
  tolerance: 0.0001
  project:
    code: NSCP 2015
    site: {zone: 2}
    soil: {profile: SD}
    building: {occupancy: standard}
    system: {type: concrete-imrf}
  levels: {height: [12 m], weight: 10000 kN}
  expect: {Ca: 0.28, Cv: 0.4, T: 0.471306, V_T: 1543.10, V_max: 1272.73, V_min: 308, V: 1272.73}

- title: Four storeys beside a fault
  source: "Bentley, STAAD.Pro verification example V. UBC 1997 Static Seismic"
  address: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-32C43688-9369-47CD-A2C6-DB15D27AD4BD.html
  remark: >-
    The source finds its analysis period of 1.286 s too long and returns to Method A, as it may. The variant
    states that period, which is then capped.
  tolerance: 0.001
  project:
    code: UBC 97
    document: {units: SI}
    site: {zone: 4, Na: 1.5, Nv: 2.0}
    soil: {profile: SC}
    building: {occupancy: standard}
    system: {type: concrete-omrf}
  levels: {elevation: [4 m, 8 m, 12 m, 16 m], weight: 200 kN}
  expect:
    {Ca: 0.6, Cv: 1.12, T: 0.585, V_T: 437.6, V_max: 342.88, V_min: 52.8, V_min4: 146.3, V: 342.88, Ft: 0,
     Fx: [34.29, 68.58, 102.86, 137.15]}
  variant:
    project: {system: {period: 1.286 s}}
    expect: {T: 0.7602, V: 336.73, Ft: 17.92}

- title: A dual system of 191 ft in zone 2B
  source: 1997 UBC lateral force spreadsheet, version 3.1
  address: https://de.scribd.com/document/168245671/1997-UBC-Lateral2
  remark: The source gives coefficients only, to two figures. The weight is ours.
  tolerance: 0.02
  project:
    code: UBC 97
    site: {zone: 2B}
    soil: {profile: SB}
    building: {occupancy: hazardous}
    system: {type: steel-dual-smrf-ocbf}
  levels: {height: [191 ft], weight: 1000 kip}
  expect: {Ca: 0.2, Cv: 0.2, T: 1.03, V_T/W: 0.037, V_max/W: 0.096, V_min/W: 0.028, Cs: 0.037}

- title: Four storeys with a capped period
  source: "Bentley, STAAD.Pro verification example V. IBC 2003 Static Seismic"
  address: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-A6B2A22D-37C5-4860-8DC5-16408A59F06C.html
  remark: The source follows IBC 2003, whose equations for this case are those of ASCE 7-10. TL is ours.
  tolerance: 0.002
  project:
    code: ASCE 7-10
    document: {units: SI}
    site: {SDS: 1.21067, SD1: 0.673, S1: 0.673, TL: 8 s}
    soil: {site_class: D}
    building: {risk_category: II}
    system: {type: moment-rc-omf, period: 1.286 s}
  levels: {elevation: [4 m, 8 m, 12 m, 16 m], weight: 200 kN}
  expect:
    {Ta: 0.565, Cu: 1.4, T: 0.791, "C_s,0": 0.404, "C_s,T": 0.2835, "C_s,min": 0.0533, "C_s,S1": 0.112,
     Cs: 0.2835, V: 226.8, k: 1.1457, Fx: [19.51, 43.15, 68.67, 95.47]}

- title: A period beyond TL
  source: Cruncha calculation template structural.seismic.baseShear 1.0.0, long period test
  remark: The source gives only the height and the total weight. Class B is inferred from Fa = Fv = 1.
  tolerance: 0.0001
  project:
    code: ASCE 7-10
    document: {units: SI}
    site: {Ss: 0.3, S1: 0.15, TL: 4 s}
    soil: {site_class: B}
    building: {risk_category: II}
    system: {type: moment-steel-smf, period: 5 s}
  levels: {height: [500 ft], weight: 10000 kN}
  expect: {SDS: 0.2, SD1: 0.1, SDC: B, T: 5, "C_s,T": 0.002, Cs: 0.01, V: 100, k: 2}

- title: P-delta in the first of fifteen storeys
  source: 2012 IBC SEAOC Structural/Seismic Design Manual, Volume 1, Design Example 36, as quoted in ETABS-MCP
  address: https://github.com/Shekh-Muhsen/ETABS-MCP/blob/4cb35d9c0a36d9e8e3cd534503e322c0611dec59/src/etabs_mcp/etabs_skills/ibc2012-de36-pdelta/SKILL.md
  remark: Only one storey is given. The site and the weight are ours, chosen to give its shear of 363 kip.
  tolerance: 0.003
  project:
    code: ASCE 7-10
    site: {SDS: 1.0, SD1: 0.6, S1: 0.5, TL: 8 s}
    soil: {site_class: D}
    building: {risk_category: II, irregularities: none}
    system: {type: moment-steel-smf, beta: 0.8, rho: 1.0}
  levels: {height: [20 ft], weight: 2904 kip, gravity: 12493 kip, displacement: 0.72 in}
  expect:
    {drift: [3.96], P_x: [12493], theta: [0.103], theta_max: 0.1136, p_delta_factor: [1.115], a_x Δ: [4.415],
     a_x V_x: [404.7], drift_limit: [4.80], check drift: pass}

- title: A soft first storey
  source: 2012 IBC SEAOC Structural/Seismic Design Manual, Volume 1, Design Example 18, as quoted in ETABS-MCP
  address: https://github.com/Shekh-Muhsen/ETABS-MCP/blob/4cb35d9c0a36d9e8e3cd534503e322c0611dec59/src/etabs_mcp/etabs_skills/ibc2012-de18-soft-story/SKILL.md
  remark: >-
    The site and the weights are ours. The source compares drift ratios. reportgen compares stiffnesses,
    as storey shear over drift, and comes to the same finding.
  tolerance: 0.002
  project:
    code: ASCE 7-10
    site: {SDS: 1.0, SD1: 0.6, S1: 0.5, TL: 8 s}
    soil: {site_class: D}
    building: {risk_category: II}
    system: {type: moment-rc-smf}
  levels:
    elevation: [12 ft, 22 ft, 32 ft, 42 ft, 52 ft]
    weight: 500 kip
    displacement: [0.71 in, 1.08 in, 1.45 in, 1.75 in, 2.02 in]
  expect:
    γ_x: [0.00493, 0.00308, 0.00308, 0.0025, 0.00225]
    mean γ_x of storeys 2 to 4: 0.00289
    Configuration: "Irregular: soft storey and extreme soft storey"

- title: The default site class
  source: Equivalent lateral force sheet, City of Santa Ana permit record 380941
  address: https://publicdocs.santa-ana.org/BuildingWeblink/0/doc/380941/Page26.aspx
  remark: Its Fa of 1.2 shows that class D was taken by default. It does not use Supplement 3.
  error: It takes Fv = 1.5, where the table of ASCE 7-16 interpolates to 1.842. Its SD1 is 19 % too low.
  tolerance: 0.001
  project:
    code: ASCE 7-16
    site: {Ss: 1.277, S1: 0.458, TL: 8 s, supplement_3: false}
    soil: {site_class: default}
    building: {risk_category: II}
    system: {type: bearing-wood-panel-wall}
  levels: {height: [19 ft], weight: 100 kip}
  expect:
    Fa: 1.2
    Fv: {published: 1.5, corrected: 1.842}
    SMS: 1.532
    SM1: {published: 0.687, corrected: 0.8436}
    SDS: 1.022
    SD1: {published: 0.458, corrected: 0.5624}
    SDC: D

- title: Five steel storeys under Exception 2 of 11.4.8
  source: >-
    2018 IBC SEAOC Structural/Seismic Design Manual, Volume 1, Design Example 30, as quoted in the Cruncha
    calculation template structural.seismic.baseShear 1.0.0
  remark: Only the height and the total weight are quoted. The variant is ASCE 7-10, which has no such exception.
  tolerance: 0.006
  project:
    code: ASCE 7-16
    site: {SDS: 0.45, SD1: 0.28, S1: 0.21, TL: 8 s, supplement_3: false}
    soil: {site_class: D}
    building: {risk_category: II}
    system: {type: moment-steel-smf}
  levels: {height: [60 ft], weight: 1626 kip}
  expect: {Ta: 0.74, SDC: D, "C_s,0": 0.0562, "C_s,T": 0.047, "C_s,min": 0.0198, Cs: 0.0562, V: 91.4}
  variant:
    project: {code: ASCE 7-10, site: {supplement_3: null}}
    expect: {V: 76.8}

- title: Site values under Supplement 3
  source: >-
    2021 IBC SEAOC Structural/Seismic Design Manual, Volume 1, Design Example 1, as quoted in the tests of a
    frame analysis program
  remark: The building and TL are ours.
  tolerance: 0.002
  project:
    code: ASCE 7-16
    site: {Ss: 0.52, S1: 0.232, TL: 8 s}
    soil: {site_class: D}
    building: {risk_category: II}
    system: {type: moment-steel-smf}
  levels: {height: [12 ft], weight: 100 kip}
  expect: {Fa: 1.384, Fv: 2.136, SMS: 0.72, SM1: 0.743, SDS: 0.48, SD1: 0.496}

- title: Twenty-two storeys with a very long analysis period
  source: "Bentley, STAAD.Pro verification example V. IBC 2018 Static Seismic T Greater Than 2.5"
  address: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v15/en/GUID-A90CED76-5542-D4E1-6421-09173F13E4C5.html
  remark: Compared as far as the period. The source does not use Supplement 3. The weight is ours.
  tolerance: 0.0001
  project:
    code: ASCE 7-16
    site: {Ss: 1.5, S1: 0.5, TL: 12 s, supplement_3: false}
    soil: {site_class: D}
    building: {risk_category: I}
    system: {type: custom, R: 3, Omega0: 3, Cd: 3, period_class: steel_mrf, basis: The source's R., period: 18.12 s}
  levels: {height: [220 ft], weight: 1000 kip}
  expect: {Fa: 1.0, Fv: 1.8, SMS: 1.5, SM1: 0.9, SDS: 1.0, SD1: 0.6, Ta: 2.0946, Cu: 1.4, T: 2.9324}

- title: Diaphragm forces of two storeys, with the lower SDS
  source: ENERCALC ASCE 7-16 Seismic Base Shear output, City of Santa Ana permit record 548648
  address: https://publicdocs.santa-ana.org/BuildingWeblink/0/doc/548648/Page109.aspx
  remark: SD1, S1, TL, the site class and the declarations that 12.8.1.3 needs are ours.
  tolerance: 0.002
  project:
    code: ASCE 7-16
    site: {SDS: 1.064, SD1: 0.44, S1: 0.45, TL: 8 s}
    soil: {site_class: C}
    building: {risk_category: II, irregularities: none}
    system: {type: bearing-wood-panel-wall, rho: 1.0}
    analysis: {reduced_SDS: true}
  levels: {elevation: [8 ft, 17 ft], weight: [41.4 kip, 20.9 kip]}
  expect:
    {Cs: 0.1538, "C_s,min": 0.044, W: 62.30, V: 9.58, k: 1.0, Fx: [4.62, 4.96], Vx: [9.58, 4.96], "Mx[0]": 121.3,
     "F_px,eq": [6.37, 4.96], "F_px,min": [8.81, 4.45], "F_px,max": [17.62, 8.9], Fpx: [8.81, 4.96]}

- title: Eighteen storeys at the minimum from SDS
  source: >-
    FEMA P-2192-V1, 2020 NEHRP Recommended Seismic Provisions: Design Examples, Section 5.5.3 and Table 5-4,
    as quoted in the tests of StructuralSizer and of a second program
  remark: The source uses T = Cu Ta; any longer period stated here gives the same. Cvx has three decimals.
  error: >-
    The cap (0.04789) and the minimum (0.04844) both print as 0.048, and the source carries on with the cap.
    The minimum governs. Its W is also 14 kip short of the sum of its levels.
  tolerance: 0.003
  absolute: {Cvx: 0.0005}
  project:
    code: ASCE 7-22
    site: {SDS: 1.101, SD1: 0.65, S1: 0.65, TL: 8 s}
    soil: {site_class: D}
    building: {risk_category: II}
    system: {type: frame-composite-coupled-plate-wall, period: 2.5 s}
    storeys:
      - {name: L1, height: 17 ft, weight: 1555 kip}
      - {name: L2, height: 13 ft, weight: 1440 kip, repeat: 16}
      - {name: L18, height: 13 ft, weight: 1263 kip}
  expect:
    Ta: 1.21
    Cu: 1.4
    T: 1.70
    Cs: {published: 0.048, corrected: 0.048444}
    W: {published: 25844, corrected: 25858}
    V: {published: 1238, corrected: 1252.7}
    k: 1.6
    Cvx: [0.002, 0.005, 0.009, 0.013, 0.019, 0.025, 0.031, 0.038, 0.046, 0.054, 0.062, 0.071, 0.081, 0.091, 0.101,
          0.112, 0.123, 0.118]
    "Fx[17]": {published: 146.2, corrected: 147.9}

- title: One storey in risk category III
  source: >-
    FEMA P-2192-V1, 2020 NEHRP Recommended Seismic Provisions: Design Examples, Chapter 7, pages 267 and 268,
    as quoted in the tests of a structural loads program
  remark: The height, S1 and TL are ours.
  tolerance: 0.002
  project:
    code: ASCE 7-22
    site: {SDS: 1.0, SD1: 0.6, S1: 0.5, TL: 8 s}
    soil: {site_class: D}
    building: {risk_category: III}
    system: {type: bearing-wood-panel-wall, period: 0.22 s}
  levels: {height: [25 ft], weight: 86288 lbf}
  expect: {Cs: 0.192, V: 16.567}

- title: Five equal storeys, modes combined by SRSS
  source: structdyn response spectrum example, after Chopra, Dynamics of Structures, 5th edition, 13.8.2
  address: https://github.com/learnstructure/structdyn/blob/25ecfa42650ccb06a99c1930aed58de6b3198906/examples/mdf/eg_rsa.py
  remark: >-
    The source lists a spectral displacement D for each mode. The project states them as a spectrum that is
    level at ω² D / g around each period, with R = 1.
  tolerance: 0.005
  project:
    code: ASCE 7-22
    document: {units: SI}
    site:
      {SDS: 0.8, SD1: 0.5, S1: 0.4, TL: 8 s,
       spectrum: [{T: 0 s, Sa: 0.758}, {T: 0.31 s, Sa: 0.758}, {T: 0.32 s, Sa: 0.78315}, {T: 0.35 s, Sa: 0.78315},
                  {T: 0.4 s, Sa: 0.81464}, {T: 0.5 s, Sa: 0.81464}, {T: 0.6 s, Sa: 0.56226}, {T: 0.8 s, Sa: 0.56226},
                  {T: 1.9 s, Sa: 0.13736}, {T: 10 s, Sa: 0.13736}]}
    soil: {site_class: D}
    building: {risk_category: II}
    system: {type: custom, R: 1, Omega0: 1, Cd: 1, period_class: other, basis: Elastic response.}
    analysis: {modal: true, combination: SRSS}
  levels: {height: [4 m, 4 m, 4 m, 4 m, 4 m], weight: 45000 kg, stiffness: 5482 kN/m}
  expect: {V_modal: 291.22}

- title: Modes of three storeys with a light roof
  source: "Bentley, STAAD.Pro verification example V. IBC 2018 Response Spectrum"
  address: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-B1676E12-B974-4311-96C4-34039EE88402.html
  remark: The stiffness is fitted to the first period, so only the other values are a check. The site is ours.
  tolerance: 0.002
  project:
    code: ASCE 7-16
    document: {units: SI}
    site: {SDS: 1.0, SD1: 0.6, S1: 0.5, TL: 8 s}
    soil: {site_class: C}
    building: {risk_category: II}
    system: {type: moment-steel-smf}
    analysis: {modal: true}
  levels: {height: 3 m, weight: [98.07 kN, 98.07 kN, 49.035 kN], stiffness: 16356 kN/m}
  expect:
    T_m: [0.30014, 0.10986, 0.08042]
    Mode 1: [0.5, 0.86603, 1.0]
    W_m: [227.66, 16.35, 1.173]
    W_m/W: [0.9285, 0.06667, 0.00479]
