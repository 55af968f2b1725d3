/** Each is set well above real use. Past one, the bot refuses at once and keeps what it had. */
export const LIMITS = {
  replyCharacters: 30_000,
  draftBytes: 100_000,
  editsPerReply: 50,
  titleCharacters: 120,
} as const;
