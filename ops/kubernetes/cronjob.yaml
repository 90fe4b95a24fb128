# The nightly run. It needs the image in your registry, a Secret mcfleet with MCFLEET_STORE and
# MCFLEET_STORE_PASSWORD, a ConfigMap mcfleet with fleet.yaml, and a volume claim mcfleet-data
# that holds inventory.csv.
apiVersion: batch/v1
kind: CronJob
metadata:
  name: mcfleet-nightly
spec:
  schedule: "15 4 * * *"
  timeZone: Etc/UTC
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      # After status 4 or a kill, a retry resumes the run. After 1 or 2 it would only fail again.
      # If you use --max-rejects, add 3 to the values below. Such a run has published and needs no
      # retry, though Kubernetes shows any status but 0 as a failure.
      backoffLimit: 3
      activeDeadlineSeconds: 3600
      podFailurePolicy:
        rules:
          - action: FailJob
            onExitCodes: {containerName: mcfleet, operator: In, values: [1, 2]}
      template:
        spec:
          restartPolicy: Never
          automountServiceAccountToken: false
          securityContext:
            runAsNonRoot: true
            runAsUser: 10001
            fsGroup: 10001
            seccompProfile: {type: RuntimeDefault}
          containers:
            - name: mcfleet
              image: registry.example.org/mcfleet:0.1.0
              args:
                - provision
                - /data/inventory.csv
                - --settings=/etc/mcfleet/fleet.yaml
                - --prune
                - --max-changes=10%
                - --wait=900
                - --rejects=/data/rejects.csv
                - --report=/data/report.html
                - --metrics=/data/nightly.prom
              envFrom:
                - secretRef: {name: mcfleet}
              resources:
                requests: {cpu: "1", memory: 768Mi}
                limits: {memory: 768Mi}
              securityContext:
                allowPrivilegeEscalation: false
                readOnlyRootFilesystem: true
                capabilities: {drop: [ALL]}
              volumeMounts:
                - {name: data, mountPath: /data}
                - {name: settings, mountPath: /etc/mcfleet, readOnly: true}
                - {name: tmp, mountPath: /tmp}
          volumes:
            - {name: data, persistentVolumeClaim: {claimName: mcfleet-data}}
            - {name: settings, configMap: {name: mcfleet}}
            - {name: tmp, emptyDir: {}}
