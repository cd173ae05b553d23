# While changesets are waiting, keeps a pull request open that applies them. Merging it publishes.
name: Release

on:
  workflow_run:
    workflows: [Test]
    branches: [main]
    types: [completed]

concurrency: release

permissions:
  contents: write
  pull-requests: write

jobs:
  release:
    if: github.event.workflow_run.conclusion == 'success' && github.event.workflow_run.event == 'push' && github.event.workflow_run.head_sha == github.sha
    runs-on: ubuntu-latest
    env:
      # Without this secret, versions are still proposed but nothing is published.
      CAN_PUBLISH: ${{ secrets.NPM_TOKEN != '' }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm run setup
      - uses: changesets/action@v1
        with:
          title: Release the changed packages
          commit: Release the changed packages
          version: npm run changeset -- version
          publish: ${{ env.CAN_PUBLISH == 'true' && 'npm run changeset -- publish' || '' }}
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
