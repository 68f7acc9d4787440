packages:
  - packages/*
  - tools/test-kit

# Every native part that we use ships prebuilt, so no dependency needs to run a script.
onlyBuiltDependencies: []

autoInstallPeers: false
confirmModulesPurge: false

# The test kit is used from all over the repository.
publicHoistPattern:
  - "@arethetypeswrong/cli"
  - "@eslint/js"
  - "@opentelemetry/*"
  - "esbuild"
  - "eslint"
  - "espruino"
  - "fast-check"
  - "fastify"
  - "globals"
  - "mailparser"
  - "nodemailer"
  - "pino-pretty"
  - "playwright-core"
  - "prettier"
  - "publint"
  - "rxjs"
  - "smtp-server"
  - "ts-loader"
  - "typescript-eslint"
  - "vite"
  - "vitest"
  - "webpack"
