# Whatever these do not allow is denied, calls from one service to the other included.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: pinback-services
spec:
  podSelector:
    matchExpressions:
      - {key: app.kubernetes.io/name, operator: In, values: [annotation-service, digest-service]}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {pinback.io/monitoring: "true"}
      ports: [{port: management}]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    - ports: [{port: 5432}] # Postgres
    - ports: [{port: 9092}, {port: 9093}] # Kafka
    - ports: [{port: 25}, {port: 465}, {port: 587}] # SMTP
    - to: # The token server of an SMTP login with OAuth
        - ipBlock:
            cidr: 0.0.0.0/0
            except: [10.0.0.0/8, 100.64.0.0/10, 169.254.0.0/16, 172.16.0.0/12, 192.168.0.0/16]
        - ipBlock: {cidr: "2000::/3"}
      ports: [{port: 443}]
    - ports: [{port: 4317}, {port: 4318}] # OpenTelemetry
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: pinback-web
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: annotation-service}
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {pinback.io/ingress: "true"}
      ports: [{port: http}]
---
# Webhooks reach the internet. For a receiver in PINBACK_WEBHOOK_ALLOWED_HOSTS, add a rule that names it.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: pinback-webhooks
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: annotation-service}
  policyTypes: [Egress]
  egress:
    - to:
        - ipBlock:
            cidr: 0.0.0.0/0
            except: [10.0.0.0/8, 100.64.0.0/10, 169.254.0.0/16, 172.16.0.0/12, 192.168.0.0/16]
        - ipBlock: {cidr: "2000::/3"}
        - ipBlock: {cidr: "64:ff9b::/96"} # NAT64
      ports: [{protocol: TCP}]
