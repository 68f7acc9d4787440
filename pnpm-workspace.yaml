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
  - "@sveltejs/vite-plugin-svelte"
  - "@vitejs/plugin-vue"
  - "esbuild"
  - "eslint"
  - "espruino"
  - "fast-check"
  - "fastify"
  - "globals"
  - "jest"
  - "mailparser"
  - "nodemailer"
  - "pino"
  - "pino-http"
  - "pino-pretty"
  - "playwright-core"
  - "prettier"
  - "publint"
  - "rxjs"
  - "smtp-server"
  - "svelte"
  - "ts-loader"
  - "typescript-eslint"
  - "vite"
  - "vitest"
  - "vue"
  - "webpack"
