demo:
  usage: |
    Usage: prd-bot demo [options]

    Runs the bot against an emulated GitHub on this machine. Needs no account, key or network.
    Uses a language model if MODEL is set.

      --language <en|ko>  Language of the page and of the example repository (default: en)
      --repo <folder>     Use a copy of your own spec repository; the folder is never written to
      --play              Play an example interview in the terminal, then exit
      --port <number>     Port of the page (default: 3030, or any free port if that is taken)
  model: Using the language model {model}. The interview is sent to its server.
  ready: |
    The demo is running at {url}
    Nothing is saved. Press Ctrl+C to stop.
  error:
    language: 'There is no language "{language}". Give --language one of: {known}.'
    port: '"{port}" is not a port. Give --port a number from 0 to 65535.'
    port_taken: Port {port} is in use. Give --port another number, or leave it out.
    no_packages: The demo's packages are not installed. The Docker image leaves them out, and so does npm's --omit=optional. In a clone of this project, run "npm ci --include=optional && npm run demo".
    no_folder: There is no folder at {folder}. Give --repo the root of your spec repository.
    too_many_files: "{folder} holds more than {limit} Markdown, YAML and text files. Copy .immutable-prd/ and the pitches folder somewhere else, and give that to --repo."
    unreadable: "{folder} could not be read ({cause}). Check its permissions, or leave --repo out."
  play:
    finished: The draft pull request is open, after {replies} replies.
    unfinished: The example's answers did not lead to a pull request in this repository. Run the demo without --play to answer the questions yourself.
  page:
    notice: Demo on an emulated GitHub. Nothing is saved.
    home: Back to the repository
    not_found: There is no such page in the demo.
    foreign: The demo answers only its own pages. Open the address that it printed.
    too_long: That text is too long. Go back and shorten it.
    failed: The demo could not do that ({cause}). Go back and try again.
  home:
    heading: Write a PRD by answering questions
    intro: Open an issue and the bot interviews you in its comments, then opens a draft pull request. Keep the example to be offered an answer at each step, or describe a feature of your own.
    new_issue: New issue
    title: Title
    body: Description
    open: Open issue
    needs_title: An issue needs a title.
    issues: Issues
    files: Files in this repository
  thread:
    open: Open
    bot: bot
    no_body: _No description._
    working: The bot is working on its answer…
    reply: Your reply
    comment: Comment
    send_example: Send this example answer
  pull:
    name: "Pull request #{number}"
    draft: Draft
    diff: Files changed
    rendered: As it will read
