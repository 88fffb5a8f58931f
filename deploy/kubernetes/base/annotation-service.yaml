apiVersion: apps/v1
kind: Deployment
metadata:
  name: annotation-service
  labels: {app.kubernetes.io/name: annotation-service, app.kubernetes.io/part-of: pinback}
spec:
  # The autoscaler below sets the replicas.
  strategy:
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  selector:
    matchLabels: {app.kubernetes.io/name: annotation-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: annotation-service, app.kubernetes.io/part-of: pinback}
    spec:
      terminationGracePeriodSeconds: 40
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
            matchLabels: {app.kubernetes.io/name: annotation-service}
      containers:
        - name: annotation-service
          image: registry.example.com/pinback/annotation-service:0.1.0
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 9000}
          envFrom:
            - configMapRef: {name: pinback-shared}
            - configMapRef: {name: annotation-service}
          env:
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom: {secretKeyRef: {name: annotation-db-app, key: username}}
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom: {secretKeyRef: {name: annotation-db-app, key: password}}
            - name: QUARKUS_MAILER_USERNAME
              valueFrom: {secretKeyRef: {name: pinback, key: smtp-username, optional: true}}
            - name: QUARKUS_MAILER_PASSWORD
              valueFrom: {secretKeyRef: {name: pinback, key: smtp-password, optional: true}}
            - name: PINBACK_MAIL_OAUTH_CLIENT_SECRET
              valueFrom: {secretKeyRef: {name: pinback, key: smtp-oauth-client-secret, optional: true}}
            - name: PINBACK_MAIL_HOOK_SECRET
              valueFrom: {secretKeyRef: {name: pinback, key: mail-hook-secret, optional: true}}
            - name: PINBACK_MAIL_HOOK_SENDGRID_KEY
              valueFrom: {secretKeyRef: {name: pinback, key: mail-hook-sendgrid-key, optional: true}}
            - name: PINBACK_MAIL_HOOK_RESEND_SECRET
              valueFrom: {secretKeyRef: {name: pinback, key: mail-hook-resend-secret, optional: true}}
            - name: PINBACK_OIDC_CLIENT_SECRET
              valueFrom: {secretKeyRef: {name: pinback, key: oidc-client-secret, optional: true}}
            - name: PINBACK_S3_ACCESS_KEY
              valueFrom: {secretKeyRef: {name: pinback, key: s3-access-key, optional: true}}
            - name: PINBACK_S3_SECRET_KEY
              valueFrom: {secretKeyRef: {name: pinback, key: s3-secret-key, optional: true}}
            - name: PINBACK_ADMIN_PASSWORD
              valueFrom: {secretKeyRef: {name: pinback, key: admin-password}}
            - name: PINBACK_ADMIN_TOKEN
              valueFrom: {secretKeyRef: {name: pinback, key: admin-token, optional: true}}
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
          lifecycle:
            # Serves on until the ingress controller has stopped sending requests here.
            preStop: {sleep: {seconds: 5}}
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        # Uploads and exports wait here. Keep it larger than PINBACK_SPOOL_LIMIT, or the pod is evicted.
        - name: tmp
          emptyDir: {sizeLimit: 10Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: annotation-service
spec:
  selector: {app.kubernetes.io/name: annotation-service}
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: annotation-service
spec:
  maxUnavailable: 1
  # No pod is ready while Postgres is away, and that must not hold up a node's drain.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: annotation-service}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: annotation-service
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: annotation-service}
  minReplicas: 2
  maxReplicas: 5
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 80}
  behavior:
    # A JVM that has just started is busy compiling, which is no reason for yet another.
    scaleUp: {stabilizationWindowSeconds: 120}
