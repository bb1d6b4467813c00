# Litestream 0.5 copies each commit to a replica, about once a second. backup.md says how to run it and how to restore.
# The replica does not hold keys.json, and cannot be read without it.

dbs:
  - path: /var/lib/surgeline/data/surgeline.db
    replica:
      # Choose a place that outlives this server: a folder on another machine's disk, or
      # s3://BUCKET/surgeline with LITESTREAM_ACCESS_KEY_ID and LITESTREAM_SECRET_ACCESS_KEY set.
      url: file:///mnt/replica/surgeline
      sync-interval: 1s

# A restore can go back three days, as far as the phones can resend. Erased text stays in the replica a day more than that.
snapshot:
  interval: 24h
  retention: 72h
