apiVersion: apps/v1
kind: Deployment
metadata:
  name: settlement
  labels: { app.kubernetes.io/name: settlement, app.kubernetes.io/component: service }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: settlement }
  template:
    metadata:
      labels: { app.kubernetes.io/name: settlement, app.kubernetes.io/component: service }
    spec:
      initContainers:
        - name: migrate
          image: clearfall/settlement
          envFrom: [{ configMapRef: { name: settings } }, { secretRef: { name: settlement } }]
      containers:
        - name: service
          image: clearfall/settlement
          envFrom: [{ configMapRef: { name: settings } }, { secretRef: { name: settlement } }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: settlement
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: settlement }
