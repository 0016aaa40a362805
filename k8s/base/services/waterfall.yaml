apiVersion: apps/v1
kind: Deployment
metadata:
  name: waterfall
  labels: { app.kubernetes.io/name: waterfall, app.kubernetes.io/component: service }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: waterfall }
  template:
    metadata:
      labels: { app.kubernetes.io/name: waterfall, app.kubernetes.io/component: service }
    spec:
      initContainers:
        - name: migrate
          image: clearfall/waterfall
          envFrom: [{ configMapRef: { name: settings } }, { secretRef: { name: waterfall } }]
      containers:
        - name: service
          image: clearfall/waterfall
          envFrom: [{ configMapRef: { name: settings } }, { secretRef: { name: waterfall } }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: waterfall
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: waterfall }
