apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: sweep
spec:
  scaleTargetRef: { name: sweep, envSourceContainerName: service }
  # Never none: a worker puts a sweep's slices on the topic in the first place.
  minReplicaCount: 1
  # A replica beyond the topic's partitions would have nothing to do.
  maxReplicaCount: 6
  triggers:
    - type: kafka
      authenticationRef: { name: sweep }
      metadata:
        bootstrapServersFromEnv: CLEARFALL_KAFKA_BROKERS
        consumerGroup: clearfall-sweep
        topic: clearfall.sweep.slices
        # A sweep keeps up to 64 slices on the topic, so one long sweep asks for 32 replicas.
        lagThreshold: '2'
        offsetResetPolicy: earliest
        sasl: scram_sha512
        tls: enable
        version: 2.1.0
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: sweep
spec:
  secretTargetRef:
    - { parameter: username, name: sweep, key: CLEARFALL_KAFKA_SASL_USERNAME }
    - { parameter: password, name: sweep, key: CLEARFALL_KAFKA_SASL_PASSWORD }
  configMapTargetRef:
    - { parameter: ca, name: authorities, key: kafka.pem }
