version: 3
repo_mode: two-repo-spec
team_language: ko
pitches_path: pitches/
