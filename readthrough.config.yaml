baseURL: http://127.0.0.1:${env.DEMO_PORT}
webServer:
  command: npm run --silent demo
  url: http://127.0.0.1:${env.DEMO_PORT}/api/state
  env: { PORT: '${env.DEMO_PORT}' }
mail: { port: 2525 }

# The demo's accounts are public. A real project keeps its secrets in .env or in CI.
variables:
  DEMO_PORT: 4173
  CARRIER: Post
  CUSTOMER_PASSWORD: 'oolong & "scones" <4>'
  STAFF_PASSWORD: first-flush-42
  STAFF_KEY: JBSWY3DPEHPK3PXP
  LEE_KEY: KRSXG5CTMVRXEZLU

environments:
  running: # the demo is up already
    webServer: false

roles:
  customer:
    signIn:
      - I sign in as "ada" with "${secret.CUSTOMER_PASSWORD}"
      - I should be on the "Shop" page
  staff:
    signIn:
      - I send a POST request to "/api/sessions" with "${data.accounts.staff}"
      - the response status should be 201

hooks:
  - tags: '@office'
    before:
      - I am signed in as "staff"
  - tags: '@quiet-console'
    after:
      - there should be no console errors

suites:
  smoke: { tags: '@smoke' }
  integration: { tags: '@either-way', mocks: false, retries: 1 }
