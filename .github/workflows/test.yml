name: Test
on:
  push:
    branches: [main]
  pull_request:
  # The hosts' next versions change without us.
  schedule:
    - cron: '17 4 * * 1'
permissions:
  contents: read
defaults:
  run:
    shell: bash
jobs:
  all:
    name: All tests on Node ${{ matrix.node }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        node: ['20.19', '22', '24']
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: npm ci --ignore-scripts
      - run: npx playwright install --with-deps chromium
      - run: npm test

  systems:
    name: ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci --ignore-scripts
      - run: npx playwright install chromium
      - run: mkdir "$RUNNER_TEMP/my tests" && npm pack --pack-destination "$RUNNER_TEMP"
      - run: npx vitest run --project unit --project in-browser
      # The repository has baselines only for Chromium on Linux.
      - run: node dist/cli.js run --tags 'not @pixels'
      - name: Every command, in a folder with a space in its name
        working-directory: ${{ runner.temp }}/my tests
        run: |
          echo '{ "private": true }' > package.json
          npm install --save-dev ../readthrough-*.tgz
          npx playwright install chromium
          node "$GITHUB_WORKSPACE/field/platforms/every-command.js"

  browsers:
    name: ${{ matrix.browser }}
    runs-on: ubuntu-latest
    timeout-minutes: 40
    strategy:
      fail-fast: false
      matrix:
        browser: [firefox, webkit]
    env:
      BROWSER_NAME: ${{ matrix.browser }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci --ignore-scripts && npm run build
      - run: npx playwright install --with-deps chromium "$BROWSER_NAME"
      - run: TEST_BROWSER="$BROWSER_NAME" npx vitest run test/in-page test/scenarios/timing.test.ts
      - if: ${{ !cancelled() }}
        run: READTHROUGH_BROWSER="$BROWSER_NAME" node dist/cli.js run --tags 'not @pixels'

  hosts:
    name: The hosts' ${{ matrix.versions }} versions
    runs-on: ubuntu-latest
    timeout-minutes: 30
    continue-on-error: ${{ matrix.versions == 'next' }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - versions: oldest
            packages: '@playwright/test@1.66.0 @cucumber/cucumber@12.0.0 playwright-bdd@9.2.0'
          - versions: next
            packages: '@playwright/test@next @cucumber/cucumber@latest playwright-bdd@latest'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci --ignore-scripts
      - run: npm install --no-save --ignore-scripts --legacy-peer-deps ${{ matrix.packages }}
      - run: npx playwright install --with-deps chromium
      - run: npx vitest run test/hosts test/page test/run test/in-page/engine
