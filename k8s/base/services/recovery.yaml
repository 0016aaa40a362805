apiVersion: apps/v1
kind: Deployment
metadata:
  name: recovery
  labels: { app.kubernetes.io/name: recovery, app.kubernetes.io/component: service }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: recovery }
  template:
    metadata:
      labels: { app.kubernetes.io/name: recovery, app.kubernetes.io/component: service }
    spec:
      initContainers:
        - name: migrate
          image: clearfall/recovery
          envFrom: [{ configMapRef: { name: settings } }, { secretRef: { name: recovery } }]
      containers:
        - name: service
          image: clearfall/recovery
          envFrom: [{ configMapRef: { name: settings } }, { secretRef: { name: recovery } }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: recovery
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: recovery }
