domain: metro.example.org
generate: [ue-config, user-profile, group]
roles:
  member: {}
  supervisor: {groups: [command], member: {user-priority: 200}}
overlays:
  more-calls:
    where: {user: officer-2}
    set: {n10: 4}
