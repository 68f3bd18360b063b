# The Secret "invigil", the image, the host name and its certificate are yours to supply: see docs/guide/deploy.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: invigil
resources:
  - namespace.yaml
  - ingest.yaml
  - edge.yaml
  - archive.yaml
  - nats.yaml
  - redis.yaml
  - ingress.yaml
  - network-policies.yaml
configMapGenerator:
  - name: settings
    literals:
      - INVIGIL_WINDOW_SECONDS=20
      - INVIGIL_DRAIN_SECONDS=10
  - name: nats
    files:
      - nats.conf
images:
  - name: invigil
    newTag: 0.2.0
