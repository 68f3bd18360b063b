packages:
  - apps/*
  - packages/*
  - services/*
  - bench
  - scripts
  - tests

# Every native module that we use ships its binary, so no package needs to run code to be installed.
ignoreScripts: true

# The last tsdown for Node 20 comes with a Rolldown that confuses the names in bundled CommonJS. It gets Vite's.
overrides:
  tsdown>rolldown: 1.5.1
  # Swagger UI depends on Scarf only to report each installation to its makers.
  swagger-ui-dist>@scarf/scarf: "-"
