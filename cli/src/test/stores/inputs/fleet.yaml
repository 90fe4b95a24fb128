domain: metro.example.org
generate: [ue-config, ue-init-config, user-profile, service-config, group]
ue-init-config:
  on-network:
    HPLMN:
      PLMN: "00101"
      service: {MCPTT-to-con-ref: ptt, MC-common-core-to-con-ref: ptt, MC-ID-to-con-ref: ptt}
    App-Server-Info:
      idms-auth-endpoint: https://id.metro.example.org/a
      idms-token-endpoint: https://id.metro.example.org/t
      gms: https://gms.metro.example.org
      cms: https://cms.metro.example.org
      kms: https://kms.metro.example.org
    GMS-URI: sip:gms@metro.example.org
    group-creation-XUI: sip:groups@metro.example.org
    GMS-XCAP-root-URI: https://gms.metro.example.org/xcap-root
    CMS-XCAP-root-URI: https://cms.metro.example.org/xcap-root
default-user-profile: true
groups:
  dispatch: {name: Fire control}
  ems: {}
  pool: {}
