# Model-written and model-labelled. The checks were tuned on it.
domains:
  ci: Pipelines, runs, runners, build logs and artifacts
  tokens: Personal and service API tokens, their scopes and lifetimes
  webhooks: Endpoints, event subscriptions and deliveries to customers' servers
  cli: The forge command line, its sign-in, settings and output
  billing: Plans, credit balances, spending limits and invoices

pitches:
  ci/log-retention: |
    # Build log retention
    S A developer reads the log of an old run
    M The platform keeps a build log for 30 days after its run ends.
    M Only an organization admin may delete a build log.
    X Print the value of a pipeline secret in a build log.
  tokens/token-lifetime: |
    # Tokens that expire
    S A developer creates a personal token with an end date
    M Every personal token expires at most 90 days after it is created.
    M The platform emails the owner 7 days before a token expires.
    X Show a token's full value again after the screen that created it.
  webhooks/automatic-retries: |
    # Automatic retries for deliveries
    S An integrator's server is down when an event fires
    M The platform retries a failed delivery up to 5 times.
    M A delivery counts as failed when the endpoint gives no 2xx answer within 10 seconds.
    X Send a delivery to a plain HTTP address.
  cli/browser-sign-in: |
    # Sign in from the terminal
    S A developer signs in to the CLI through the browser
    M The CLI stores sign-in credentials only in the operating system's keychain.
    M The CLI ends a session after 12 hours without a command.
    X Accept a password as a command-line argument.
  billing/spending-limit: |
    # Monthly spending limit
    S A billing owner caps what the organization spends
    M Only the billing owner may change the monthly spending limit.
    M The platform emails the billing owner when spending reaches 80% of the limit.
    X Charge an organization more than its monthly spending limit.

