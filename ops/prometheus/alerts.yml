# Alerts on the file that --metrics writes, as the node exporter's textfile collector serves it.
groups:
  - name: mcfleet
    rules:
      - alert: McfleetNightFailed
        expr: mcfleet_run_exit_status != 0 != 3
        # Leaves time for a retry to mend a short failure.
        for: 30m
        labels:
          severity: warning
        annotations:
          summary: The last run of fleet {{ $labels.fleet }} ended with status {{ $value }}.

      # No retry mends a refusal, so this one does not wait.
      - alert: McfleetNightRefused
        expr: mcfleet_run_outcome{outcome="refused"} == 1
        labels:
          severity: warning
        annotations:
          summary: The last run of fleet {{ $labels.fleet }} was refused, and its devices keep what they had.

      # A fleet with no nights to compare with is held to the 100 alone.
      - alert: McfleetNightLarge
        expr: >
          sum without (change) (mcfleet_run_documents{change=~"updated|deleted"}) > 100
            unless
          sum without (change) (mcfleet_run_documents{change=~"updated|deleted"})
            <= 3 * sum without (change) (avg_over_time(mcfleet_run_documents{change=~"updated|deleted"}[7d] offset 1d)) + 100
        labels:
          severity: warning
        annotations:
          summary: Fleet {{ $labels.fleet }} updated or deleted {{ $value }} documents, well above last week's runs.

      - alert: McfleetNightMissed
        expr: time() - mcfleet_last_success_timestamp_seconds > 26 * 3600
        labels:
          severity: critical
        annotations:
          summary: Fleet {{ $labels.fleet }} has not published for over 26 hours.

      - alert: McfleetMetricsAbsent
        expr: absent(mcfleet_last_success_timestamp_seconds)
        for: 1h
        labels:
          severity: warning
        annotations:
          summary: No mcfleet metrics are being scraped, so a missed night would go unseen.

      - alert: McfleetRejectsRising
        expr: >
          mcfleet_run_records_rejected
            > 1.5 * avg_over_time(mcfleet_run_records_rejected[7d] offset 1d) + 5
        labels:
          severity: warning
        annotations:
          summary: Fleet {{ $labels.fleet }} rejected {{ $value }} records, well above last week's runs.

      - alert: McfleetUsersLost
        expr: mcfleet_run_problems{problem="users-lost"} > 0
        labels:
          severity: warning
        annotations:
          summary: The last run of fleet {{ $labels.fleet }} took the users from more than 10 devices.
