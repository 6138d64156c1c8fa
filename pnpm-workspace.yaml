packages:
  - packages/*
  - tools/*

catalog:
  "@types/node": ^20.19.0
  esbuild: ^0.27.7
  fast-check: 4.11.1
  tsup: 8.5.1
  tsx: ^4.23.16
  typescript: 5.9.3
  vite: 8.4.4
  vitest: 4.1.12

# Without this, an install that has no terminal can abort.
confirmModulesPurge: false
engineStrict: true
