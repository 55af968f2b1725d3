import { BOT_LOGIN, type Emulator, REPOSITORY } from "../../src/demo/emulator.js";
import type { NewIssue, Post } from "../../src/demo/issues.js";
import { type Answers, isEnding, isStuck, scriptedReply } from "../../src/demo/script.js";
import { LABEL } from "../../src/pull-request/branch.js";
import { commentsAt } from "./comments.js";

export type Person = "admin" | "writer" | "stranger";

export interface Played {
  /** The ids of the questions that were answered, in order. */
  readonly asked: string[];
  /** The comment that ended the play. */
  readonly last: Post;
}

export interface PlayOptions {
  /** Return at this question without answering it. */
  readonly stopAt?: string;
  readonly beforeReply?: (question: Post) => Promise<unknown> | undefined;
}

export const REJECT_ALL = "reject all: the team has agreed on this wording";

export type Thread = ReturnType<typeof threadAt>;

interface Place {
  readonly number: number;
  comments(): Promise<Post[]>;
  post(text: string, as: Person): Promise<number>;
}

/** Talking to the bot, on either kind of stage. */
export function talkIn({ number, comments, post }: Place, idle: () => Promise<void>, author: Person) {
  async function botComments(): Promise<Post[]> {
    return (await comments()).filter((comment) => comment.author === BOT_LOGIN);
  }

  /** The bot's newest comment. */
  async function last(): Promise<Post> {
    const comment = (await botComments()).at(-1);
    if (!comment) throw new Error(`The bot has not commented on #${number}. STAGE_LOG=warn shows its log.`);
    return comment;
  }

  /** Returns the new comment's id. */
  async function say(text: string, as = author): Promise<number> {
    const id = await post(text, as);
    await idle();
    return id;
  }

  /** Says something and returns the bot's answer to it. */
  async function reply(text: string, as = author): Promise<Post> {
    const id = await say(text, as);
    const answer = await last();
    if (answer.id < id) throw new Error(`No answer to "${text}" at ${answer.ask}. STAGE_LOG=warn shows the log.`);
    return answer;
  }

  /** Answers from the current question on. Unlisted questions get `ok`, and review findings are rejected. */
  async function play(answers: Answers, { stopAt, beforeReply }: PlayOptions = {}): Promise<Played> {
    const asked: string[] = [];
    let question = await last();
    while (question.ask !== stopAt && !isEnding(question.ask ?? "")) {
      const { ask } = question;
      if (!ask) break;
      if (isStuck(ask, asked)) throw new Error(`Stuck at:\n${question.body}`);
      await beforeReply?.(question);
      question = await reply(scriptedReply({ review: REJECT_ALL, ...answers }, ask, asked));
      asked.push(ask);
    }
    if (!question.ask) throw new Error(`A bot comment has no marker:\n${question.body}`);
    return { asked, last: question };
  }

  return { number, comments, post, botComments, last, say, reply, play };
}

/** An issue, or a pull request's conversation. Each action resolves once the bot has dealt with it. */
export function threadAt(github: Emulator, idle: () => Promise<void>, number: number, author: Person) {
  const issue = { ...REPOSITORY, issue_number: number };
  const issues = (as: Person) => github.as(as).issues;

  async function settle(action: Promise<unknown>): Promise<void> {
    await action;
    await idle();
  }

  return {
    ...talkIn({ number, ...commentsAt(github, number) }, idle, author),
    editIssue: (changes: Partial<NewIssue>) => settle(issues(author).update({ ...issue, ...changes })),
    edit: (id: number, body: string, as = author) =>
      settle(issues(as).updateComment({ ...REPOSITORY, comment_id: id, body })),
    delete: (id: number, as = author) => settle(issues(as).deleteComment({ ...REPOSITORY, comment_id: id })),
    label: (as = author) => settle(issues(as).addLabels({ ...issue, labels: [LABEL] })),
    unlabel: (as = author) => settle(issues(as).removeLabel({ ...issue, name: LABEL })),
    close: (as = author) => settle(issues(as).update({ ...issue, state: "closed" })),
    reopen: (as = author) => settle(issues(as).update({ ...issue, state: "open" })),
    lock: () => settle(issues("admin").lock({ ...issue, lock_reason: "resolved" })),
    unlock: () => settle(issues("admin").unlock(issue)),
  };
}
