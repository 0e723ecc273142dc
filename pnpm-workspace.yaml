packages:
  - packages/*
  - examples/*
  - bench
  - test
  - test/support/v4
