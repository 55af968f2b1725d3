name: Chat and messaging
words: messaging, direct message, private message, group chat, in-app chat, live chat, chat feature, chat room, private messaging, in-app messaging, text chat, send messages to, chat between
ambiguous: chat
hints: chat, message, conversation, unread, inbox, typing, each other, between
unless: error message, commit message, message queue, message broker, log message, chatbot, chat completion, llm, read receipt
on: [screen, api]
has: [people, account, admin]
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
    text: Only a conversation's participants can read it, and administrators cannot.
    if: direct, private, between
  - keyword: must
    text: The user sees how many unread messages each conversation has.
edges:
  - situation: One participant deletes the conversation
    handling: It goes from their list only
    if: direct, private
  - situation: A participant deletes their account
    handling: The others keep the conversation, with that person shown as a deleted user
  - situation: The recipient is offline
    handling: The system keeps the message and delivers it when they return
noGos:
  - subject: Sending files and pictures
    reason: they need storage and moderation of their own
    kind: deferred
    unless: voice, video, call, file, image, picture, photo, attachment
consider:
  - Who may start a conversation with whom?
  - Can a sent message be edited or deleted?
  - Do people who join later see earlier messages?
question: Can administrators read the messages, and do the participants know?
