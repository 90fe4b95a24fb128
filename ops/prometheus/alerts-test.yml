# promtool test rules alerts-test.yml
rule_files: [alerts.yml]
evaluation_interval: 5m
tests:
  - name: a failed night alerts, but not one that published with rejects or that a retry mended
    interval: 5m
    input_series:
      - {series: 'mcfleet_run_exit_status{fleet="fire"}', values: 1x12}
      - {series: 'mcfleet_run_exit_status{fleet="police"}', values: 3x12}
      - {series: 'mcfleet_run_exit_status{fleet="ems"}', values: 0x6 4x2 0x3}
    alert_rule_test:
      - eval_time: 45m
        alertname: McfleetNightFailed
        exp_alerts:
          - exp_labels: {fleet: fire, severity: warning}
            exp_annotations: {summary: The last run of fleet fire ended with status 1.}

  - name: a night is missed after 26 hours
    interval: 5m
    input_series:
      - {series: 'mcfleet_last_success_timestamp_seconds{fleet="fire"}', values: 60x340}
    alert_rule_test:
      - {eval_time: 25h, alertname: McfleetNightMissed}
      - {eval_time: 27h, alertname: McfleetMetricsAbsent}
      - eval_time: 27h
        alertname: McfleetNightMissed
        exp_alerts:
          - exp_labels: {fleet: fire, severity: critical}
            exp_annotations: {summary: Fleet fire has not published for over 26 hours.}
      - eval_time: 30h
        alertname: McfleetMetricsAbsent
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: No mcfleet metrics are being scraped, so a missed night would go unseen.

  - name: rising rejects alert, and steady ones do not
    interval: 5m
    input_series:
      - {series: 'mcfleet_run_records_rejected{fleet="fire"}', values: 2x575 40x12}
      - {series: 'mcfleet_run_records_rejected{fleet="police"}', values: 40x588}
    alert_rule_test:
      - eval_time: 48h30m
        alertname: McfleetRejectsRising
        exp_alerts:
          - exp_labels: {fleet: fire, severity: warning}
            exp_annotations:
              summary: Fleet fire rejected 40 records, well above last week's runs.

  - name: a night that loses users alerts
    interval: 5m
    input_series:
      - {series: 'mcfleet_run_problems{fleet="fire",problem="users-lost"}', values: 1x3}
      - {series: 'mcfleet_run_problems{fleet="police",problem="users-lost"}', values: 0x3}
      - {series: 'mcfleet_run_problems{fleet="police",problem="repeat"}', values: 4x3}
    alert_rule_test:
      - eval_time: 10m
        alertname: McfleetUsersLost
        exp_alerts:
          - exp_labels: {fleet: fire, problem: users-lost, severity: warning}
            exp_annotations:
              summary: The last run of fleet fire took the users from more than 10 devices.

  - name: a refused night alerts at once
    interval: 5m
    input_series:
      - {series: 'mcfleet_run_outcome{fleet="fire",outcome="refused"}', values: 1x3}
      - {series: 'mcfleet_run_outcome{fleet="police",outcome="refused"}', values: 0x3}
      - {series: 'mcfleet_run_outcome{fleet="police",outcome="published"}', values: 1x3}
    alert_rule_test:
      - eval_time: 5m
        alertname: McfleetNightRefused
        exp_alerts:
          - exp_labels: {fleet: fire, outcome: refused, severity: warning}
            exp_annotations:
              summary: The last run of fleet fire was refused, and its devices keep what they had.

  - name: an unusually large night alerts, but not a busy fleet's usual one or a load of new devices
    interval: 5m
    input_series:
      - {series: 'mcfleet_run_documents{fleet="fire",change="updated"}', values: 20x575 150x12}
      - {series: 'mcfleet_run_documents{fleet="fire",change="deleted"}', values: 0x575 90x12}
      - {series: 'mcfleet_run_documents{fleet="police",change="updated"}', values: 900x588}
      - {series: 'mcfleet_run_documents{fleet="police",change="created"}', values: 0x575 9000x12}
      - {series: 'mcfleet_run_documents{fleet="ems",change="deleted"}', values: _x575 400x12}
    alert_rule_test:
      - eval_time: 48h30m
        alertname: McfleetNightLarge
        exp_alerts:
          - exp_labels: {fleet: fire, severity: warning}
            exp_annotations:
              summary: Fleet fire updated or deleted 240 documents, well above last week's runs.
          - exp_labels: {fleet: ems, severity: warning}
            exp_annotations:
              summary: Fleet ems updated or deleted 400 documents, well above last week's runs.
