packages:
  - apps/*
  - packages/*
  - services/*
  - bench
  - tests

# Every native module that we use ships its binary, so no package needs to run code to be installed.
ignoreScripts: true
