apiVersion: v1
kind: Service
metadata:
  name: postgres
spec:
  clusterIP: None
  # So that its name resolves while it starts.
  publishNotReadyAddresses: true
  selector: { app.kubernetes.io/name: postgres }
  ports: [{ name: postgres, port: 5432 }]
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: postgres
spec:
  serviceName: postgres
  replicas: 1
  selector:
    matchLabels: { app.kubernetes.io/name: postgres }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 10Gi }
  template:
    metadata:
      labels: { app.kubernetes.io/name: postgres }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 70
        runAsGroup: 70
        fsGroup: 70
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: postgres
          ports: [{ name: postgres, containerPort: 5432 }]
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          image: postgres:17-alpine
          args: [postgres, --max_connections=300]
          env:
            - { name: POSTGRES_DB, value: clearfall }
            - { name: PGDATA, value: /var/lib/postgresql/data/cluster }
          envFrom: [{ secretRef: { name: postgres } }]
          volumeMounts:
            - { name: data, mountPath: /var/lib/postgresql/data }
            - { name: create-roles, mountPath: /docker-entrypoint-initdb.d }
          readinessProbe:
            exec:
              command: [pg_isready, --host=127.0.0.1, --username=postgres]
          resources:
            requests: { cpu: 250m, memory: 512Mi }
            limits: { memory: 2Gi }
      volumes:
        - name: create-roles
          configMap: { name: create-roles }
