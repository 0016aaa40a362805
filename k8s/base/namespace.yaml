apiVersion: v1
kind: Namespace
metadata:
  name: clearfall
  labels: { pod-security.kubernetes.io/enforce: restricted }
