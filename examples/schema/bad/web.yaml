name: web
port: 80
storage:
  kind: cloud
  path: /var/web
