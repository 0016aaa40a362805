# Everything in one namespace, for a trial: one broker and one database, without TLS or backups.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: clearfall
resources:
  - ../../base
  - kafka.yaml
  - postgres.yaml
  - network.yaml
configMapGenerator:
  - name: settings
    behavior: merge
    literals:
      - CLEARFALL_KAFKA_BROKERS=kafka:9092
  - name: kafka
    envs: [kafka.env]
  - name: create-roles
    files: [create-roles.sh]
patches:
  - target: { kind: Deployment }
    patch: '[{ "op": "replace", "path": "/spec/replicas", "value": 1 }]'
images:
  - { name: clearfall/coordinator, newTag: 0.1.0 }
  - { name: clearfall/default-management, newTag: 0.1.0 }
  - { name: clearfall/feeds, newTag: 0.1.0 }
  - { name: clearfall/gateway, newTag: 0.1.0 }
  - { name: clearfall/recovery, newTag: 0.1.0 }
  - { name: clearfall/settlement, newTag: 0.1.0 }
  - { name: clearfall/sweep, newTag: 0.1.0 }
  - { name: clearfall/tear-up, newTag: 0.1.0 }
  - { name: clearfall/waterfall, newTag: 0.1.0 }
