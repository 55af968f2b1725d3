version: 3
repo_mode: two-repo-spec
team_language: en
pitches_path: pitches/
