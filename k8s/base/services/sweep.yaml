apiVersion: apps/v1
kind: Deployment
metadata:
  name: sweep
  labels: { app.kubernetes.io/name: sweep, app.kubernetes.io/component: service }
spec:
  selector:
    matchLabels: { app.kubernetes.io/name: sweep }
  template:
    metadata:
      labels: { app.kubernetes.io/name: sweep, app.kubernetes.io/component: service }
    spec:
      initContainers:
        - name: migrate
          image: clearfall/sweep
          envFrom: [{ configMapRef: { name: settings } }, { secretRef: { name: sweep } }]
      containers:
        - name: service
          image: clearfall/sweep
          envFrom: [{ configMapRef: { name: settings } }, { secretRef: { name: sweep } }]
          # A pod sees all its node's cores. One thread a pod makes a replica the unit of speed.
          env: [{ name: CLEARFALL_SWEEP_THREADS, value: '1' }]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: sweep
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: sweep }
