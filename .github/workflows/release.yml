# Checks every push to main. While changesets are pending, keeps a pull request open that applies them; once that is
# merged, publishes the packages whose version is new. Releasing is off until the variable RELEASES is set to "on".
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  version:
    needs: check
    if: vars.RELEASES == 'on'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    outputs:
      pending: ${{ steps.changesets.outputs.hasChangesets }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm run setup
      - id: changesets
        uses: changesets/action@v1
        with:
          version: npm run release:version
          commit: Release the pending changes
          title: Release the pending changes
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

  # This is npm's trusted publishing: npm trades the job's identity token for a short-lived one, so no secret is stored.
  # The registry knows the workflow by this file's name.
  publish:
    needs: version
    if: needs.version.outputs.pending == 'false'
    runs-on: ubuntu-latest
    permissions:
      contents: write
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm install --global npm@11
      - name: Name this repository in each package, as its provenance requires
        run: |
          for folder in packages/*; do
            (cd "$folder" && npm pkg set repository.type=git repository.directory="$folder" \
              repository.url="git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git")
          done
      - name: Give the tags an author
        run: |
          git config user.name "github-actions[bot]"
          git config user.email "41898282+github-actions[bot]@users.noreply.github.com"
      - run: npm run release:publish
      - run: git push origin --tags
