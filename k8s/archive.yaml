apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: archive
spec:
  # Each replica is a shard with recordings that no other has. Raise this freely, and do not lower it.
  replicas: 2
  serviceName: archive
  podManagementPolicy: Parallel
  minReadySeconds: 10
  selector:
    matchLabels: { app.kubernetes.io/name: archive }
  template:
    metadata:
      labels:
        app.kubernetes.io/name: archive
        app.kubernetes.io/component: service
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
        prometheus.io/path: /metrics
    spec:
      # The preStop pause, INVIGIL_DRAIN_SECONDS, and at worst 30 s to finish what was accepted.
      terminationGracePeriodSeconds: 60
      automountServiceAccountToken: false
      # Otherwise a Service named "invigil" would set INVIGIL_PORT to a tcp:// address.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: archive }
      containers:
        - name: archive
          image: invigil
          args: [archive]
          ports:
            - { name: http, containerPort: 8080 }
            - { name: records, containerPort: 8081 }
          envFrom:
            - configMapRef: { name: settings }
          env:
            - name: INVIGIL_SECRET
              valueFrom:
                secretKeyRef: { name: invigil, key: secret }
            - name: INVIGIL_RECORD_PORT
              value: "8081"
            - name: INVIGIL_SIGNING_KEY_FILE
              value: /var/lib/invigil/signing/key
            - name: NATS_PASSWORD
              valueFrom:
                secretKeyRef: { name: invigil, key: nats-password }
            - name: REDIS_PASSWORD
              valueFrom:
                secretKeyRef: { name: invigil, key: redis-password }
            - name: NATS_URL
              value: nats://invigil:$(NATS_PASSWORD)@nats-0.nats:4222,nats://nats-1.nats:4222,nats://nats-2.nats:4222
            - name: REDIS_URL
              value: redis://:$(REDIS_PASSWORD)@redis:6379
          # The CPU request is for 500 screens. The limit leaves room for catching up after an outage.
          resources:
            requests: { cpu: 300m, memory: 512Mi }
            limits: { memory: 2Gi }
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            failureThreshold: 60
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 3
            timeoutSeconds: 3
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            timeoutSeconds: 5
            failureThreshold: 6
          lifecycle:
            # The Ingress drops this pod first, so that the clients it sends away do not come straight back.
            preStop:
              exec: { command: [sleep, "5"] }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: data, mountPath: /var/lib/invigil/data }
            - { name: signing, mountPath: /var/lib/invigil/signing, readOnly: true }
      volumes:
        - name: signing
          secret:
            secretName: invigil
            items:
              - { key: signing-key, path: key }
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          # About 2,000 hours of one busy 1080p screen.
          requests: { storage: 500Gi }
---
apiVersion: v1
kind: Service
metadata:
  name: archive
spec:
  clusterIP: None
  selector: { app.kubernetes.io/name: archive }
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: archive
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: archive }
