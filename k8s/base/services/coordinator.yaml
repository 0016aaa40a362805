apiVersion: apps/v1
kind: Deployment
metadata:
  name: coordinator
  labels: { app.kubernetes.io/name: coordinator, app.kubernetes.io/component: service }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: coordinator }
  template:
    metadata:
      labels: { app.kubernetes.io/name: coordinator, app.kubernetes.io/component: service }
    spec:
      initContainers:
        - name: migrate
          image: clearfall/coordinator
          envFrom: [{ configMapRef: { name: settings } }, { secretRef: { name: coordinator } }]
      containers:
        - name: service
          image: clearfall/coordinator
          envFrom: [{ configMapRef: { name: settings } }, { secretRef: { name: coordinator } }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: coordinator
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: coordinator }
