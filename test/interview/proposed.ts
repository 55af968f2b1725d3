import { propose } from "../../src/interview/draft/proposal.js";
import { readFrontmatter } from "../../src/pitch/parse/frontmatter.js";
import { check } from "../check/judge.js";
import type { Conversation } from "../support/conversation.js";

/** The pitches that the interview would commit, and the failures that the check finds in that change. */
export async function proposed(bot: Conversation, fork: Record<string, string>) {
  const { pitches, commits } = propose(bot.turn());
  const edits = Object.fromEntries(
    commits
      .flatMap(({ files }) => files)
      .map((file) => [file.path, "text" in file ? file.text : file.edit(Buffer.from(fork[file.path]))]),
  );
  const findings = await check(edits, { fork });
  return {
    paths: Object.keys(edits),
    texts: pitches.map(({ text }) => text),
    frontmatters: pitches.map(({ text }) => readFrontmatter(text).data),
    failures: findings.filter((finding) => finding.startsWith("failure")),
  };
}
