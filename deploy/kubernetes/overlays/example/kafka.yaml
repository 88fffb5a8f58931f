apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: events
spec:
  kafka:
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: {type: scram-sha-512}
    authorization: {type: simple}
    config:
      auto.create.topics.enable: false
      default.replication.factor: 3
      offsets.topic.replication.factor: 3
      min.insync.replicas: 2
  entityOperator:
    topicOperator: {}
    userOperator: {}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  labels: {strimzi.io/cluster: events}
spec:
  replicas: 3
  roles: [controller, broker]
  resources:
    requests: {cpu: 500m, memory: 2Gi}
    limits: {memory: 2Gi}
  storage: {type: persistent-claim, size: 20Gi, deleteClaim: false}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: pinback.events
  labels: {strimzi.io/cluster: events}
spec:
  partitions: 12
  replicas: 3
  config:
    # 14 days. It must stay shorter than PINBACK_DIGEST_RETENTION.
    retention.ms: 1209600000
---
# Blocked addresses, from digest-service back to annotation-service.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: pinback.mail
  labels: {strimzi.io/cluster: events}
spec:
  partitions: 1
  replicas: 3
  config:
    retention.ms: 1209600000
