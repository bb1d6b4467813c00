version: "2"
linters:
  default: standard
  enable: [bodyclose, depguard, errorlint, gocritic, misspell, nilerr, revive, rowserrcheck, sqlclosecheck, unconvert, unparam]
  settings:
    revive:
      rules:
        - name: context-as-argument
        - name: indent-error-flow
        - name: receiver-naming
        - name: redefines-builtin-id
        - name: superfluous-else
        - name: var-naming
    depguard:
      rules:
        domain:
          files: ["${base-path}/domain/**", "!$test"]
          deny:
            - {pkg: github.com/surgeline/surgeline/sync, desc: domain imports nothing of ours}
            - {pkg: github.com/surgeline/surgeline/server, desc: domain imports nothing of ours}
            - {pkg: github.com/surgeline/surgeline/migrations, desc: domain imports nothing of ours}
            - {pkg: github.com/surgeline/surgeline/pwa, desc: domain imports nothing of ours}
            - {pkg: os, desc: domain does no I/O}
            - {pkg: net, desc: domain does no I/O}
            - {pkg: database/sql, desc: domain does no I/O}
        sync:
          files: ["${base-path}/sync/**"]
          deny:
            - {pkg: github.com/surgeline/surgeline/server, desc: sync imports only domain and migrations}
            - {pkg: github.com/surgeline/surgeline/pwa, desc: sync imports only domain and migrations}
        sync-outside-store:
          files: ["${base-path}/sync/**", "!${base-path}/sync/internal/store/**"]
          deny:
            - {pkg: modernc.org/sqlite, desc: only sync/internal/store knows the database}
            - {pkg: github.com/pressly/goose, desc: only sync/internal/store knows the database}
            - {pkg: github.com/surgeline/surgeline/migrations, desc: only sync/internal/store knows the database}
        everywhere:
          files: ["$all"]
          deny:
            - {pkg: unsafe, desc: no target here is worth it}
        server:
          files: ["${base-path}/server/**"]
          deny:
            - {pkg: github.com/surgeline/surgeline/migrations, desc: server reaches the database through sync}
        server-root:
          files: ["${base-path}/server/*.go"]
          list-mode: strict
          allow:
            - context
            - net
            - github.com/surgeline/surgeline/domain$
            - github.com/surgeline/surgeline/server/account$
            - github.com/surgeline/surgeline/server/agency$
            - github.com/surgeline/surgeline/server/edge$
            - github.com/surgeline/surgeline/server/internal/router$
        server-api:
          files: ["${base-path}/server/internal/api/**", "${base-path}/server/internal/throttle/**", "!$test"]
          deny:
            - {pkg: github.com/surgeline/surgeline/server/internal/api/, desc: only the router imports a noun}
            - {pkg: github.com/surgeline/surgeline/server/internal/router, desc: the router imports the handlers}
            - {pkg: github.com/surgeline/surgeline/server/agency, desc: a noun takes only the parts that it uses}
        server-test-support:
          files: ["${base-path}/server/**", "!$test"]
          deny:
            - {pkg: github.com/surgeline/surgeline/server/internal/apitest, desc: only tests import apitest}
  exclusions:
    presets: [std-error-handling]
    paths: [node_modules]
    rules:
      # These tests misspell on purpose, to check the suggestions.
      - {path: domain/plan/.*_test\.go, linters: [misspell]}
formatters:
  enable: [gofmt, goimports]
  exclusions:
    paths: [node_modules]
