# A fleet's settings. Replace example.org and the addresses with your own.
# Values are read as typed, and a key that mcfleet does not know is an error.

domain: example.org

# The directory of master documents and of devices that have no user.
# admin: sip:admin@example.org

# A run that would update or delete more documents than this is refused, unless it has --force.
# It may also be a share of the fleet's documents, such as 5%.
max-changes: 500

# What a row inherits where its own cell and its profile's are empty.
defaults:
  n10: 2          # simultaneous private calls, 1 to 4
  n4: 3           # simultaneous group calls
  n5: 5           # simultaneous transmissions in a group
  ipv6: false

# Presets for the inventory's "profile" column. A priority runs from 0 (lowest) to 7.
profiles:
  portable:
    groups: {dispatch: 7, operations: 5}
  vehicle:
    groups: {dispatch: 7, operations: 5}
    relay: true
    relay_groups: {operations: 0A1B2C}
    # A profile may change part of the initial configuration, such as a region's servers:
    # ue-init-config:
    #   on-network:
    #     App-Server-Info: {cms: "https://cms.north.example.org"}

# Optional. With this list, a group that is not in it is an error, which catches typing slips.
# A group's URI is sip:NAME@DOMAIN unless "uri" gives another.
groups:
  dispatch: {name: Dispatch}
  operations: {name: Operations}
  command: {name: Command, uri: "sip:incident-command@example.org"}

# The kinds of document to publish. Without this line, only ue-config.
# For video, add mcvideo-ue-config, mcvideo-user-profile and mcvideo-service-config.
# For data, add mcdata-user-profile and mcdata-service-config.
generate: [ue-config, ue-init-config, user-profile, service-config, group]

# true gives each user's device an initial configuration that names that user's profile.
default-user-profile: false

# From here on, keys are the standard's own element and attribute names (TS 24.484).
# Timers, counters and permissions have defaults. An address never has one.
ue-init-config:
  on-network:
    HPLMN:
      PLMN: 00101          # the home network's country and network codes
      service:
        MCPTT-to-con-ref: mcptt
        MC-common-core-to-con-ref: mcptt
        MC-ID-to-con-ref: mcptt
    App-Server-Info:
      idms-auth-endpoint: https://idms.example.org/authorize
      idms-token-endpoint: https://idms.example.org/token
      gms: https://gms.example.org
      cms: https://cms.example.org
      kms: https://kms.example.org
    GMS-URI: sip:gms@example.org
    group-creation-XUI: sip:groups@example.org
    GMS-XCAP-root-URI: https://gms.example.org/xcap-root
    CMS-XCAP-root-URI: https://cms.example.org/xcap-root

service-config:
  on-network:
    transmit-time: {time-limit: PT30S}     # the longest that one user may talk

# By default a user may make group, private, emergency and imminent-peril calls, and send alerts.
user-profile:
  Common:
    MissionCriticalOrganization: Example agency
  # ruleset:
  #   rule:
  #     actions: {allow-private-call: false}

# What all group documents share. A listed group may change it under a "group" key of its own.
group:
  on-network-hang-timer: PT30S
