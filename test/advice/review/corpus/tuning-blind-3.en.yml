domains:
  jobs: Job requisitions, postings and the public careers page
  applications: Application forms, resumes and moving candidates through pipeline stages
  interviews: Interview scheduling, interviewer availability and scorecards
  offers: Offer letters, salary bands, approvals and acceptance
  sourcing: Prospects, talent pools, outreach and employee referrals

pitches:
  jobs/posting-expiry: |
    # Close stale postings
    S A posting comes off the careers page when its time is up
    M The system closes a posting 60 days after it was published.
    M The system emails the posting's recruiter 5 days before closing it.
    X Accept an application for a closed posting.
  applications/resume-upload: |
    # Resume upload
    S A candidate attaches a resume to an application
    M The form accepts a resume as a PDF or DOCX file of up to 10 MB.
    X Show a candidate's resume to anyone outside the job's hiring team.
  interviews/blind-scorecards: |
    # Independent scorecards
    S An interviewer rates a candidate without being swayed by colleagues
    M An interviewer submits the scorecard within 48 hours of the end of the interview.
    X Show an interviewer a colleague's scorecard before they have submitted their own.
    X Reveal interview ratings to the candidate.
  offers/finance-approval: |
    # Finance sign-off on offers
    S A finance approver reviews an offer before it goes out
    M A finance approver approves every offer before the candidate receives it.
    M Changing the salary on an approved offer sends it back to finance for approval.
    X Show an offer's salary to interviewers.
  sourcing/outreach-limits: |
    # Considerate outreach
    S A sourcer contacts a prospect without flooding their inbox
    M A prospect receives at most 3 outreach emails in any 30 days.
    X Send outreach to a prospect who has unsubscribed.

