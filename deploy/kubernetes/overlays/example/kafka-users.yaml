# Strimzi makes a Secret of the same name for each user.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: annotation-kafka
  labels: {strimzi.io/cluster: events}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: pinback.events}
        operations: [Describe, Write]
      - resource: {type: topic, name: pinback.mail}
        operations: [Describe, Read]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: digest-kafka
  labels: {strimzi.io/cluster: events}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: pinback.events}
        operations: [Describe, Read]
      - resource: {type: group, name: pinback-digest}
        operations: [Describe, Read]
      - resource: {type: topic, name: pinback.mail}
        operations: [Describe, Write]
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: scaler-kafka
  labels: {strimzi.io/cluster: events}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: pinback.events}
        operations: [Describe]
      - resource: {type: group, name: pinback-digest}
        operations: [Describe]
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: digest-scaler-kafka
spec:
  configMapTargetRef:
    - {parameter: username, name: scaler-kafka, key: username}
  secretTargetRef:
    - {parameter: password, name: scaler-kafka, key: password}
    - {parameter: ca, name: events-cluster-ca-cert, key: ca.crt}
---
# KEDA takes the name only by reference, and Strimzi's Secret does not hold it.
apiVersion: v1
kind: ConfigMap
metadata:
  name: scaler-kafka
data:
  username: scaler-kafka
