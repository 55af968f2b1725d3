# Save as .github/workflows/prd-bot.yml in the repository that holds your pitches.
name: prd-bot

on:
  issues:
    types: [labeled, unlabeled, closed, reopened, unlocked]
  issue_comment:
    types: [created, edited, deleted]
  # Unlike pull_request, this may report a check on a fork's pull request. Never check out that pull request here.
  pull_request_target:
    types: [opened, synchronize, reopened, closed]
  push:
    paths: [.immutable-prd/**]
  # Running it by hand answers whatever a failed run left.
  workflow_dispatch:

permissions:
  issues: write
  contents: write
  pull-requests: write
  checks: write

jobs:
  respond:
    if: >-
      !startsWith(github.event_name, 'issue')
      || github.event.label.name == 'prd'
      || (github.event_name == 'issues' && !github.event.label && contains(github.event.issue.labels.*.name, 'prd'))
      || (github.event_name == 'issue_comment' && github.event.sender.type != 'Bot' && (
      contains(github.event.issue.labels.*.name, 'prd')
      || contains(github.event.comment.body, '/prd')
      || contains(github.event.issue.body, 'prd-bot-pull')))
    # An issue and its pull request are one conversation, and an expression cannot pair them, so all interviews
    # share a group. A run that only checks a pull request has a group of its own.
    concurrency:
      group: >-
        prd-bot-${{ contains(fromJSON('["opened", "synchronize"]'), github.event.action)
        && github.event.pull_request.number || 'interviews' }}
      queue: max
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: YOUR-ORG/prd-bot@main # where you keep this project; a commit id is safer than a branch
        with:
          state-secret: ${{ secrets.PRD_BOT_STATE_SECRET }}
