name: Chat and messaging
words: messaging, direct message, private message, group chat, in-app chat, live chat, chat feature, chat room, private messaging, in-app messaging, text chat, send messages to, read receipt, chat between
ambiguous: chat
hints: chat, message, conversation, unread, inbox, typing, each other, between
unless: error message, commit message, message queue, message broker, log message, chatbot, chat completion, llm
on: [screen, api]
failures:
  - title: The message cannot be sent
    given: the connection drops or the recipient cannot be reached
    when: the user sends a message
    outcome: the system marks that message as failed and keeps its text for resending
    rules:
      - keyword: must
        text: A resent message is delivered only once.
rules:
  - keyword: must
    text: All participants see the messages in the same order.
  - keyword: must
    text: Only a conversation's current participants can read it or fetch its attachments.
  - keyword: must
    on: [screen]
    text: The sender can tell whether a message is sending, sent or failed.
  - keyword: must
    text: Reading a conversation on one device clears its unread count on the others.
  - keyword: must_not
    on: [screen]
    text: A new message moves the scroll position while the user is reading earlier ones.
edges:
  - situation: The recipient is offline
    handling: The system keeps the message and delivers it when they return
  - situation: A participant deletes their account
    handling: The others keep the conversation, with that person shown as a deleted user
noGos:
  - subject: Voice and video calls
    if: chat, live, real time
    reason: they need separate real-time media infrastructure
    kind: outside-scope
    unless: voice, video, call
consider:
  - Who may start a conversation with whom?
  - Can a sent message be edited or deleted?
  - Do people who join later see earlier messages?
question: Can administrators read the messages, and do the participants know?
