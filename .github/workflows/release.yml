# Tags a commit that holds only the Action's bundle. No branch leads to it, so main stays free of build output.
name: release

on: workflow_dispatch

permissions: {}

concurrency: release

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm ci --ignore-scripts --no-audit --no-fund
      - run: npm run bundle
      - name: Hold an interview with the bundle alone
        run: npm run bench:action
      # It has no parent, or it would delete workflow files, which a workflow's token may not touch.
      - id: commit
        name: Commit the bundle
        run: |
          tag="v$(node -p 'require("./package.json").version')"
          export GIT_INDEX_FILE="$RUNNER_TEMP/release-index"
          git -C bundle --git-dir=../.git --work-tree=. add --all --force
          git config user.name "github-actions[bot]"
          git config user.email "41898282+github-actions[bot]@users.noreply.github.com"
          git tag "$tag" "$(git commit-tree "$(git write-tree)" -m "Release $tag, built from $GITHUB_SHA")"
          echo "tag=$tag" >> "$GITHUB_OUTPUT"
      # GitHub refuses a tag that exists, so raise the version in package.json first.
      - name: Publish it
        run: |
          gh auth setup-git
          git push origin "refs/tags/$TAG"
          gh release create "$TAG" --verify-tag --title "$TAG" \
            --notes "The Action, built from $GITHUB_SHA. In a workflow: \`uses: $GITHUB_REPOSITORY@$(git rev-parse "$TAG") # $TAG\`"
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ steps.commit.outputs.tag }}
