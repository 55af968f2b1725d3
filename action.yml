name: prd-bot
description: Interviews you in an issue and opens a draft pull request with an append-only PRD.
branding:
  icon: file-text
  color: purple

inputs:
  token:
    description: The token to comment, commit and open pull requests with.
    default: ${{ github.token }}
  state-secret:
    description: Comma-separated keys that sign the interview's state. The first signs, any verifies.
  bot-login:
    description: The login that the token's comments carry. Asked of GitHub when left out.
  model:
    description: An optional language model, as anthropic/<id>, openai/<id> or compatible/<id>.
  model-api-key:
    description: The model provider's key.
  model-base-url:
    description: The address of an OpenAI-compatible server.

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 24
    # Also builds. No token or key reaches this step.
    - run: npm ci --include=dev --no-audit --no-fund
      shell: bash
      working-directory: ${{ github.action_path }}
    - run: node dist/cli/main.js action
      shell: bash
      working-directory: ${{ github.action_path }}
      env:
        GITHUB_TOKEN: ${{ inputs.token }}
        STATE_SECRET: ${{ inputs.state-secret }}
        BOT_LOGIN: ${{ inputs.bot-login }}
        MODEL: ${{ inputs.model }}
        MODEL_API_KEY: ${{ inputs.model-api-key }}
        MODEL_BASE_URL: ${{ inputs.model-base-url }}
