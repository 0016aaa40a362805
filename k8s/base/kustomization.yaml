apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: clearfall
resources:
  - namespace.yaml
  - network.yaml
  - services/coordinator.yaml
  - services/default-management.yaml
  - services/feeds.yaml
  - services/gateway.yaml
  - services/recovery.yaml
  - services/settlement.yaml
  - services/sweep.yaml
  - services/tear-up.yaml
  - services/waterfall.yaml
patches:
  - path: every-service.yaml
    target: { kind: Deployment, labelSelector: app.kubernetes.io/component=service }
configMapGenerator:
  # Each overlay adds its brokers. A service's own Secret holds the rest.
  - name: settings
    literals:
      - CLEARFALL_HOST=0.0.0.0
      - CLEARFALL_PORT=8080
      # The init container has done it.
      - CLEARFALL_MIGRATE_ON_START=false