drafts:
  - domain: jobs
    sound: |
      # Publish a posting at a set time
      B Recruiters log in on Sunday nights just to press Publish, so that a role is live on Monday morning.
      S A recruiter schedules a finished posting
      G a draft posting with every required field filled in
      W the recruiter picks a date and time and presses Schedule
      T the posting is labelled "Scheduled" with that date and time
      M The chosen time is at least 2 hours and at most 30 days ahead.
      M The system puts the posting on the careers page within 5 minutes after the chosen time.
      X List a scheduled posting on the careers page before its time.
      S The chosen time is refused
      G the schedule dialog is open
      W the recruiter submits a time that is blank or outside the allowed range
      T the dialog shows "Pick a time between 2 hours and 30 days from now" and the posting remains a draft
      M The dialog keeps what the recruiter typed after a refusal.
      E The posting cannot be published at its time | It returns to draft and the recruiter gets an email titled "Your posting did not go live"
      N Recurring schedules — a role is rarely reposted on a fixed cycle
    gaps:
      contradiction: M A recruiter can set the publication time as little as 45 minutes ahead.
      untestable:
        [
          'the posting is labelled "Scheduled" with that date and time',
          "the recruiter comes away confident that the posting is taken care of",
        ]
      no-number: ["within 5 minutes after the chosen time", "shortly after the chosen time"]
      silent-failure:
        [
          'It returns to draft and the recruiter gets an email titled "Your posting did not go live"',
          "The attempt is abandoned and the error goes to the server log",
        ]
      pitch: M A posting published on a schedule stays open for 90 days before the system closes it.
      two-features: |
        S An admin changes the logo on the careers page
        G the admin has the branding library open
        W they choose another logo from the library
        T the careers page header shows that logo

  - domain: jobs
    sound: |
      # Ask for a new headcount
      B Requests to open a role travel by chat, and nobody can tell later who agreed to what.
      S A hiring manager files a requisition
      G a hiring manager is on the New requisition form
      W they submit a job title and a number of openings
      T the requisition appears in their department head's queue as "Awaiting decision"
      M A title has 3 to 80 characters, and openings are a whole number from 1 to 20.
      M The hiring manager may withdraw a requisition while it is awaiting a decision.
      S The department head decides
      G a requisition is awaiting a decision
      W the department head presses Approve or Decline
      T the hiring manager sees the decision and its date on the requisition
      M Only the department head can approve a requisition.
      M Any recruiter may read a requisition and its decision.
      S The form turns down bad details
      G the New requisition form is open
      W the hiring manager submits a title or a number of openings outside the limits
      T the allowed range appears in red under that field and no requisition is created
      X Clear the other field when one field is refused.
      E The department has no head on record | Submit is disabled and the form reads "Ask an admin to name your department head"
      N Chains of several approvers — each department has one budget owner today
    gaps:
      contradiction: M A senior recruiter may approve a requisition that has waited for 3 working days.
      missing-actor: M A declined requisition can be reopened once the reason for it has been reviewed.
      no-invalid-case: |
        S A hiring manager adds a budget to a requisition
        G their requisition is awaiting a decision
        W they type an annual budget and a cost-centre code and save
        T the requisition shows both values
      hidden-dependency: M The form displays the salary band that the offers team keeps for the job title.
      overloaded-story:
        [
          'T the requisition appears in their department head''s queue as "Awaiting decision"',
          "T the requisition appears in their department head's queue as \"Awaiting decision\"\nW they copy it for a second office and reorder their open requests\nT the copy is listed and the queue takes the new order\nW they add a watcher, print the requisition and archive last year's requests\nT the watcher is emailed, a print view opens and the old requests leave the list",
        ]
      no-number: M The system reminds the department head about a requisition that has been waiting for several days.

  - domain: applications
    sound: |
      # Finish an application later
      B Four in ten candidates who start the form on a phone leave before the last page and lose their answers.
      S A candidate saves a half-finished application
      G a signed-in candidate has answered at least one question
      W they tap "Save for later"
      T the application is listed under "Unfinished" with the date it will be deleted
      M The system deletes an unfinished application 14 days after its last save.
      M A candidate can hold up to 5 unfinished applications.
      X Show unfinished applications to recruiters.
      S The candidate picks up where they stopped
      G an unfinished application is in their list
      W they open it
      T the form opens on the page they left, with their saved answers in place
      M When two devices have saved the same application, the form loads the later save.
      S Saving does not go through
      G the candidate's device is offline
      W they tap "Save for later"
      T a banner says "Not saved. Check your connection and try again" and their answers stay on screen
      E The candidate tries to save a sixth application | The save is refused with "Finish or delete one of your 5 saved applications first"
      N Saving without an account — we would have no safe way to return the answers to their owner
    gaps:
      contradiction: M A candidate can come back to a saved application at any time, however long ago they left it.
      silent-failure:
        [
          'a banner says "Not saved. Check your connection and try again" and their answers stay on screen',
          "the save fails and the request is dropped",
        ]
      untestable: M Returning to a saved application feels effortless on a phone.
      pitch: M A resume attached to a saved application can be a PDF or DOCX file of up to 25 MB.
      no-number:
        [
          "can hold up to 5 unfinished applications.",
          "can hold up to 5 unfinished applications.\nM The answers saved in one application cannot exceed the maximum total size.",
        ]
      two-features: |
        S A recruiter checks how long hiring takes
        G the recruiter is on the reports page
        W they open the Time to hire tab
        T a chart shows the median days to hire for each department

  - domain: applications
    sound: |
      # Reject several candidates at once
      B A popular role draws hundreds of applicants, and turning them down one by one means many never hear back.
      S A recruiter rejects a selection
      G the recruiter has ticked candidates on one job's pipeline
      W they choose a reason from the list and confirm Reject
      T the ticked candidates move to the Rejected stage
      M One batch holds no more than 200 candidates.
      M The system sends each rejected candidate the standard rejection email 24 hours after the rejection.
      X Include the internal rejection reason in the email.
      S A recruiter takes a rejection back
      G the rejection email has yet to go out
      W the recruiter presses Undo on a candidate
      T that candidate is back in their previous stage
      M Undo cancels that candidate's pending email.
      S Part of a batch fails
      G a colleague marked one of the ticked candidates as Hired a moment ago
      W the recruiter confirms Reject
      T a notice names that candidate with the words "Already hired, not rejected"
      M The system still rejects the rest of the batch.
      E More than 200 candidates are ticked | Reject is greyed out beside the hint "Select 200 or fewer"
      E A rejection email bounces | The recruiter sees "Email undelivered" on the candidate's card
      N Automatic rejection by keyword — a person should make every rejection decision
    gaps:
      contradiction: M Each rejection email must tell the candidate which internal reason the recruiter selected.
      missing-actor: M Batches of more than 50 candidates are signed off before they take effect.
      hidden-dependency: M Rejecting a candidate frees their booked interview slots and removes the events from the interviewers' calendars.
      silent-failure:
        ['The recruiter sees "Email undelivered" on the candidate''s card', "No further delivery is attempted"]
      untestable: ["the standard rejection email", "a suitably warm and respectful rejection email"]
      overloaded-story: |
        W the recruiter then tags the remaining candidates, moves the top ones to Screening and assigns them to a colleague
        T the tags appear, the stage counts change and the colleague is notified
        W the recruiter exports the rejected list and pins a filter for it
        T a CSV file downloads and the filter appears in the sidebar

  - domain: interviews
    sound: |
      # Candidates pick their own interview slot
      B Agreeing on a time takes a coordinator five emails on average.
      S A candidate books a slot
      G the candidate has opened a booking link from a coordinator
      W they select one of the listed slots and confirm
      T the page shows the booked date, time and interviewer's name
      M A booking link works for 72 hours after the coordinator sends it.
      M The page lists only slots that start at least 24 hours from now.
      M The page gives times in the time zone of the candidate's device.
      X Book one interviewer into two overlapping interviews.
      S Someone else gets the slot first
      G another candidate booked the slot after the page loaded
      W the candidate confirms that slot
      T they read "That time was just taken" above a refreshed list
      M A failed booking leaves the link usable until it expires.
      E The link has expired | The page says "This link has expired" and gives the coordinator's email address
      E No slots remain | The page says "No times are left" and gives the coordinator's email address
      N Panel interviews — matching several interviewers needs a design of its own
    gaps:
      contradiction: M The booking link expires five days after the coordinator sends it.
      hidden-dependency:
        [
          "the page shows the booked date, time and interviewer's name",
          "the page shows the booked date and time, and the join link created by the video-call provider",
        ]
      no-number: ["that start at least 24 hours from now", "that start after the minimum notice period"]
      no-invalid-case: |
        S A candidate leaves a number for a phone interview
        G they have booked a phone interview
        W they type their phone number and press Save
        T the interviewer sees that number on the booking
      two-features: |
        S An interviewer browses the question bank
        G the interviewer is preparing for next quarter's hiring
        W they choose the topic "System design"
        T the bank lists the questions filed under that topic
      pitch: M After the interview, the booking page shows the candidate the ratings their interviewer gave.

  - domain: interviews
    sound: |
      # Hand an interview to a colleague
      B When an interviewer falls ill, the interview is usually cancelled even though a colleague could run it.
      S An interviewer asks for cover
      G the interviewer has an interview starting more than 3 hours from now
      W they pick a colleague from the list and press "Ask to cover"
      T the colleague sees the request on their Interviews page with Accept and Decline buttons
      M The list offers only interviewers who are free for the whole interview.
      M An interview has at most one open cover request.
      X Change the interview's start time as part of a handover.
      S The colleague accepts
      G a cover request is open
      W the colleague presses Accept
      T the interview moves to the colleague's schedule
      M The system emails the candidate the new interviewer's name within 10 minutes.
      S Nobody takes the request
      G a cover request is open
      W the colleague declines, or 2 hours pass with no answer
      T the request closes and the original interviewer sees "No cover found. This interview is still yours"
      M The original interviewer stays assigned until a colleague accepts.
      E The interview starts in 3 hours or less | The button is replaced by "Too late to hand over. Call your coordinator"
      N Choosing a substitute automatically — interviewers know best who can cover their topic
    gaps:
      contradiction: E The colleague is free only later that day | The handover goes ahead and the interview's start time moves to the colleague's first free hour
      untestable: ["who are free for the whole interview", "who are a good fit and not too busy"]
      missing-actor: M An accepted handover can be overruled, and a different interviewer is then chosen.
      pitch: M A covering interviewer has 5 days after the interview to submit the scorecard.
      silent-failure: E The cover request cannot be delivered to the colleague | The request is discarded
      overloaded-story:
        [
          'W they pick a colleague from the list and press "Ask to cover"',
          "W they ask a colleague to cover, mark themselves away for the week, attach their prep notes, switch the room and add a trainee to shadow\nT their week is blocked, the notes are shared, the old room is released and the trainee is invited",
        ]

  - domain: offers
    sound: |
      # Answer an offer online
      B Candidates reply to offers by email, so recruiters miss answers and lose track of deadlines.
      S A candidate accepts
      G a signed-in candidate is viewing an offer sent to them
      W they type their full name and press Accept
      T the offer reads "Accepted" with the date and time
      M The candidate has 7 days from the sending of the offer to answer it.
      M The system emails the recruiter within 15 minutes of an answer.
      X Let anyone change the terms of an accepted offer.
      S The typed name does not match
      G the candidate is viewing an open offer
      W they press Accept with a name that is empty or differs from the one on the offer
      T the page says "Type your name as it appears on the offer" and the offer stays open
      M The name check ignores letter case and extra spaces.
      S A candidate declines
      G the candidate is viewing an open offer
      W they press Decline and confirm
      T the offer reads "Declined" with the date and time
      M Only the candidate named on the offer can accept or decline it.
      M The recruiter may check the offer's status at any time.
      E The candidate opens an unanswered offer after the deadline | Both buttons are gone and the page says "This offer has lapsed. Contact your recruiter"
      N Counter-offers in the tool — negotiation works better on a call
    gaps:
      contradiction: M A recruiter may accept the offer for a candidate who said yes over the phone.
      hidden-dependency: M Acceptance becomes final when the background check comes back clear.
      no-invalid-case: |
        S A candidate gives a start date
        G the candidate has accepted the offer
        W they type the date they want to start and submit it
        T that date appears on the recruiter's hire summary
      no-number: ["within 15 minutes of an answer", "within a few minutes of an answer"]
      missing-actor: M An unanswered offer may be rescinded before its deadline.
      two-features: |
        S An agency downloads its monthly invoice
        G a staffing agency is signed in to the partner portal
        W it selects last month
        T a PDF of that month's placement fees downloads

  - domain: offers
    sound: |
      # Reusable offer letter templates
      B Recruiters copy old letters by hand, and twice this year a letter went out with the previous candidate's name in it.
      S An HR admin saves a template
      G an HR admin is in the template editor
      W they enter a name and the letter text and press Save
      T the template appears in the recruiters' template list
      M A template name is unique and 1 to 60 characters long.
      M The letter text is 1 to 20,000 characters long.
      M The editor supports three placeholders: candidate name, job title and salary.
      X Alter an existing letter when its template is edited.
      S A recruiter builds a letter from a template
      G a draft offer has a value for every placeholder
      W the recruiter chooses a template
      T the preview shows the letter with each placeholder replaced by the offer's value
      S A template is refused
      G the HR admin is in the template editor
      W they save with a duplicate name, an unknown placeholder or a field outside its length limits
      T the editor names the problem next to the field and keeps their text
      X Add a refused template to the list.
      E The offer lacks a value for a placeholder | The preview highlights the gap and says "Complete the offer to continue"
      N Translated templates — all current hiring is in English
    gaps:
      contradiction: M When an HR admin edits a template, the system rewrites all letters already made from it to match.
      pitch: M The candidate receives an offer only after a finance approver has approved it.
      untestable:
        [
          "the preview shows the letter with each placeholder replaced by the offer's value",
          "the preview shows a polished letter that looks professional",
        ]
      overloaded-story: |
        W the admin duplicates the template, renames the copy and makes it the default
        T the copy heads the list with a Default badge
        W the admin restores an earlier version, shares it with another office and deletes the unused templates
        T the old wording returns, the other office sees it and the unused templates are gone
      no-invalid-case: |
        S An HR admin gives a template a default bonus
        G a saved template is open
        W the admin keys in a bonus percentage and a payout month
        T new letters made from the template quote those figures

  - domain: sourcing
    sound: |
      # Refer a friend
      B Employees pass on names in the hallway and never learn whether anybody followed up.
      S An employee makes a referral
      G an employee has the referral form open
      W they submit a friend's name and email address
      T the friend appears under "My referrals" as "Received"
      M An employee can make up to 10 referrals in a calendar month.
      M The system credits a referral to the first employee who submitted that email address.
      M The system assigns each referral to a sourcer within 1 hour.
      X Show the sourcer's notes to the referring employee.
      S The form cannot take the referral
      G the referral form is open
      W the employee submits a blank name or a malformed email address
      T the faulty field is outlined with "Enter a name" or "Enter a valid email address"
      X Count a refused referral toward the monthly limit.
      E The friend was already referred | The form says "This person has already been referred" and creates nothing
      E The employee has used all 10 referrals this month | The form says "You can refer again on the 1st" and Submit is disabled
      N Referral bonuses — HR has yet to agree on a policy
    gaps:
      contradiction: E Two employees refer the same email address | The credit goes to whichever of them submitted it last
      hidden-dependency: M The status under "My referrals" follows the friend's pipeline stage and interview results as they change.
      missing-actor: M Referrals of close relatives are vetted and then approved or thrown out.
      silent-failure:
        [
          'The form says "This person has already been referred" and creates nothing',
          "The submission is rejected and nothing is stored",
        ]
      no-invalid-case: |
        S An employee adds a link to the friend's work
        G the friend is listed under "My referrals"
        W the employee pastes a portfolio URL and enters the friend's years of experience
        T the sourcer sees both on the referral
      pitch: M The system sends a referred prospect one outreach email a day for 7 days, or until they reply.

  - domain: sourcing
    sound: |
      # Import prospects from a spreadsheet
      B After a career fair, sourcers spend a day retyping the sign-up sheet into a talent pool.
      S A sourcer imports a list
      G the sourcer has one of their talent pools open
      W they upload a CSV file with name and email columns
      T the pool lists the new prospects under a line stating how many were added
      M A file can be up to 5 MB and hold up to 2,000 rows.
      M The import finishes within 2 minutes of the upload.
      M A sourcer can undo an import for 24 hours after it finishes, which removes the prospects it added.
      X Overwrite the details of a prospect who is already in the pool.
      S The file is unusable
      G the sourcer has one of their talent pools open
      W they upload a file that is too large, is in another format or lacks either column
      T a message says which of those is wrong and links to a sample file
      X Add any prospect from a refused file.
      E A row has no name or a malformed email address | The import skips it and the summary lists its row number and the reason
      E A row's email address is already in the pool | The import skips it and the summary marks it "Already in pool"
      N Excel workbooks — every spreadsheet program can export CSV
    gaps:
      contradiction: M The sourcer is free to reverse an import whenever they like.
      no-number:
        ["A file can be up to 5 MB and hold up to 2,000 rows.", "Files are capped in size and in number of rows."]
      hidden-dependency: M Each imported prospect's current employer and job title are filled in from a third-party profile lookup.
      two-features: |
        S A sourcer switches to dark mode
        G the sourcer is in personal settings
        W they turn on Dark theme
        T every page shows light text on a dark background
      overloaded-story:
        [
          "T the pool lists the new prospects under a line stating how many were added",
          "T the pool lists the new prospects under a line stating how many were added\nW they merge look-alike prospects and tag the rest by university\nT the merged records become one and the tags appear\nW they split the pool by city, hand half to a teammate and export the remainder\nT new pools are created, the teammate is notified and a file downloads",
        ]
      silent-failure: E The import crashes partway through | The rows added so far are rolled back
