apiVersion: apps/v1
kind: Deployment
metadata:
  name: default-management
  labels: { app.kubernetes.io/name: default-management, app.kubernetes.io/component: service }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: default-management }
  template:
    metadata:
      labels: { app.kubernetes.io/name: default-management, app.kubernetes.io/component: service }
    spec:
      initContainers:
        - name: migrate
          image: clearfall/default-management
          envFrom:
            [{ configMapRef: { name: settings } }, { secretRef: { name: default-management } }]
      containers:
        - name: service
          image: clearfall/default-management
          envFrom:
            [{ configMapRef: { name: settings } }, { secretRef: { name: default-management } }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: default-management
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: default-management }
