# Model-written and model-labelled. The outline format is described in test/advice/fixtures.ts.
domains:
  visits: Appointments and waiting lists
  pharmacy: Prescriptions and medicine stock
  records: Test results and medical history
  billing: Invoices, insurance and payments
  messaging: Chat between patients and staff
pitches:
  visits/cancelling: |
    # Cancelling a visit
    S Cancel
    M Patients can cancel free of charge up to 24 hours before the visit.
    M The app sends a reminder 2 days before each appointment.
  pharmacy/collection: |
    # Collecting medicine
    S Collect
    M The pharmacy holds a prepared prescription for 7 days.
    X A patient orders a controlled drug through the app.
  records/release: |
    # Releasing results
    S Release
    X The app shows an abnormal result before a doctor has seen it.
    M The app keeps test results for 10 years.
  billing/reminders: |
    # Unpaid invoices
    S Remind
    M An invoice is due 30 days after the visit.
  messaging/replies: |
    # Replies
    S Reply
    M A nurse answers each chat within 4 working hours.
    M A chat attachment can be up to 5 MB.
drafts:
  - domain: visits
    sound: |
      # Waiting list offers
      B Cancelled appointments stay empty while other patients wait 3 weeks.
      S Offer a freed appointment
      G a patient first on Dr Lee's waiting list
      W another patient cancels
      T the first patient gets a text with the time and an Accept link
      M The app holds the offer for 2 hours.
      M The app offers an appointment to one patient at a time.
      H The app sends offers only between 08:00 and 20:00.
      S Offer has lapsed
      G an offer that was not accepted in 2 hours
      W the patient opens the link
      T the page says the time has gone and that they keep their place
      M The app passes the offer to the next patient on the list.
      E The text cannot be delivered | The app emails the offer and flags the number for reception
      E The list is empty | The time goes back on public booking
      N Priority by medical need — a doctor has to judge that
    gaps:
      untestable:
        [the first patient gets a text with the time and an Accept link, the gap in the diary is put to good use]
      no-number: [for 2 hours., for a limited period.]
      missing-actor: M Patients who decline twice are taken off the list after a phone call.
      silent-failure: [The app emails the offer and flags the number for reception, Skip to the next patient]
      no-invalid-case: M The patient enters the earliest date they can come.
      contradiction: M An offer is held for 30 minutes.
      pitch: M The app sends a reminder 1 day before the appointment.
      hidden-dependency: M The app skips patients whose insurance has run out.
      two-features: "S Rate the doctor\nG a patient who has just left the clinic\nW they tap a star\nT the rating is added to the doctor's average\nM Ratings are anonymous."
      overloaded-story: "W the patient accepts\nT their old appointment is released\nW they ask for an interpreter\nT an interpreter is requested"
  - domain: pharmacy
    sound: |
      # Repeat prescriptions
      B Reception takes 80 calls a day from patients who only need the same medicine again.
      S Request a repeat
      G a patient with a repeat prescription
      W they select the medicine and tap Request
      T the request shows as "With your doctor"
      M The prescribing doctor approves or declines a request within 2 working days.
      M Patients can request a repeat from 10 days before their supply ends.
      X The app accepts a second request while one is open.
      S Doctor declines
      G an open request
      W the doctor declines it
      T the patient is shown the doctor's reason
      M The app records the doctor's name and the time.
      E The medicine is discontinued | The Request button is replaced by the clinic's phone number
      E The connection is lost on sending | The request stays as a draft with a "Not sent" label
      N Home delivery — no courier contract yet
    gaps:
      untestable: ['the request shows as "With your doctor"', the patient knows they are in safe hands]
      no-number: [from 10 days before their supply ends, when their supply is nearly used up]
      missing-actor: M The dose is double-checked before the medicine is dispensed.
      silent-failure: E The pharmacy's system is unreachable | Queue the request and retry overnight
      no-invalid-case:
        [they select the medicine and tap Request, they type how many tablets they have left and tap Request]
      contradiction: M The app accepts a second request while one is open.
      pitch: M The pharmacy holds prepared prescriptions for 14 days.
      hidden-dependency: M The app attaches the latest test results to the request.
      two-features: "S Find parking\nG a visitor driving to the clinic\nW they open Directions\nT a map marks the free spaces\nM The map refreshes every 5 minutes."
      overloaded-story:
        [
          they select the medicine and tap Request,
          "they select the medicine, change the dose, choose a branch, confirm their allergies and tap Request",
        ]
  - domain: records
    sound: |
      # Download test results
      B Patients who change clinic wait 2 weeks for a paper copy of their results.
      S Download as PDF
      G a patient with released results
      W they tap Download
      T a PDF of the selected results is saved to their device
      M The PDF carries the patient's name and date of birth on every page.
      M The app produces the PDF within 10 seconds.
      X The PDF includes the doctor's private notes.
      S PDF cannot be made
      G the file cannot be generated
      W the patient taps Download
      T an error appears with a Try again button
      M The app keeps the patient's selection.
      E More than 200 results are selected | The app splits them over several files of 200
      N Sending straight to another clinic — needs a data agreement
    gaps:
      untestable: M The PDF is laid out in a way patients can follow.
      no-number: [within 10 seconds, fast enough that nobody gives up]
      missing-actor: M Downloads for children under 16 must be authorised.
      silent-failure: [an error appears with a Try again button, the job fails and the temporary file is cleaned up]
      no-invalid-case: [they tap Download, they enter a date range and tap Download]
      contradiction: M The doctor's private notes are included in the PDF.
      pitch: M The app keeps test results for 10 years.
      hidden-dependency: M The app adds a copying fee to the patient's next invoice.
      two-features: "S Log blood pressure\nG a patient with a home monitor\nW they pair it over Bluetooth\nT readings are plotted on a chart\nM The chart covers 90 days."
      overloaded-story: "A the download is written to the audit trail\nA the doctor is told\nA a copy goes to the patient's inbox\nA the results are marked as read\nA a survey opens"
  - domain: messaging
    sound: |
      # Photos in chat
      B Nurses call patients in just to look at a rash.
      S Send a photo
      G a patient in an open chat
      W they attach a photo
      T the photo appears in the chat for both sides
      M The app strips location data from each photo.
      M A patient can attach up to 3 photos to one message.
      S Wrong file type
      G a patient who picked a video
      W they attach it
      T the app rejects it with the message "Photos only"
      X The app uploads a rejected file.
      S Withdraw a photo
      G a photo sent less than 5 minutes ago
      W the patient taps Withdraw
      T the photo is replaced by "Photo withdrawn"
      M The app erases the file within 1 hour.
      E Camera access is denied | The app explains how to allow it in Settings
      N Video calls — a separate project
    gaps:
      untestable: M Photos are sharp enough to be useful.
      no-number: [up to 3 photos, only a small number of photos]
      missing-actor: M Offensive photos are reported and removed.
      silent-failure: [The app explains how to allow it in Settings, The attempt is ignored]
      no-invalid-case: M The patient writes a caption for each photo.
      contradiction: M One message can carry 5 photos.
      pitch: M Attachments in a chat can be up to 20 MB.
      hidden-dependency: M The app files each photo in the patient's medical history.
      two-features: "S Out-of-office hours\nG a nurse going on leave\nW she sets her dates away\nT her queue moves to a colleague\nM Leave lasts at most 30 days."
      overloaded-story: [they attach a photo, "they take a photo, crop it, circle the area, and then send it"]
  - domain: billing
    sound: |
      # Pay in instalments
      B One in 8 invoices above 300 euros is paid late.
      S Start a plan
      G a patient with an invoice above 300 euros
      W they choose 3 monthly instalments
      T the three dates and amounts are listed
      A the first instalment is charged
      M The app charges no interest.
      M The app emails a receipt after each instalment.
      M The app emails a notice 3 days before each instalment.
      S Instalment fails
      G a card that has expired
      W an instalment falls due
      T the patient gets an email asking for a new card
      M The app retries after 3 days.
      M The app ends the plan after 2 failed retries.
      E The patient pays the rest early | The remaining dates are cancelled
      N Credit checks — we are not a lender
  - domain: visits
    sound: |
      # Self check-in
      B The queue at reception reaches 15 minutes on Monday mornings.
      S Check in at the kiosk
      G a patient with an appointment today
      W they enter their date of birth and surname
      T the kiosk shows their room and place in the queue
      M The kiosk clears the screen after 20 seconds.
      X The kiosk shows the reason for the visit.
      S Nobody matches
      G a date of birth and surname that match no appointment
      W the patient confirms them
      T the kiosk directs them to reception
      M The kiosk allows 3 tries.
      S Arriving late
      G a patient more than 15 minutes late
      W they check in
      T reception is alerted and the patient is asked to wait
      M A receptionist decides whether the visit goes ahead.
      E The kiosk is offline | The screen reads "Please go to reception"
      N Check-in by phone — later this year
