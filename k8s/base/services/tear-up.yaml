apiVersion: apps/v1
kind: Deployment
metadata:
  name: tear-up
  labels: { app.kubernetes.io/name: tear-up, app.kubernetes.io/component: service }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: tear-up }
  template:
    metadata:
      labels: { app.kubernetes.io/name: tear-up, app.kubernetes.io/component: service }
    spec:
      initContainers:
        - name: migrate
          image: clearfall/tear-up
          envFrom: [{ configMapRef: { name: settings } }, { secretRef: { name: tear-up } }]
      containers:
        - name: service
          image: clearfall/tear-up
          envFrom: [{ configMapRef: { name: settings } }, { secretRef: { name: tear-up } }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: tear-up
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: tear-up }
