site:
  zone: 4                    # 1, 2A, 2B, 3 or 4
  sources:                   # zone 4 only; or state Na and Nv
    - {name: Name of Fault, type: A, distance: 8 km}

soil:
  profile: SD                # SA to SF, or unknown; or give layers

building:
  occupancy: standard        # essential, hazardous, special, standard or miscellaneous
  plan: {x: 90 ft, y: 60 ft}
  # irregularities: none     # or a list, such as [soft-storey, re-entrant-corner]

system:
  type: steel-smrf           # reportgen systems --code "$code" lists them
  # period: 0.5 s            # from your analysis; or rayleigh, or modal
  # rmax: 0.25               # to compute the redundancy factor
