# For a Kafka and a PostgreSQL that you already run, over TLS. Change the brokers and the images
# here, and the addresses in network.yaml.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: clearfall
resources:
  - ../../base
  - network.yaml
components:
  # Without KEDA, leave this out.
  - ../../components/sweep-scaling
configMapGenerator:
  - name: settings
    behavior: merge
    literals:
      - CLEARFALL_KAFKA_BROKERS=kafka-1.example.com:9093,kafka-2.example.com:9093
      - CLEARFALL_KAFKA_TLS=true
      - CLEARFALL_KAFKA_CA_FILE=/etc/clearfall/authorities/kafka.pem
      - CLEARFALL_KAFKA_SASL_MECHANISM=scram-sha-512
      - CLEARFALL_KAFKA_REPLICATION_FACTOR=3
      - CLEARFALL_DATABASE_TLS=verify-full
      - CLEARFALL_DATABASE_CA_FILE=/etc/clearfall/authorities/postgres.pem
patches:
  - path: authorities.yaml
    target: { kind: Deployment, labelSelector: app.kubernetes.io/component=service }
images:
  - { name: clearfall/coordinator, newName: example.com/clearfall/coordinator, newTag: 0.1.0 }
  - {
      name: clearfall/default-management,
      newName: example.com/clearfall/default-management,
      newTag: 0.1.0,
    }
  - { name: clearfall/feeds, newName: example.com/clearfall/feeds, newTag: 0.1.0 }
  - { name: clearfall/gateway, newName: example.com/clearfall/gateway, newTag: 0.1.0 }
  - { name: clearfall/recovery, newName: example.com/clearfall/recovery, newTag: 0.1.0 }
  - { name: clearfall/settlement, newName: example.com/clearfall/settlement, newTag: 0.1.0 }
  - { name: clearfall/sweep, newName: example.com/clearfall/sweep, newTag: 0.1.0 }
  - { name: clearfall/tear-up, newName: example.com/clearfall/tear-up, newTag: 0.1.0 }
  - { name: clearfall/waterfall, newName: example.com/clearfall/waterfall, newTag: 0.1.0 }
