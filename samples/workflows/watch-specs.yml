# Copy to .github/workflows. Each week it refreshes the specs that the code cites, makes the safe fixes, and opens a pull request whose
# body lists what changed. Whoever reviews it adapts the code and runs `webspec review . --accept` on that branch.
# A spec whose text is still the bundled one gets no copy in the repository.
#
# The repository has to allow Actions to open pull requests. Under Settings > Actions > General > Workflow permissions, turn on
# "Allow GitHub Actions to create and approve pull requests". An organization may have to allow that first.
name: Watch specs

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

jobs:
  watch:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0 # review and --fix ask git blame

      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: "10.0.x"

      - name: Install
        run: dotnet tool install --global WebSpec.Tool

      # Status 1 only says that there is something to read.
      - name: Update, report and fix
        id: watch
        run: |
          webspec update --cited . --only-changed --history
          status=0
          webspec review . --format markdown --output "$RUNNER_TEMP/review.md" || status=$?
          test "$status" -le 1
          echo "status=$status" >> "$GITHUB_OUTPUT"
          webspec check . --fix || test $? = 1

      - name: Open a pull request
        if: steps.watch.outputs.status == '1'
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          branch="webspec/$(date +%F)"
          git switch --create "$branch"
          git add --all
          git -c user.name=github-actions -c user.email=github-actions@github.com commit --allow-empty --message "Update the cited specs"
          git push origin "$branch"
          gh pr create --head "$branch" --title "The cited specs have changed" --body-file "$RUNNER_TEMP/review.md"
