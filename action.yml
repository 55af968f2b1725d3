name: prd-bot
description: Interviews you in an issue and opens a draft pull request with an append-only PRD.
branding:
  icon: file-text
  color: purple

inputs:
  token:
    description: The token to comment, commit and open pull requests with.
    default: ${{ github.token }}
  checks-token:
    description: Reports the check when `token` may not. Only an app's token or the workflow's may.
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
  model-max-tokens:
    description: The most tokens that one answer of the model may take.
  model-context-tokens:
    description: The model's context window, in tokens.
  model-interview-tokens:
    description: The most tokens that one interview may spend.
  model-timeout-seconds:
    description: How long to wait for the model's answer.
  model-effort:
    description: How hard a reasoning model should think.

runs:
  # For a commit of main, which holds no build. A release has the bundle, and runs it with none of these steps.
  using: composite
  steps:
    - uses: actions/setup-node@v7
      with:
        node-version: 24
        package-manager-cache: false
    # hashFiles() sees only the workspace, and a branch's name does not say which commit this is.
    - id: sources
      name: Hash the sources
      run: |
        digest=$(find action.yml package.json package-lock.json tsconfig.json corpus profiles scripts src strings -type f -print0 |
          LC_ALL=C sort -z | xargs -0 openssl dgst -sha256 -r | openssl dgst -sha256 -r)
        echo "key=prd-bot-${digest%% *}" >> "$GITHUB_OUTPUT"
      shell: bash
      working-directory: ${{ github.action_path }}
    - id: cache
      uses: actions/cache/restore@v6
      with:
        path: ${{ runner.temp }}/prd-bot
        key: ${{ steps.sources.outputs.key }}
    # No token or key reaches this step.
    - if: steps.cache.outputs.cache-hit != 'true'
      name: Build the bundle
      run: |
        echo "::notice title=prd-bot::No cached build was found, so this run is slow. A run started by an issue or a comment may not save one: use a release, or run this workflow once by hand."
        npm ci --include=dev --ignore-scripts --no-audit --no-fund
        npm run bundle
        cp -R bundle/. "$RUNNER_TEMP/prd-bot"
      shell: bash
      working-directory: ${{ github.action_path }}
    # Saved now, so that the build is kept even if the turn fails.
    - if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v6
      with:
        path: ${{ runner.temp }}/prd-bot
        key: ${{ steps.sources.outputs.key }}
    - id: run
      name: Handle the event
      run: node "$RUNNER_TEMP/prd-bot/dist/cli/action-main.js"
      shell: bash
      env:
        INPUT_TOKEN: ${{ inputs.token }}
        INPUT_CHECKS_TOKEN: ${{ inputs.checks-token }}
        INPUT_STATE_SECRET: ${{ inputs.state-secret }}
        INPUT_BOT_LOGIN: ${{ inputs.bot-login }}
        INPUT_MODEL: ${{ inputs.model }}
        INPUT_MODEL_API_KEY: ${{ inputs.model-api-key }}
        INPUT_MODEL_BASE_URL: ${{ inputs.model-base-url }}
        INPUT_MODEL_MAX_TOKENS: ${{ inputs.model-max-tokens }}
        INPUT_MODEL_CONTEXT_TOKENS: ${{ inputs.model-context-tokens }}
        INPUT_MODEL_INTERVIEW_TOKENS: ${{ inputs.model-interview-tokens }}
        INPUT_MODEL_TIMEOUT_SECONDS: ${{ inputs.model-timeout-seconds }}
        INPUT_MODEL_EFFORT: ${{ inputs.model-effort }}
