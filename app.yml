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
  merge_queues: read # report on a merge queue's commits
  metadata: read # see who has write access

default_events:
  - issues
  - issue_comment
  - pull_request
  - pull_request_review # a command in a review's body
  - pull_request_review_comment # a command on a line
  - check_run # the check's re-run button
  - check_suite # "Re-run all checks"
  - merge_group # a required check that never reports would block a merge queue
  - push # a mended setting lets a waiting interview go on, and a merged pitch may fail an open pull request
