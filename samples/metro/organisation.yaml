# The fire, police and ambulance services of an imaginary city, with their people.
# These settings go with radios.xlsx, issued.csv, people.csv and talkgroups.csv.
domain: metro.example.org

defaults: {n10: 2, ipv6: false}

profiles:
  firefighter:
    groups: "fireground-1=7|fire-dispatch=6|fireground-2=4|mutual-aid=2"
  fire-officer:
    groups: "fire-command=7|fireground-1=6|fire-dispatch=6|incident-command=5|mutual-aid=3"
    n10: 3
    n4: 4
  # A vehicle relays the fireground to crews who are out of the network's reach.
  engine:
    groups: "fire-dispatch=7|fireground-1=6|fireground-2=5|mutual-aid=2"
    relay: true
    relay_groups: "fireground-1=0A1B2C|fireground-2=0A1B2D"
  patrol:
    groups: "police-dispatch=7|mutual-aid=2"
  detective:
    groups: "investigations=6|police-dispatch=5"
    n10: 4
  paramedic:
    groups: "ems-dispatch=7|hospitals=5|mutual-aid=2"
  ambulance:
    groups: "ems-dispatch=7|hospitals=6|incident-command=4|mutual-aid=2"
    relay: true
    relay_groups: "ems-dispatch=0B0001"
    # Ambulances work across the county, so they use its servers and may roam onto its network.
    ue-init-config:
      name: County ambulances
      on-network:
        HPLMN:
          VPLMN:
            - PLMN: "00102"
              service: {MCPTT-to-con-ref: county, MC-common-core-to-con-ref: county, MC-ID-to-con-ref: county}
        App-Server-Info:
          gms: https://gms.county.example.org
          cms: https://cms.county.example.org
        GMS-XCAP-root-URI: https://gms.county.example.org/xcap-root
        CMS-XCAP-root-URI: https://cms.county.example.org/xcap-root
  dispatcher:
    groups: "city-dispatch=7|fire-dispatch=6|police-dispatch=6|ems-dispatch=6|incident-command=5"
    n10: 4
    n4: 8
    ipv6: true
  pool:
    groups: "city-dispatch=5|mutual-aid=3|events=2"
    n10: 1

roles:
  firefighter:
    emergency_group: fire-dispatch
    contacts: [control-room]
  fire-officer:
    groups: [incident-command]
    emergency_group: fire-command
    contacts: [control-room]
    member: {user-priority: 150}
    user-profile: &may-cancel
      ruleset: {rule: {actions: {allow-cancel-group-emergency: true}}}
  police:
    emergency_group: police-dispatch
    contacts: [control-room]
  paramedic:
    emergency_group: ems-dispatch
    contacts: [control-room]
  dispatcher:
    groups: [city-dispatch, incident-command]
    member: {user-priority: 200}
    user-profile: *may-cancel

contacts:
  control-room: [console1, console2, duty-officer1]

generate: [ue-config, ue-init-config, user-profile, service-config, group]

ue-init-config:
  name: Metro public safety
  on-network:
    Timers: {T100: 2}
    HPLMN:
      PLMN: "00101"
      service: {MCPTT-to-con-ref: mcptt, MC-common-core-to-con-ref: mcptt, MC-ID-to-con-ref: mcptt}
    App-Server-Info:
      idms-auth-endpoint: https://idms.metro.example.org/authorize
      idms-token-endpoint: https://idms.metro.example.org/token
      gms: https://gms.metro.example.org
      cms: https://cms.metro.example.org
      kms: https://kms.metro.example.org
    GMS-URI: sip:gms@metro.example.org
    group-creation-XUI: sip:groups@metro.example.org
    GMS-XCAP-root-URI: https://gms.metro.example.org/xcap-root
    CMS-XCAP-root-URI: https://cms.metro.example.org/xcap-root
    anyExt:
      MCPTT-Service-Details: {IPv6-Required: false, Server-URI: "sip:mcptt@metro.example.org"}

service-config:
  on-network:
    transmit-time: {time-limit: PT30S, time-warning: PT5S}

user-profile:
  Common: {MissionCriticalOrganization: Metro public safety, ParticipantType: first responder}
  # Only some roles may end a group's emergency.
  ruleset: {rule: {actions: {allow-cancel-group-emergency: false}}}

group: {on-network-group-priority: 100, on-network-hang-timer: PT30S}
