apiVersion: v1
kind: Service
metadata:
  name: kafka
spec:
  clusterIP: None
  # So that its name resolves while it starts.
  publishNotReadyAddresses: true
  selector: { app.kubernetes.io/name: kafka }
  ports: [{ name: kafka, port: 9092 }]
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: kafka
spec:
  serviceName: kafka
  replicas: 1
  selector:
    matchLabels: { app.kubernetes.io/name: kafka }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 10Gi }
  template:
    metadata:
      labels: { app.kubernetes.io/name: kafka }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: kafka
          ports: [{ name: kafka, containerPort: 9092 }]
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          image: apache/kafka:4.1.1
          envFrom: [{ configMapRef: { name: kafka } }]
          volumeMounts: [{ name: data, mountPath: /var/lib/kafka/data }]
          readinessProbe:
            tcpSocket: { port: kafka }
          resources:
            requests: { cpu: 250m, memory: 1280Mi }
            limits: { memory: 2Gi }
