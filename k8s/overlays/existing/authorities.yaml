# The certificates that Kafka's and PostgreSQL's must be signed by, from a ConfigMap that you make.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  template:
    spec:
      volumes:
        - name: authorities
          configMap: { name: authorities }
      initContainers:
        - name: migrate
          volumeMounts: [{ name: authorities, mountPath: /etc/clearfall/authorities }]
      containers:
        - name: service
          volumeMounts: [{ name: authorities, mountPath: /etc/clearfall/authorities }]
