# Scales the sweep workers on their lag. It needs KEDA, and the `existing` overlay's TLS and SASL.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - keda.yaml
patches:
  - target: { kind: Deployment, name: sweep }
    # KEDA owns the number of replicas, and each is worth having only with a core of its own.
    patch: |-
      - { op: remove, path: /spec/replicas }
      - { op: replace, path: /spec/template/spec/containers/0/resources/requests/cpu, value: '1' }
