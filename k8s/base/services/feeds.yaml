apiVersion: apps/v1
kind: Deployment
metadata:
  name: feeds
  labels: { app.kubernetes.io/name: feeds, app.kubernetes.io/component: service }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: feeds }
  template:
    metadata:
      labels: { app.kubernetes.io/name: feeds, app.kubernetes.io/component: service }
    spec:
      initContainers:
        - name: migrate
          image: clearfall/feeds
          envFrom: [{ configMapRef: { name: settings } }, { secretRef: { name: feeds } }]
      containers:
        - name: service
          image: clearfall/feeds
          envFrom: [{ configMapRef: { name: settings } }, { secretRef: { name: feeds } }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: feeds
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: feeds }
