apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: invigil
  annotations:
    # An upload lasts as long as the exam, and must be passed on as it arrives.
    nginx.ingress.kubernetes.io/proxy-body-size: "0"
    nginx.ingress.kubernetes.io/proxy-request-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-http-version: "1.1"
    # So must a live MP4 on its way out.
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    # These count silence. The services find dead clients sooner by themselves.
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
    nginx.ingress.kubernetes.io/proxy-send-timeout: "3600"
    # The URL of an upload or a playlist can hold a token.
    nginx.ingress.kubernetes.io/enable-access-log: "false"
spec:
  ingressClassName: nginx
  tls:
    - hosts: [exams.example.edu]
      secretName: invigil-tls
  rules:
    - host: exams.example.edu
      http:
        paths:
          - path: /v1/ingest
            pathType: Prefix
            backend:
              service: { name: ingest, port: { name: http } }
          - path: /v1/recordings
            pathType: Prefix
            backend:
              service: { name: archive, port: { name: http } }
          - path: /metrics
            pathType: Prefix
            backend:
              service: { name: nowhere, port: { name: http } }
          - path: /
            pathType: Prefix
            backend:
              service: { name: edge, port: { name: http } }
---
# It selects no pod. That keeps /metrics private without an annotation, which another controller would ignore.
apiVersion: v1
kind: Service
metadata:
  name: nowhere
spec:
  ports:
    - { name: http, port: 8080 }
