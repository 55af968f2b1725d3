# What is left out of a reply.

mail:
  nothing_new: I found no new words in that reply, so nothing is saved. By email, write above the quoted message. An attachment does not reach me.
  picture_only: I cannot read a picture, so nothing is saved. Say in words what it shows. A picture that comes with a background answer is kept in the pitch.
  forwarded: I did not use the forwarded mail in that reply. If it belongs in the pitch, send its words without the mail's header.
