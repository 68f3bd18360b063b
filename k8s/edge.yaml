apiVersion: apps/v1
kind: Deployment
metadata:
  name: edge
spec:
  # The autoscaler owns the number of replicas.
  minReadySeconds: 10
  strategy:
    rollingUpdate: { maxSurge: 1, maxUnavailable: 0 }
  selector:
    matchLabels: { app.kubernetes.io/name: edge }
  template:
    metadata:
      labels:
        app.kubernetes.io/name: edge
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
            matchLabels: { app.kubernetes.io/name: edge }
      containers:
        - name: edge
          image: invigil
          args: [edge]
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
            # The Ingress controller must replace the X-Forwarded-For of its clients, as ingress-nginx does by default.
            - name: INVIGIL_TRUSTED_PROXIES
              value: uniquelocal
          # Requests are for 500 screens with two Proctors each. It counts as full at about 1,200.
          resources:
            requests: { cpu: 300m, memory: 1Gi }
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
  name: edge
spec:
  selector: { app.kubernetes.io/name: edge }
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: edge
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: edge }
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
    # Removing a pod makes its Proctors reconnect, so it is done late and one by one.
    scaleDown:
      stabilizationWindowSeconds: 1800
      policies:
        - { type: Pods, value: 1, periodSeconds: 300 }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: edge
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: edge }
