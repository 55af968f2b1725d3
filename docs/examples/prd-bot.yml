# Save as .github/workflows/prd-bot.yml in the repository that holds your pitches.
name: prd-bot

on:
  issues:
    types: [labeled, unlabeled, edited, closed, reopened, unlocked]
  issue_comment:
    types: [created, edited, deleted]
  pull_request:
    types: [opened, synchronize, reopened, closed]
  pull_request_review:
    types: [submitted, edited]
  pull_request_review_comment:
    types: [created, edited, deleted]
  merge_group:
  # A merged pitch may fail an open pull request, and a mended setting lets a waiting interview go on.
  push:
    paths: ["**.md", .immutable-prd/**, .github/workflows/prd-bot.yml]
  # Running it by hand answers whatever a failed run left.
  workflow_dispatch:

permissions:
  issues: write
  contents: write
  pull-requests: write
  checks: write

jobs:
  respond:
    # A fork's run may not report a check, so there the job takes the check's name and its verdict.
    name: >-
      ${{ github.event_name == 'pull_request' && github.event.action != 'closed'
      && github.event.pull_request.head.repo.id != github.event.repository.id && 'prd-bot' || 'respond' }}
    # Only what may concern the bot starts a runner.
    if: >-
      contains(fromJSON('["pull_request", "pull_request_target", "merge_group", "workflow_dispatch", "schedule"]'), github.event_name)
      || (github.event_name == 'push' && github.ref_name == github.event.repository.default_branch)
      || (github.event_name == 'issues' && (
      github.event.label.name == 'prd'
      || (!github.event.label && contains(github.event.issue.labels.*.name, 'prd'))))
      || (github.event_name == 'issue_comment' && github.event.sender.type != 'Bot' && (
      contains(github.event.issue.labels.*.name, 'prd')
      || contains(github.event.comment.body, '/prd')
      || (github.event.issue.pull_request && github.event.issue.user.type == 'Bot' && contains(github.event.comment.body, '@'))
      || contains(github.event.issue.body, 'prd-bot-pull')))
      || (startsWith(github.event_name, 'pull_request_review') && github.event.sender.type != 'Bot'
      && startsWith(github.event.pull_request.head.ref, 'prd-bot/'))
    # An issue and its pull request are one conversation, and an expression cannot pair them, so all interviews
    # share a group. A run that only checks has a group of its own.
    concurrency:
      group: >-
        prd-bot-${{ github.event.merge_group.head_sha
        || (contains(fromJSON('["opened", "synchronize"]'), github.event.action) && github.event.pull_request.number)
        || 'interviews' }}
      queue: max
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: YOUR-ORG/prd-bot@v0.1.0 # a release of your copy of this project
        with:
          state-secret: ${{ secrets.PRD_BOT_STATE_SECRET }}
