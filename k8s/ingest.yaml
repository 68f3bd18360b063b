apiVersion: apps/v1
kind: Deployment
metadata:
  name: ingest
spec:
  # The autoscaler owns the number of replicas.
  minReadySeconds: 10
  strategy:
    rollingUpdate: { maxSurge: 1, maxUnavailable: 0 }
  selector:
    matchLabels: { app.kubernetes.io/name: ingest }
  template:
    metadata:
      labels:
        app.kubernetes.io/name: ingest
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
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: ingest }
      containers:
        - name: ingest
          image: invigil
          args: [ingest]
          ports:
            - { name: http, containerPort: 8080 }
          envFrom:
            - configMapRef: { name: settings }
          env:
            - name: INVIGIL_SECRET
              valueFrom:
                secretKeyRef: { name: invigil, key: secret }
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
          # Requests are for 500 screens. The limit holds 1,000 and a full queue, for when a neighbour dies.
          resources:
            requests: { cpu: 500m, memory: 1Gi }
            limits: { memory: 3Gi }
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
---
apiVersion: v1
kind: Service
metadata:
  name: ingest
spec:
  selector: { app.kubernetes.io/name: ingest }
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: ingest
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: ingest }
  minReplicas: 2
  maxReplicas: 12
  metrics:
    - type: Resource
      resource:
        name: memory
        target: { type: Utilization, averageUtilization: 70 }
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 70 }
  behavior:
    # Removing a pod makes its Sentinels reconnect and ends its HTTP uploads, so it is done late and one by one.
    scaleDown:
      stabilizationWindowSeconds: 1800
      policies:
        - { type: Pods, value: 1, periodSeconds: 300 }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: ingest
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: ingest }
