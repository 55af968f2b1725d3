name: Issuing invoices
words: invoice, invoicing, create invoice, generate invoice, recurring invoice, invoice based, issue invoice
hints: customer, tax, due, billing, vat, line, paid
on: [screen, api, job, mail]
has: [people]
failures:
  - title: Billing details are missing
    given: the customer lacks a detail that an invoice must carry
    when: the invoice is issued
    outcome: the system refuses to issue it and names the missing detail
    rules:
      - keyword: must_not
        text: A refused invoice uses up an invoice number.
rules:
  - keyword: must
    text: Each issued invoice gets the next number in its series, with no gaps or repeats.
  - keyword: must
    text: An issued invoice keeps the prices, tax rates and addresses that it was issued with.
  - keyword: must
    text: An issued invoice is corrected by a credit note, never by changing it.
    unless: modify, edit
edges:
  - situation: The same work or period is invoiced a second time
    handling: The system points to the existing invoice and issues no other
  - situation: An issued invoice is cancelled
    handling: It keeps its number and is marked as void
noGos:
  - subject: Chasing overdue invoices
    reason: reminders and late fees need a policy of their own
    kind: deferred
    unless: reminder, overdue, dunning
consider:
  - Is there a draft before it is issued?
  - Who receives it, and how?
question: What happens to an invoice that turns out to be wrong after it was sent?