drafts:
  - domain: ci
    sound: |
      # Stop jobs that hang
      B A hung job holds its runner until somebody notices, and last month that blocked the queue on eleven mornings.
      S A maintainer sets a time limit on a job
      G a maintainer has a job's settings open
      W they enter 45 minutes and save
      T the settings page reads "Stops after 45 minutes"
      M The time limit is a whole number of minutes from 1 to 120.
      M The runner applies a limit of 60 minutes to a job that has none of its own.
      S A job outlasts its limit
      G a job with a 45-minute limit is running
      W the 45th minute ends
      T the run page marks the job "Timed out after 45 minutes" and names the step it was on
      M The runner gives a timed-out job 30 seconds to clean up before killing it.
      X Count time spent waiting in the queue toward the limit.
      E The limit entered is empty, fractional or out of range | The form keeps the old limit and says "Enter a whole number from 1 to 120".
      E The limit changes while the job is running | The running job keeps the limit it started with.
      N Limits on single steps — a job-level limit would have caught all eleven incidents.
    gaps:
      contradiction: |
        M A maintainer may set a job's time limit as high as 3 hours.
      no-number: ["30 seconds to clean up", "a short grace period to clean up"]
      untestable:
        [
          'the settings page reads "Stops after 45 minutes"',
          "the settings page leaves them confident that the job is under control",
        ]
      pitch: |
        M The platform keeps the build log of a timed-out run for 90 days after the run ends.
      two-features: |
        S A developer puts a status badge in the README
        G a project has a public pipeline
        W the developer clicks "Copy badge"
        T the clipboard holds the Markdown for the project's passing or failing badge
      missing-actor: |
        M A job that times out three runs in a row is reviewed and its exemption is approved or refused.

  - domain: ci
    sound: |
      # Approval before a production deploy
      B Any merge to main ships straight to production today. Two customers in regulated industries need a second person to sign off first.
      S A release manager lets a deploy through
      G a run is paused at the production gate
      W a release manager clicks Approve
      T the deploy job starts, with the approver's name and the time shown beside it
      M Only release managers may approve a production deploy.
      M Any project member may view a waiting deploy and its list of commits.
      X Accept an approval from the person who started the run.
      S Nobody approves in time
      G a run has waited at the gate for 24 hours
      W its author opens the run
      T they see "Approval expired, nothing was deployed" and a Run again button
      M The pipeline cancels a deploy that has waited 24 hours without approval.
      M The pipeline records each approval in the run's timeline.
      E Two release managers approve at the same moment | The deploy starts once, and the later one sees "Already approved by" with the other's name.
      N Requiring several approvers — neither customer asked for more than one.
    gaps:
      contradiction: |
        M The on-call developer may approve a production deploy without being a release manager.
      missing-actor: |
        M The release manager role is granted and taken away on request.
      silent-failure: |
        S The approval cannot be saved
        G a release manager has clicked Approve
        W writing the approval fails
        T the approval is discarded
      hidden-dependency: |
        M The gate opens only while the organization's latest invoice is paid and its credit balance is above zero.
      overloaded-story: |
        S A release manager handles release day
        G four deploys are waiting
        W they approve one, reject another, hand the third to a colleague, reorder the queue and freeze the weekend
        T the first ships, the second closes, the colleague gets a task, the queue changes order, a freeze banner appears and a summary is exported
      no-invalid-case: |
        S A release manager approves for later
        G a run is paused at the production gate
        W the release manager types a start date and time and confirms
        T the run shows that date and time as its planned start

  - domain: ci
    sound: |
      # Download build artifacts
      B Testers rebuild branches on their laptops because the binaries from a run vanish with the runner.
      S A tester fetches a build
      G a run has finished and saved app.zip
      W a project member clicks app.zip on the run page
      T the browser downloads a file whose SHA-256 matches the one listed beside the link
      M The platform deletes an artifact 14 days after its run ends.
      M The run page lists every artifact with its name, size and checksum.
      X Serve an artifact to anyone outside the project.
      S An artifact is too large to keep
      G a job produced a 700 MB file
      W the runner tries to save it
      T the run page shows "Not saved: 700 MB is over the 500 MB limit" beside the file's name
      M The runner refuses any single artifact above 500 MB.
      M One run holds at most 2 GB of artifacts in total.
      E A member follows a link to a deleted artifact | The page says "This artifact expired" and gives the date.
      E A file would take the run past 2 GB | The runner skips it, and the run page names it under "Not saved: run is full".
      N Browsing inside archives — testers install the whole build anyway.
    gaps:
      contradiction: |
        M A project member can download the artifacts of any past run at any time, however old the run is.
      no-number:
        [
          "The runner refuses any single artifact above 500 MB.",
          "The runner refuses any single artifact above 500 MB and slows down a member who downloads too many in a row.",
        ]
      silent-failure:
        [
          'the run page shows "Not saved: 700 MB is over the 500 MB limit" beside the file''s name',
          "the upload fails and the runner moves on",
        ]
      hidden-dependency: |
        M An artifact's link appears only after an outside malware scanner has returned a clean verdict.
      pitch: |
        M Any project member may delete a run's build log together with its artifacts.
      untestable: |
        M The artifact list stays tidy and easy to scan.

  - domain: tokens
    sound: |
      # Revoke a leaked token
      B A developer who pastes a token somewhere public has to write to support, and the token keeps working until support answers.
      S An owner revokes a token
      G a developer is looking at their own token list
      W they choose Revoke on a token and confirm
      T the token moves to the Revoked tab, stamped with the time
      M The API rejects a revoked token within 60 seconds of the confirmation.
      M The confirmation dialog shows the token's name and when it was last used.
      X Bring a revoked token back into use.
      S A script calls with a revoked token
      G a token was revoked five minutes ago
      W a script sends a request with it
      T the caller gets a 401 with the message "This token was revoked" and the date
      M The platform keeps a revoked token's entry in the list for 180 days.
      X Reveal the owner's name or email in the 401 response.
      E The revocation cannot be saved | The dialog stays open and says "This token is still active. Try again."
      N Revoking every token at once — that belongs with account recovery.
    gaps:
      contradiction: |
        E The owner revoked the wrong token | They click Restore and the same token works again.
      no-number: ["within 60 seconds of the confirmation", "soon after the confirmation"]
      missing-actor: |
        M Tokens belonging to someone who has left the company are identified and revoked.
      pitch:
        [
          "shows the token's name and when it was last used",
          "shows the token's name, its full value and when it was last used",
        ]
      two-features: |
        S A developer changes their profile picture
        G a developer is on the profile page
        W they pick one of the built-in avatars
        T that avatar appears next to their comments
      hidden-dependency: |
        M Each revocation goes out as a signed event to the organization's subscribed webhook endpoints, using their delivery queue.

  - domain: tokens
    sound: |
      # Tie a service token to known networks
      B A stolen service token works from anywhere. Security teams want it to be useless outside their own networks.
      S An admin adds an allowed range
      G an organization admin has a service token open
      W they enter 203.0.113.0/24 and save
      T the range appears under "Allowed networks"
      M The API checks the caller's address against the list on every request.
      M A token carries no more than 20 ranges.
      M Only organization admins may edit the list; other members may read it.
      S A request comes from somewhere else
      G a token allows only 203.0.113.0/24
      W a client uses it from 198.51.100.7
      T the client receives a 403 saying "198.51.100.7 is not allowed for this token"
      M The platform writes the caller's address to the token's history for every refused request.
      X Include the allowed ranges in a refusal.
      E The text is not valid CIDR, or would be the 21st range | The form saves nothing and says which of the two is the problem.
      E An admin removes the last range | After a warning that says so, the token works from any address.
      N Restricting by country — location lookups are wrong too often for VPN users.
    gaps:
      contradiction: |
        X Store the address of a caller whose request was refused.
      no-invalid-case:
        [
          "E The text is not valid CIDR, or would be the 21st range | The form saves nothing and says which of the two is the problem.\n",
          "",
        ]
      untestable:
        [
          'the client receives a 403 saying "198.51.100.7 is not allowed for this token"',
          "the client receives a suitably helpful refusal",
        ]
      no-number: |
        M The API locks a token for a while after several refused requests.
      overloaded-story: |
        S An admin tidies up after an office move
        G the company has a new network
        W the admin removes the old ranges, copies the new ones to every token, renames the tokens, narrows their scopes and transfers them to another team
        T the old office is refused, the new one is allowed, the names change, write access ends, the team is notified and a report downloads

  - domain: tokens
    sound: |
      # Rotate a service token without downtime
      B Replacing a service token breaks every client until the new value is rolled out, so teams put it off for years.
      S An admin rotates a token
      G a service token is active
      W an organization admin clicks Rotate
      T a new value appears once, next to the time at which the old one will stop working
      M The API keeps accepting the old value for 48 hours after a rotation.
      M The new value has exactly the scopes of the old one.
      M The token page shows how many requests used the old value in the past hour.
      S A client misses the changeover
      G the overlap has ended
      W a client sends the old value
      T it gets a 401 reading "This token was rotated; use the new value"
      X Keep more than two values of one token valid at once.
      E An admin clicks Rotate during an overlap | Nothing changes, and the page says "Rotation in progress" with its end time.
      E The platform cannot generate a new value | The current one stays valid and the admin sees "Rotation failed, nothing changed".
      N Rotation on a schedule — clients have no way yet to pick up a new value themselves.
    gaps:
      contradiction: |
        M The old value stops working one day after the rotation.
      silent-failure:
        [
          'The current one stays valid and the admin sees "Rotation failed, nothing changed".',
          "The rotation is abandoned.",
        ]
      no-invalid-case: |
        S An admin chooses where the changeover reminder goes
        G a rotation has just begun
        W the admin types an email address and saves
        T the token page lists that address as the reminder's recipient
      hidden-dependency: |
        M On rotation, the new value replaces the old one in every CI pipeline's secret store, and queued runs restart with it.
      missing-actor: |
        M Rotation of a token with write scope must be signed off beforehand.
      pitch: |
        M A week before a token expires, the platform sends its owner an email.

  - domain: webhooks
    sound: |
      # Send a test event
      B Integrators push empty commits just to find out whether their endpoint is wired up.
      S An integrator checks a new endpoint
      G a project has a saved endpoint
      W a project admin clicks "Send test"
      T the page shows the endpoint's status code and its response time in milliseconds
      M Only project admins may send a test event.
      M Every project member may read past test results.
      M The platform marks each test payload with "test": true.
      X Put real project data in a test payload.
      S The endpoint cannot be reached
      G the endpoint's host name does not resolve
      W a project admin sends a test
      T the page says "Could not find this host" and offers a link to edit the address
      M The platform allows 6 tests per endpoint per minute.
      E An admin sends a seventh test within a minute | The button is disabled and counts down the seconds until the next one.
      E The response body is longer than 4 KB | The page shows the first 4 KB, labelled "Truncated".
      N Hand-written payloads — a fixed sample is enough to prove the connection.
    gaps:
      contradiction:
        [
          "Every project member may read past test results.",
          "Every project member may read past test results and fire a test event of their own.",
        ]
      untestable: |
        M The sample payload looks realistic enough to be useful.
      silent-failure:
        [
          'the page says "Could not find this host" and offers a link to edit the address',
          "the lookup fails and the test is dropped",
        ]
      pitch: |
        M The platform waits 30 seconds for a 2xx answer before it counts a delivery as failed.
      two-features: |
        S An admin archives a finished project
        G a project has had no commits for a year
        W a project admin clicks Archive
        T the project leaves the dashboard and is listed under Archived
      no-invalid-case: |
        S An integrator adds a header to the test
        G the test panel is open
        W a project admin types a header name and value and sends the test
        T the request carries that header

  - domain: webhooks
    sound: |
      # Replay missed deliveries
      B After an outage on their side, customers ask support to resend events, about forty times a month.
      S An integrator replays a stretch of time
      G an endpoint was down from 02:00 to 05:00 yesterday
      W a project admin enters that period and clicks Replay
      T each event that failed in the period is sent again and appears in the history as "Replayed"
      M An admin can replay an event for 7 days after it first fired.
      M One replay covers at most 1,000 events.
      M The platform sends replayed events oldest first, at up to 10 a second.
      X Change an event's id or body when replaying it.
      S The endpoint is still down
      G a replay is under way
      W 20 deliveries in a row fail
      T the replay stops, and the admin sees "Stopped: your endpoint is still failing" with the number left to send
      M The platform runs one replay per endpoint at a time and disables Replay until it ends.
      E The period is reversed, starts over 7 days ago or holds over 1,000 events | Nothing is sent, and the form names the limit that was broken.
      E No event failed in the period | The form says "Nothing to replay".
      N Replaying to a different endpoint — it could expose events to a server that never subscribed.
    gaps:
      contradiction: |
        M Admins are free to replay any event whenever they like, back to the day the endpoint was created.
      no-number: ["20 deliveries in a row fail", "a lot of deliveries in a row fail"]
      hidden-dependency: |
        M Each replayed event is paid for out of the organization's credit balance at its plan's current rate.
      overloaded-story: |
        S An integrator recovers from an outage
        G an endpoint has been down all night
        W the admin changes its address, rolls its secret, unsubscribes two event types, replays the night and exports the history
        T the address updates, the old secret dies, those events stop, the backlog arrives, a CSV downloads and the team gets an email
      missing-actor: |
        M A replay that has stopped is investigated and then either resumed or written off.
      untestable: |
        M A replay goes easy on the customer's server.

  - domain: cli
    sound: |
      # Named profiles
      B Consultants who work for several organizations pass --org to every command and sometimes forget.
      S A developer saves a profile
      G the CLI is installed
      W they run forge profile add acme --org acme-inc
      T the CLI prints "Saved profile acme" and exits with 0
      M A profile name has 1 to 32 characters, all lowercase letters, digits or hyphens.
      M The CLI keeps up to 50 profiles on a machine.
      X Overwrite an existing profile.
      S A developer switches profile
      G a profile called acme exists
      W they run forge profile use acme
      T the CLI prints "Now using acme (acme-inc)"
      M A --profile flag wins over the active profile for that one command.
      S The profile does not exist
      G there is no profile called acne
      W they run forge profile use acne
      T the CLI prints "No profile named acne", lists the saved names and exits with 1
      X Switch to a different profile when the named one is missing.
      E The name is malformed or taken, the organization is unknown, or 50 profiles exist | The CLI saves nothing, prints which it was and exits with 1.
      N Syncing profiles between machines — they sit in one file that people can copy.
    gaps:
      contradiction: |
        E The profile named in the command is missing | The CLI switches to the default profile and prints its name.
      pitch: |
        M The CLI writes each profile's sign-in credentials to the profiles file in the home directory.
      no-number:
        [
          "keeps up to 50 profiles on a machine.",
          "keeps up to 50 profiles on a machine and removes those that have gone unused for a long time.",
        ]
      two-features: |
        S A developer reports a bug from the terminal
        G the CLI has just crashed
        W they run forge bug
        T the browser opens a bug form with the CLI version filled in
      silent-failure: |
        E The profiles file cannot be written | The save fails.
      untestable: ['the CLI prints "Now using acme (acme-inc)"', "the switch feels seamless"]

  - domain: cli
    sound: |
      # Update the CLI in place
      B A third of support tickets come from versions more than a year old, because updating means finding the installer again.
      S A developer updates
      G version 2.3 is installed and 2.5 is the newest on our release server
      W they run forge update
      T the CLI prints "Updated 2.3 to 2.5"
      M The CLI verifies the signature of a download before it replaces itself.
      M The CLI keeps the previous binary on disk for 14 days after an update.
      X Install an update unless the developer has run forge update.
      S The download is damaged
      G the downloaded file does not match its signature
      W the CLI verifies it
      T the developer sees "Update failed verification; you are still on 2.3" and the exit code is 1
      M The CLI looks for a newer version at most once every 24 hours, apart from when forge update runs.
      X Print an update notice when output is piped.
      E The release server does not answer forge update within 15 seconds | The CLI prints "Could not reach the release server" and changes nothing.
      E The newest version is already installed | The CLI prints "Already up to date" and exits with 0.
      N Beta channels — there is only one release line today.
    gaps:
      contradiction: |
        M The CLI must install security updates by itself at start-up, with no command from the developer.
      no-invalid-case: |
        S A developer picks a version
        G a team has standardized on one release
        W the developer types a version number after forge update --to
        T the CLI installs that version and prints its number
      silent-failure:
        ['The CLI prints "Could not reach the release server" and changes nothing.', "The update is given up."]
      missing-actor: |
        M A faulty release is withdrawn once the decision has been confirmed.
      overloaded-story: |
        S A developer refreshes a whole machine
        G the CLI is a year old
        W they update it, migrate the settings, upgrade each plugin, reinstall shell completion and clear the cache
        T the version changes, the settings are rewritten, the plugins reload, completion works, disk space is freed and the changelog opens
      hidden-dependency: |
        M The update prints its release notes in the developer's language, fetched from an online translation service.

  - domain: billing
    sound: |
      # Buy prepaid credits
      B Some finance teams prefer one purchase a quarter to a bill that varies. Payment goes through Stripe, which billing already uses for monthly charges.
      S A billing owner tops up
      G the organization has a saved card and a balance of $20
      W the billing owner enters $200 and confirms
      T the billing page shows a balance of $220
      M A purchase is a whole-dollar amount from $10 to $5,000.
      M Credits expire 12 months after purchase.
      M The platform spends the oldest credits first.
      S The card is declined
      G the saved card has expired
      W the billing owner confirms a purchase
      T they see "Your card was declined and no credits were added" with a link to change the card
      X Add credits before Stripe confirms the charge.
      X Charge twice for one confirmation.
      E The amount is not a whole number in range, or would pass the monthly spending limit | Confirm stays disabled and the field shows the amounts allowed.
      E Stripe gives no answer within 30 seconds | The page lists the purchase as "Pending" until Stripe confirms or declines it.
      N Automatic top-ups — the teams asking for this want no surprise charges.
    gaps:
      contradiction: |
        M Purchased credits stay usable for two years.
      pitch: |
        M Any organization admin may raise the monthly spending limit from the purchase screen.
      missing-actor: |
        M Refunds of unused credits are approved case by case.
      no-invalid-case: |
        S A billing owner redeems a voucher
        G they received a credit voucher at a conference
        W they type its code and click Redeem
        T the balance rises by the voucher's value
      two-features: |
        S A member turns on dark mode
        G the dashboard is in the light theme
        W the member chooses Dark in the account menu
        T every page uses the dark theme
      no-number: |
        M The billing page shows a warning banner when the balance gets low.

  - domain: billing
    sound: |
      # Correct the details on an invoice
      B Customers' accountants bounce invoices that carry the wrong company name, and support reissues each one by hand.
      S A billing owner fixes the company name
      G an invoice was issued ten days ago
      W the billing owner enters the right name and saves
      T a corrected invoice with a new number appears above the original, which is labelled "Replaced"
      M Only the billing owner may correct an invoice.
      M Organization admins may download both the original and the correction.
      M The platform accepts corrections for 60 days after the original was issued.
      X Alter amounts or tax in a correction.
      S The invoice is too old
      G an invoice was issued 75 days ago
      W the billing owner clicks Correct
      T the page says "Invoices can be corrected for 60 days" and shows the date that period ended
      M The platform keeps replaced invoices for 7 years.
      E The name is blank or longer than 120 characters | The form saves nothing and says "Enter a name of 1 to 120 characters".
      E The corrected PDF cannot be produced | The original stays in force and the page says "Correction failed, try again".
      N Changing the billing country — it changes the tax owed and needs a credit note.
    gaps:
      contradiction: |
        M An organization admin may also correct the name on an invoice.
      untestable: |
        M A corrected invoice looks professional and satisfies most accountants.
      no-invalid-case:
        [
          "E The name is blank or longer than 120 characters | The form saves nothing and says \"Enter a name of 1 to 120 characters\".\n",
          "",
        ]
      hidden-dependency: |
        M The new name takes effect once an external company register has confirmed it.
      overloaded-story: |
        S A billing owner closes the year
        G twelve invoices have been issued
        W they correct two, dispute one, merge the rest into a statement, swap the card and move to annual billing
        T two corrections appear, a dispute opens, a statement downloads, the old card is removed, the plan changes and a prorated charge is made
