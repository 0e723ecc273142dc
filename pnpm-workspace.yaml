packages:
  - packages/*
  - examples/*
  - bench
  - test
  - test/v4
