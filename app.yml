# The GitHub App's manifest. It is read once, at registration: later changes are made on the app's settings page.
name: prd-bot
description: Interviews you in an issue and opens a draft pull request with an append-only PRD.
public: false

hook_attributes:
  # `prd-bot serve` puts the server's address in front.
  url: /api/github/webhooks

default_permissions:
  issues: write # ask questions
  contents: write # read pitches, commit to the bot's own branch
  pull_requests: write # open the draft
  checks: write # report on pull requests
  metadata: read # see who has write access

default_events:
  - issues
  - issue_comment
  - pull_request
  - push # a mended setting lets a waiting interview go on, and a merged pitch may fail an open pull request
