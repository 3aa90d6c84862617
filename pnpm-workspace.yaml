packages:
  - packages/*
  - apps/*
  - tools/*

publicHoistPattern:
  - "@backlot/*"
