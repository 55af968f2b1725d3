name: ci

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        # The oldest that package.json allows, and the one that the image and the Action run on.
        node: ["20.19", "24"]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      # The runner has Chromium. With Redis too, .ci/run installs neither: Ubuntu's Chromium is a snap.
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq redis-server
      - run: .ci/run
