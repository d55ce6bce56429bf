name: mailer
port: 2525
owner: post@example.com
---
name: indexer
port: 9200
storage:
  kind: cloud
  bucket: index
