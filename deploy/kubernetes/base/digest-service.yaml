apiVersion: apps/v1
kind: Deployment
metadata:
  name: digest-service
  labels: {app.kubernetes.io/name: digest-service, app.kubernetes.io/part-of: pinback}
spec:
  replicas: 2
  strategy:
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  selector:
    matchLabels: {app.kubernetes.io/name: digest-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: digest-service, app.kubernetes.io/part-of: pinback}
    spec:
      # Longer than a lease, so that every mail in flight is marked before the process is killed.
      terminationGracePeriodSeconds: 140
      automountServiceAccountToken: false
      # A Service named kafka or pinback-… would otherwise add variables that read as settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: digest-service}
      containers:
        - name: digest-service
          image: registry.example.com/pinback/digest-service:0.1.0
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 9000}
          envFrom:
            - configMapRef: {name: pinback-shared}
            - configMapRef: {name: digest-service}
          env:
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom: {secretKeyRef: {name: digest-db-app, key: username}}
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom: {secretKeyRef: {name: digest-db-app, key: password}}
            - name: QUARKUS_MAILER_USERNAME
              valueFrom: {secretKeyRef: {name: pinback, key: smtp-username, optional: true}}
            - name: QUARKUS_MAILER_PASSWORD
              valueFrom: {secretKeyRef: {name: pinback, key: smtp-password, optional: true}}
            - name: PINBACK_MAIL_OAUTH_CLIENT_SECRET
              valueFrom: {secretKeyRef: {name: pinback, key: smtp-oauth-client-secret, optional: true}}
            - name: PINBACK_OPS_TOKEN
              valueFrom: {secretKeyRef: {name: pinback, key: ops-token}}
          startupProbe:
            httpGet: {path: /q/health/started, port: management}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /q/health/live, port: management}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: management}
            timeoutSeconds: 10
          resources:
            requests: {cpu: 250m, memory: 1Gi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 100Mi}
---
# The ops console and API have no Ingress: kubectl port-forward service/digest-service 8081:80
apiVersion: v1
kind: Service
metadata:
  name: digest-service
spec:
  selector: {app.kubernetes.io/name: digest-service}
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: digest-service
spec:
  maxUnavailable: 1
  # No pod is ready while Postgres is away, and that must not hold up a node's drain.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: digest-service}
