name: Readthrough
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  scenarios:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - run: npx readthrough check --format github
      - run: npx playwright install --with-deps --only-shell chromium
      - run: npx readthrough run
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: reports
          path: reports/
  review:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      # The checkout is the pull request merged into its base, which is HEAD^.
      - run: npx readthrough diff HEAD^ --format markdown > "$RUNNER_TEMP/diff.md"
      - run: cat "$RUNNER_TEMP/diff.md" >> "$GITHUB_STEP_SUMMARY"
      # A pull request from a fork may not comment, and has the job summary.
      - if: github.event.pull_request.head.repo.full_name == github.repository
        # The marker tells our comment from those of other workflows, which have the same author.
        run: |
          printf '\n%s\n' "$MARKER" >> "$RUNNER_TEMP/diff.md"
          issues="repos/$GITHUB_REPOSITORY/issues"
          ours='.[] | select(.user.login == "github-actions[bot]" and (.body | contains(env.MARKER))) | .id'
          ids=$(gh api --paginate "$issues/$NUMBER/comments" --jq "$ours")
          id=$(echo "$ids" | tail -n 1)
          if [ -n "$id" ]; then
            gh api --silent --method PATCH "$issues/comments/$id" --field "body=@$RUNNER_TEMP/diff.md"
          else
            gh api --silent "$issues/$NUMBER/comments" --field "body=@$RUNNER_TEMP/diff.md"
          fi
        env:
          GH_TOKEN: ${{ github.token }}
          MARKER: <!-- readthrough diff -->
          NUMBER: ${{ github.event.pull_request.number }}
