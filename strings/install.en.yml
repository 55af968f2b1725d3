refused:
  workflow_permission: |
    ### I am missing a permission
    GitHub said: {cause}

    An administrator needs to give my token write access to contents, issues and pull requests, under `permissions:` in the workflow file that runs me. Then send `/prd resume`. No answer is lost.
  workflow_pulls: |
    ### GitHub Actions may not open pull requests here
    An administrator needs to turn on **Allow GitHub Actions to create and approve pull requests**, under Settings → Actions → General → Workflow permissions. If it is greyed out, the organisation must allow it first.

    Then send `/prd resume`. No answer is lost.

register:
  open: There is no app yet. Open {url} to register one.
  saved: The app's credentials are in .env. Starting as that app.
  title: Register prd-bot
  question: Which organisation owns the repository that will hold your pitches?
  next: Continue
  why: The app is private, so it can be installed only on the account that owns it.
  personal: The repository is on my personal account.
  server: The app will be registered on {webUrl}. For another server, such as Enterprise Server, set GITHUB_API_URL and start again.
  bad_owner: Give the organisation's name as it is in its address on GitHub, such as acme-corp.
  for_organisation: The app will belong to {owner} on {webUrl}, and get its webhooks at {webhookUrl}. You must be an owner of that organisation, or manage its apps.
  for_person: The app will belong to you on {webUrl}, and get its webhooks at {webhookUrl}. It cannot be installed on an organisation's repository.
  submit: Register on GitHub
  back: Choose another owner
  stale: This registration was not started by this run of the server.
  failed: "No credentials were saved. If GitHub has already made the app, delete it there, and then start again. The cause: {cause}"

# An entry's first line is what was found, and its second the mend.
doctor:
  usage: |
    Usage: prd-bot doctor [owner/name] [--language en|ko]

    Checks what "prd-bot serve" would run with, and says how to mend what is wrong: the credentials, permissions, events
    and webhook, Redis, the model, and the label and settings of the repository that you name. It reads the same
    variables and .env, changes nothing on GitHub, and exits with 1 if something must be mended.
  summary: "To mend: {failure}. Warnings: {warning}."
  unchecked: |
    Could not be checked. {cause}
    Mend what is listed above, or try again if GitHub is having trouble.
  variables:
    name: Variables
    bad: |
      {cause}
      Correct that in the environment or in .env. Nothing else was checked.
  credentials:
    name: Credentials
    ok: GitHub knows the app as {slug}.
    none: |
      APP_ID and PRIVATE_KEY are not set.
      Run this in the folder that holds .env, or register an app with "prd-bot serve".
    bad: "{cause}"
    refused: |
      {apiUrl} does not accept them. {cause}
      Check that APP_ID and PRIVATE_KEY are of the same app, that the key was not deleted, that GITHUB_API_URL is that app's server, and that this machine's clock is right.
    unreachable: |
      {apiUrl} did not answer as GitHub's API does. {cause}
      Check the network and GITHUB_API_URL, which for Enterprise Server ends in /api/v3. For a private certificate authority, set NODE_EXTRA_CA_CERTS.
    weak_secret: |
      WEBHOOK_SECRET is not set, or is a placeholder, so anyone could forge a webhook.
      Make one with "openssl rand -hex 32", and set it here and at {url}
  app:
    name: App
    skipped: Permissions, events, the webhook and the repository need working credentials.
  permissions:
    name: Permissions
    ok: The app has all that app.yml lists.
    lacked: |
      The app lacks {lacked}.
      Grant that at {url} and have each installation's owner accept it. app.yml says what each is for.
  events:
    name: Events
    ok: The app is subscribed to all that app.yml lists.
    lacked: |
      The app is not subscribed to {lacked}.
      Tick them under "Subscribe to events" at {url} (an event shows once its permission is granted). app.yml says what each is for.
  installations:
    name: Installations
    ok: Installed on {accounts}.
    none: |
      The app is installed nowhere.
      Install it at {url}
    suspended: |
      The installation on {account} is suspended.
      Unsuspend it at {url}
    behind: |
      {account} has not yet accepted {lacked}.
      An owner can review the request at {url}
  webhook:
    name: Webhook
    ok: GitHub sends events to {address}
    none: |
      The app has no webhook address, so replies wait for the sweep.
      At {url} tick "Active", and set the webhook URL to your server's address followed by {path}
    elsewhere: |
      GitHub sends events to {address} and not to {wanted}
      Set the webhook URL at {url} or, if it is right, correct PUBLIC_URL or WEBHOOK_PROXY_URL.
    unheard_relay: |
      GitHub sends events to a relay that the server does not listen to.
      Set WEBHOOK_PROXY_URL={address}
    no_secret: |
      GitHub has no webhook secret, so the server refuses every event.
      Enter the value of WEBHOOK_SECRET at {url}
    delivered: The last event arrived, at {time}.
    no_delivery: |
      GitHub has sent no event lately.
      Check that "Active" is ticked at {url} and comment on an issue. Then run this again.
    refused: |
      The server refused the last event, at {time}: {status}
      WEBHOOK_SECRET is probably not the secret at {url} so set both to the same value, and redeliver the event under "Advanced".
    undelivered: |
      The last event did not arrive, at {time}: {status}
      Start the server, and let GitHub reach it through your proxy and firewall. Then redeliver the event at {url}/advanced
  repository:
    name: Repository
    ok: The app is installed on {url}
    unnamed: To check one, run "prd-bot doctor owner/name".
    not_installed: |
      The app is not installed on {name}, or that is not its name.
      Add it to the app's repositories at {url}
    foreign: |
      The app is not installed on {name}. It belongs to {appOwner}, and a private app can be installed only there.
      Transfer it to {owner} under "Advanced" in its settings, or register one for {owner}. Then install it at {url}
    archived: |
      It is archived.
      Unarchive it at {url}
    no_issues: |
      Issues are turned off, and interviews are held in them.
      Turn them on under "Features" at {url}
    no_pulls: |
      Pull requests are turned off.
      Turn them on under "Features" at {url}
    rules: |
      A ruleset may keep the bot from writing to its branches: {blocking}.
      Unless the app may bypass it, add the app to its bypass list, or exclude prd-bot/**/* from it. The rulesets are at {url}
  label:
    name: Label
    ok: The label "{label}" exists.
    missing: |
      There is no label "{label}", which is what starts an interview.
      Create it at {url}
  settings:
    name: Settings
    ok: "Pitches are kept in {folder}/. Pitches: {pitches}. Domains: {domains}."
    inferred: "There is no config, so pitches are kept in {folder}/. Pitches: {pitches}. Domains: {domains}."
    empty: |
      The repository has no commit for a pull request to start from.
      Add any file, such as a README.
    broken: |
      {cause}
      Correct that on {branch}. Interviews wait until then.
    elsewhere: |
      This repository keeps its pitches elsewhere: {where}
      Install the app on that repository, and hold interviews there.
    notice: "{notice}"
  redis:
    name: Redis
    ok: It takes writes.
    unset: REDIS_URL is not set, which is right for one replica.
    bad: |
      {cause}
      Check its host, port and password, and use rediss:// for TLS. One replica can do without it.
  model:
    name: Model
    ok: "{id} answers."
    unset: MODEL is not set, so the built-in rules are used.
    bad: |
      {cause}
      docs/model.md lists the settings. Unset MODEL to use the built-in rules.
