/** Words that an issue may use for those of a rule, a group a line. They are close enough to find a rule by, and no more. */
export const nearWords = `fee, charge, cost, price, penalty, fine, surcharge, commission, for free
  pay, payment, bill, dues, invoice
  refund, reimburse, money back
  payout, withdraw, cash out
  discount, coupon, voucher, promo, reward
  photo, picture, image, screenshot
  file, attachment, document, upload
  size, large, big, mb, gb
  delete, remove, erase, purge, wipe, prune, clean, trash, bin
  keep, retain, store, retention, history, disappear
  restore, recover, get back, undo
  backup, back up, snapshot
  expire, expiry, expiration, valid, lapse, run out, last, lifetime
  timeout, time out, inactivity, idle, give up
  notify, notification, alert, remind, reminder, warn, warning, message, nag, ping
  email, mail, inbox
  text, sms
  edit, modify, amend, correct, fix, typo
  create, generate, issue, set up
  show, display, see, visible, reveal, hide, view, expose, public, private, anonymous
  share, forward, transfer, hand over
  approve, approval, approver, reviewer, sign off, sign-off, review, authorise, authorize
  production, prod, live
  reject, refuse, decline, deny, turn away
  confirm, confirmation, prompt, are you sure
  book, booking, reserve, reservation, appointment, slot
  cancel, cancellation, call off, withdraw, drop out, pull out, back out
  reschedule, move, postpone
  no-show, miss, turn up, show up, absent, absence
  late, overdue, delay, unpaid
  wait, cooldown, again, interval, gap
  pause, freeze, frozen, on hold, suspend, suspension, snooze
  resume, restart, unfreeze, reactivate, come back, bring back
  renew, extend, extension
  retry, attempt, try again
  lock, block, ban, lock out, bar
  skip, ignore, leave out, exclude
  automatic, automatically, auto, autopay, scheduled, by itself
  sign in, log in, login, session, sign out, log out
  check in, enter, entry, scan, gate, door, turnstile
  password, passcode, pin
  token, api key, key, credential
  rate limit, throttle, requests, quota
  invite, guest, friend, visitor
  people, person, participant, attendee, seat
  admin, administrator
  manager, supervisor, lead, boss
  staff, employee, receptionist, front desk, reception
  teacher, instructor, tutor, trainer, coach
  parent, guardian, family
  child, kid, minor, student, pupil
  buyer, customer, shopper
  seller, vendor, merchant
  driver, courier, rider
  deliver, delivery, ship, shipping
  return, send back, give back
  rate, rating, review, star
  comment, reply, note
  reason, why, explanation, justification
  proof, evidence, receipt, certificate
  name, identity, who
  phone number, contact, mobile number
  location, address, gps
  download, export, fetch
  overwrite, replace
  offline, connection, signal, wi-fi, wifi, mobile data
  battery, plugged, unplugged, power
  night, evening, overnight, quiet hours
  weekend, saturday, sunday, weekday, business day
  ahead, in advance, notice, beforehand
  parallel, at once, concurrent, simultaneous, at a time
  character, length, letters
  sound, chime, beep, ding, tone, noise
  own, themselves, himself, herself`;
