# Model-written and model-labelled. The checks were tuned on it.
domains:
  catalogue: Courses, lessons, prerequisites and search
  enrolment: Signing up for a course, class sizes, waiting lists and withdrawal
  assessment: Quizzes, assignments, marks and certificates
  forum: Discussion threads, moderation and direct messages
  payments: Course fees, instalments, vouchers, invoices and refunds

pitches:
  enrolment/class-size: |
    # Small classes
    S A learner joins a class
    M A class has at most 30 learners.
    M A learner can withdraw with a full refund for 14 days.
    X Enrol a learner who has not passed the prerequisite.
  assessment/marks: |
    # Who sets marks
    S A tutor marks an assignment
    M Only the course tutor can change a mark.
    M The system keeps submitted work for 3 years.
    X Show a learner's marks to other learners.
  forum/safety: |
    # A safe forum
    S A moderator hides a post
    M A moderator reviews every reported post within 24 hours.
    X Reveal who reported a post.
    X Let a suspended learner send direct messages.
  payments/refunds: |
    # Refunds
    S A learner is refunded
    M The system refunds only to the original payment method.
    M A finance officer approves every refund above $200.
    X Store a card's security code.

drafts:
  - domain: assessment
    sound: |
      # Ask for a deadline extension
      B Tutors get about 60 extension requests a term by email and lose track of them.
      S A learner asks for more time
      G a learner is viewing an open assignment
      W they enter a number of days and a reason and press Ask
      T the assignment shows "Extension requested"
      M An extension is 1 to 7 days.
      M The tutor grants or refuses the request within 48 hours, and the app shows the learner the answer.
      M A learner can ask once per assignment.
      X Accept a request after the assignment is due.
      S The request is refused
      G the request form is open
      W the learner submits no reason or a number outside 1 to 7
      T the form marks the field and states the rule
      E The tutor does not answer in time | The system alerts the course lead and tells the learner
      E The request cannot be saved | The form shows "Not sent" and keeps the text
      N Extensions for quizzes — they are timed
    gaps:
      contradiction: M A learner can be given up to three weeks of extra time.
      contradiction 2: E The due date passed yesterday | The form takes the request as usual
      pitch: M A teaching assistant can lower the mark of work handed in under an extension.
      missing-actor: M Requests that cite illness must be backed up and verified.
      no-number: ["within 48 hours", "in a timely fashion"]
      silent-failure:
        ['The form shows "Not sent" and keeps the text', "The form is cleared and the error goes to our tracker"]
      untestable: M Asking for help should not feel embarrassing.

  - domain: forum
    sound: |
      # Edit a post
      B Learners delete and repost to fix a typo, and the replies are lost.
      S A learner edits their post
      G a learner is viewing their own post
      W they change the text and press Save
      T the post shows the new text and the label "Edited"
      M A learner can edit a post for 30 minutes after posting.
      M A post is at most 5,000 characters long.
      M Only a moderator can see earlier versions.
      X Notify the thread's followers of an edit.
      S The edit is refused
      G the editor is open
      W the learner submits empty or overlong text
      T the editor shows the limit and keeps the text
      E The post was hidden by a moderator | The editor refuses and tells the learner why
      N Editing other people's posts — moderators hide instead
    gaps:
      contradiction: M Authors are free to revise what they wrote at any time.
      contradiction 2: M Anyone in the class can open the history and read the earlier versions.
      pitch: M When a reported post is edited, its author is told which learner reported it.
      hidden-dependency: M Editing a graded post sends it back for new marks and holds up the certificate.
      no-number: ["at most 5,000 characters long", "of a manageable length"]
      overloaded-story:
        [
          "they change the text and press Save",
          "they edit the text, move the thread, invite a classmate, mute a tag and export the discussion",
        ]
      two-features: |
        S A learner sets a profile banner
        G a learner is on their profile
        W they choose a picture of a landscape
        T the banner appears above their bio

  - domain: enrolment
    sound: |
      # Move to a later class
      B People who fall behind drop out instead of joining the next intake.
      S A learner defers
      G an enrolled learner is on the course page
      W they pick a later class and press Move
      T the course page shows the new start date
      M A learner can move at most 2 times per course.
      M A learner can move until the end of week 3.
      M The system holds the new seat for 24 hours while the learner confirms.
      X Charge for a move.
      X Delete the learner's finished lessons.
      S The move is refused
      G the later class is full
      W the learner presses Move
      T the page shows "This class is full" and the next one with room
      E The move cannot be saved | The page shows "You are still in your old class"
      N Moving to another course — that is a new enrolment
    gaps:
      contradiction: M The seat is released if the learner has not confirmed after 3 days.
      contradiction 2: E The learner moves a second time | The system charges a $25 fee
      pitch: M A deferring learner gets a seat even in a class that already has 30 learners.
      pitch 2: M After a move, the learner can withdraw with a full refund for another 6 weeks.
      missing-actor: ["The system holds the new seat for 24 hours", "The new seat is to be earmarked for 24 hours"]
      no-invalid-case: M The learner types the date on which they expect to come back.
      hidden-dependency: M The remaining instalments are rescheduled to start with the new class.
      silent-failure: ['The page shows "You are still in your old class"', "The system rolls the move back"]

  - domain: payments
    sound: |
      # Company pays for a seat
      B Employers ask for invoices by email, and each takes us 20 minutes.
      S A learner bills their employer
      G a learner is at checkout
      W they enter the employer's billing email and press Send invoice
      T the page shows the invoice number and its due date
      M The employer has 30 days to pay.
      M The system sends 1 reminder, 5 days before the due date.
      M A finance officer cancels an unpaid invoice within 2 working days of the due date and tells the learner.
      X Change the amount on an invoice that has been sent.
      S The address is refused
      G the invoice form is open
      W the learner submits a malformed address
      T the form shows "Check the address"
      E The invoice email bounces | The app shows the learner "We could not reach your employer"
      N Purchase orders — handled by sales
    gaps:
      contradiction: M Payment is due within two weeks of the invoice date.
      contradiction 2: M A finance officer can adjust the amount of a sent invoice at any time.
      pitch: M If the learner withdraws, the employer's money is refunded as vouchers.
      hidden-dependency: M The system validates the employer's VAT number with the European Commission's VIES service.
      untestable: M The invoice looks professional enough for a large company.
      no-invalid-case: M The learner also enters the company's tax number and cost centre.
      missing-actor: M Overdue invoices are chased by phone.

  - domain: catalogue
    sound: |
      # Download lessons
      B A third of learners study on trains with no signal.
      S A learner downloads a lesson
      G an enrolled learner is viewing a lesson in the app
      W they press Download
      T the lesson shows a tick and its size
      M A learner can keep up to 20 lessons on a device.
      M A download expires after 30 days, and the app warns the learner 3 days before.
      M The app downloads only over Wi-Fi.
      X Let a learner copy a video out of the app.
      S The download fails
      G the device is out of space
      W the learner presses Download
      T the app shows how much space is needed
      E The connection drops | The app shows "Paused" and resumes when it is back
      N Desktop downloads — few ask
    gaps:
      contradiction: M Downloaded lessons stay playable forever.
      contradiction 2: E There is no Wi-Fi | The app downloads over mobile data instead
      no-number: ["up to 20 lessons", "a good few lessons"]
      silent-failure: ["the app shows how much space is needed", "the download stops and the partial file is removed"]
      untestable: ["the lesson shows a tick and its size", "the learner is confident that the lesson is ready"]
      overloaded-story:
        ["S A learner downloads a lesson", "S A learner downloads a lesson, rates the course and messages the tutor"]
      two-features: |
        S A tutor previews their public page
        G a tutor has written a biography
        W they press Preview
        T the page opens as a visitor would see it
