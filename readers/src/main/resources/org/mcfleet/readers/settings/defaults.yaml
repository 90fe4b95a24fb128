# What a settings file inherits, in the file's own form. docs/settings.md gives each value's unit.
# An address has no default: a wrong one would take a device off the air.
ue-init-config:
  on-network:
    Timers: {T100: 1, T101: 1, T103: 4, T104: 1, T132: 2}
    App-Server-Info:
      http-proxy: ""
      tls-tunnel-auth-method: {mutual-authentication: false}
    integrity-protection-enabled: true
    confidentiality-protection-enabled: true
  off-network:
    Timers:
      TFG1: 150
      TFG2: 10000
      TFG3: 40
      TFG4: 30
      TFG5: 30
      TFG11: 1000
      TFG12: 1000
      TFG13: 180
      TFG14: 180
      TFP1: 40
      TFP2: 30
      TFP3: 40
      TFP4: 40
      TFP5: 300
      TFP6: 40
      TFP7: 1
      TFB1: 300
      TFB2: 3
      TFB3: 30
      T201: 40
      T203: 4
      T204: 1
      T205: 1
      T230: 255
      T233: 3
      TFE1: 30
      TFE2: 5
    Counters: {CFP1: 3, CFP3: 3, CFP4: 3, CFP6: 3, CFG11: 5, CFG12: 5, C201: 3, C204: 3, C205: 4}

service-config:
  on-network:
    fc-timers-counters:
      T1-end-of-rtp-media: PT4S
      T3-stop-talking-grace: PT3S
      T7-floor-idle: PT1S
      T8-floor-revoke: PT1S
      T11-end-of-RTP-dual: PT4S
      T12-stop-talking-dual: PT30S
      T15-conversation: PT30S
      T16-map-group-to-bearer: PT0.5S
      T17-unmap-group-to-bearer: PT0.2S
      T20-floor-granted: PT1S
      T55-connect: PT2S
      T56-disconnect: PT2S
      C7-floor-idle: 10
      C17-unmap-group-to-bearer: 3
      C20-floor-granted: 3
      C55-connect: 3
      C56-disconnect: 3
    signalling-protection: &protected {confidentiality-protection: true, integrity-protection: true}
    protection-between-mcptt-servers:
      allow-signalling-protection: true
      allow-floor-control-protection: true
    emergency-resource-priority: &emergency
      resource-priority-namespace: mcpttp
      resource-priority-priority: 15
    imminent-peril-resource-priority: &peril
      resource-priority-namespace: mcpttp
      resource-priority-priority: 10
    normal-resource-priority: &normal
      resource-priority-namespace: mcpttp
      resource-priority-priority: 0

user-profile:
  Status: true
  Common:
    index: 0
    MCPTT-group-call:
      MaxSimultaneousCallsN6: 3
      EmergencyCall:
        MCPTTGroupInitiation:
          entry: &help {entry-info: UseCurrentlySelectedGroup, uri-entry: $first-group}
      ImminentPerilCall:
        MCPTTGroupInitiation: {entry: *help}
      EmergencyAlert: {entry: *help}
  OnNetwork:
    index: 0
    MCPTTGroupInfo:
      entry: {uri-entry: $each-group}
    MaxAffiliationsN2: 200
    MaxSimultaneousTransmissionsN7: 5
    ImplicitAffiliations:
      entry: {uri-entry: $each-group}
  ruleset:
    rule:
      id: user
      actions: &calls
        allow-private-call: true
        allow-manual-commencement: true
        allow-automatic-commencement: true
        allow-private-call-to-any-user: true
        allow-private-call-participation: true
        allow-emergency-group-call: true
        allow-emergency-private-call: true
        allow-cancel-group-emergency: true
        allow-cancel-private-emergency-call: true
        allow-imminent-peril-call: true
        allow-cancel-imminent-peril: true
        allow-activate-emergency-alert: true
        allow-cancel-emergency-alert: true

# $gms, $idms-token-endpoint and $kms stand for the file's own App-Server-Info.
mcvideo-user-profile:
  Status: true
  Common:
    index: 0
    MCVideo-group-call:
      MaxSimultaneousCallsN6: 3
      EmergencyCall:
        MCVideoGroupInitiation: {entry: *help}
      ImminentPerilCall:
        MCVideoGroupInitiation: {entry: *help}
      EmergencyAlert: {entry: *help}
  OnNetwork:
    index: 0
    MCVideoGroupInfo:
      MCVideo-Group-ID: {uri-entry: $each-group}
      GMS-Serv-Id: {uri-entry: $gms}
      IdMS-Token-Endpoint: {uri-entry: $idms-token-endpoint}
      GroupKMSURI: {uri-entry: $kms}
    MaxAffiliationsN2: 200
    ImplicitAffiliations:
      entry: {uri-entry: $each-group}
    MaxSimultaneousVideoStreams: 1
  ruleset:
    rule: {id: user, actions: *calls}

mcvideo-service-config:
  on-network:
    signalling-protection: *protected
    protection-between-mcvideo-servers:
      allow-signalling-protection: true
      allow-transmission-control-protection: true
    emergency-resource-priority: *emergency
    imminent-peril-resource-priority: *peril
    normal-resource-priority: *normal

mcdata-user-profile:
  Status: true
  Common:
    index: 0
    GroupEmergencyAlert: {entry: *help}
  OnNetwork:
    index: 0
    MCDataGroupInfo:
      MCData-Group-ID: {uri-entry: $each-group}
      GMS-App-Serv-Id: {uri-entry: $gms}
      IdMS-Token-Endpoint: {uri-entry: $idms-token-endpoint}
      GroupKMSURI: {uri-entry: $kms}
      RelativePresentationPriority: 0
    MaxAffiliationsN2: 200
    ImplicitAffiliations:
      entry: {uri-entry: $each-group}
  ruleset:
    rule:
      id: user
      actions:
        allow-transmit-data: true
        allow-activate-emergency-alert: true
        allow-cancel-emergency-alert: true

mcdata-service-config:
  on-network:
    signalling-protection: *protected
    protection-between-mcdata-servers: {allow-signalling-protection: true}
    file-availability: {default-file-availability: 86400}
    anyExt:
      emergency-resource-priority: *emergency
      imminent-peril-resource-priority: *peril
      normal-resource-priority: *normal

group:
  list: {entry: {}}
  ruleset:
    rule:
      id: members
      conditions: {is-list-member: true}
      actions:
        allow-initiate-conference: true
        join-handling: true

group with mcptt:
  on-network-invite-members: true
  ruleset:
    rule:
      actions:
        allow-MCPTT-emergency-call: true
        allow-imminent-peril-call: true
        allow-MCPTT-emergency-alert: true
  supported-services:
    service:
      enabler: urn:urn-7:3gpp-service.ims.icsi.mcptt
      group-media: {mcptt-speech: true}

group with mcvideo:
  mcvideo-on-network-invite-members: true
  ruleset:
    rule:
      actions:
        mcvideo-allow-emergency-call: true
        mcvideo-allow-imminent-peril-call: true
        mcvideo-allow-emergency-alert: true
  supported-services:
    service:
      enabler: urn:urn-7:3gpp-service.ims.icsi.mcvideo
      group-media: {mcvideo-video-media: true}

group with mcdata:
  mcdata-allow-short-data-service: true
  ruleset:
    rule:
      actions:
        mcdata-allow-transmit-data-in-this-group: true
        mcdata-allow-emergency-alert: true
  supported-services:
    service: {enabler: "urn:urn-7:3gpp-service.ims.icsi.mcdata.sds"}
