name: Configuration sources
words: config file, configuration file, environment variable, env var, .env, pyproject.toml, xdg_config_home, rc file
hints: config, precedence, override, toml, default
unless: config page
on: [command, api, job]
failures:
  - title: Invalid setting
    given: a configured value has the wrong type or cannot be parsed
    when: the system loads its settings
    outcome: the system fails before doing any work, naming the setting and where it came from
    rules:
      - keyword: must_not
        text: The system silently falls back to the default value.
rules:
  - keyword: must
    text: A command-line option overrides an environment variable, which overrides the config file, which overrides the default.
  - keyword: must_not
    text: The system prints passwords or tokens from its settings in errors or logs.
    if: password, token, secret, key, credential
edges:
  - situation: The config file is missing
    handling: The system fails if the user named that file, and otherwise uses the defaults
    if: file, toml, yaml
  - situation: A setting's name is misspelt in the file
    handling: The system warns with the unknown name and carries on
    if: file, toml, yaml
  - situation: The config file holds a relative path
    handling: The system resolves it from the folder of that file
    if: path, directory, folder
noGos: []
consider:
  - Where is the configuration looked for, in what order?
question: When two sources disagree, how does the user find out which one won?
