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
          files: ["**/domain/**", "!$test"]
          deny:
            - {pkg: github.com/surgeline/surgeline/sync, desc: domain imports nothing of ours}
            - {pkg: github.com/surgeline/surgeline/server, desc: domain imports nothing of ours}
            - {pkg: github.com/surgeline/surgeline/migrations, desc: domain imports nothing of ours}
            - {pkg: github.com/surgeline/surgeline/pwa, desc: domain imports nothing of ours}
            - {pkg: os, desc: domain does no I/O}
            - {pkg: net, desc: domain does no I/O}
            - {pkg: database/sql, desc: domain does no I/O}
        sync:
          files: ["**/sync/**"]
          deny:
            - {pkg: github.com/surgeline/surgeline/server, desc: sync imports only domain and migrations}
            - {pkg: github.com/surgeline/surgeline/pwa, desc: sync imports only domain and migrations}
        server:
          files: ["**/server/**"]
          deny:
            - {pkg: github.com/surgeline/surgeline/migrations, desc: server reaches the database through sync}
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
