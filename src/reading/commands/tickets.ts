import { cue, isOnly, pattern, stripLeading } from "../../language/lexicon.js";
import { sentencesOf, withoutStop } from "../../language/sentences.js";
import { wordCount } from "../../language/words.js";
import type { Settings } from "../../spec-repo/spec-repo.js";
import type { Act, Expected, TicketReference } from "../acts.js";
import { takesContent } from "../sentences/content.js";
import { judge } from "../sentences/talk.js";

// `SHOP-142`, `#12`, `acme/tasks#12`, or a link to a ticket.

type Contract = NonNullable<Settings["ticket"]>;
type Standing = (typeof STANDINGS)[number];
type Found = TicketReference & { readonly form: "issue" | "key" | "link"; readonly typed: string };

const KEY = String.raw`[A-Za-z][A-Za-z0-9]{0,11}-\d{1,9}`;
const REFERENCE = new RegExp(
  String.raw`https?://[^\s<>)\]"'|]{0,400}[\w/]|(?<![\w/&.-])(?:([\w.-]{1,60}/[\w.-]{1,100}))?#(\d{1,9})(?!\w)|(?<![\w/.-])${KEY}(?![\w-]|\.\d)`,
  "g",
);
const ISSUE_LINK = /^https?:\/\/[^/]+\/([\w.-]+\/[\w.-]+)\/issues\/(\d+)/;
const KEY_IN_LINK = /[/=]([A-Z][A-Z0-9]{0,11}-\d{1,9})(?![\w-])/;
/** What a validator takes for an id. */
const ID = /^[A-Za-z0-9][\w.-]{0,99}$/;
const MAX_LISTED = 4;
const MAX_IN_SENTENCE = 10;
const MAX_READ = 30_000;
const STANDINGS = ["labelled", "claimed", "mentioned"] as const;
const LABEL = "(?:<ticketLabel>[^\\s:]? ?(?:<ticketLabel>|id|no\\.?|#)? ?[:：=] ?)";

function ofLink(url: string): Found[] {
  const [, repo, number] = ISSUE_LINK.exec(url) ?? [];
  if (number) return [{ form: "issue", typed: url, repo, id: number, url }];
  const steps = url
    .replace(/[?#].*/, "")
    .split("/")
    .slice(3);
  const id = KEY_IN_LINK.exec(url)?.[1] ?? steps.findLast((step) => ID.test(step) && /\d/.test(step));
  return id ? [{ form: "link", typed: url, id, url }] : [];
}

function referencesIn(text: string): Found[] {
  const found = [...text.matchAll(REFERENCE)].flatMap(([typed, repo, number]): Found[] => {
    if (typed.includes("://")) return ofLink(typed);
    if (number) return [{ form: "issue", typed, repo, id: number }];
    return pattern("^<standardName>-").test(typed) ? [] : [{ form: "key", typed, id: typed.toUpperCase() }];
  });
  // A link's text names the same ticket as its address.
  return found.filter(
    (one, at) => !found.slice(at + 1).some(({ id, repo }) => id === one.id && (!one.repo || repo === one.repo)),
  );
}

function plain({ id, repo, url }: Found): TicketReference {
  return { id, repo, url };
}

function wordsBeside(text: string, found: readonly Found[]): string {
  return found.reduce((rest, { typed, id = "" }) => rest.replaceAll(typed, " ").replaceAll(id, " "), text);
}

/** Whether it is written the way that the team's tracker writes a ticket. */
function fitsTracker({ form, typed, repo }: Found, { tracker, repo: usual }: Contract): boolean {
  if (tracker.toLowerCase() === "github")
    return form === "issue" && (!usual || repo?.toLowerCase() === usual.toLowerCase());
  if (form === "key") return typed === typed.toUpperCase();
  return form === "link" && (KEY_IN_LINK.test(typed) || typed.toLowerCase().includes(tracker.toLowerCase()));
}

/** In "tracked in A-1; A-2 was the earlier bug", what sets a ticket aside is said of the other one. */
function isApartFromAside(ticket: Found, sentence: string): boolean {
  const clauses = sentence
    .split(pattern("[,;] | [-—–] | \\(| (?:<foldJoiner>|<contrast>) | (?=not )"))
    .map((clause) => {
      const found = referencesIn(clause);
      return { found, words: wordsBeside(clause, found), isOwn: found.some(({ id }) => id === ticket.id) };
    });
  const relevant = clauses.filter(({ found, isOwn }) => isOwn || found.length === 0);
  // A ticket with no words of its own is one more in a list.
  return (
    relevant.some(({ words, isOwn }) => isOwn && /\p{L}/u.test(words)) &&
    !relevant.some(({ words }) => cue("ticketAside").test(words))
  );
}

/** How surely a sentence gives the ticket as the one that this work is for. */
function standingOf(ticket: Found, sentence: string, contract: Contract): Standing | undefined {
  const at = sentence.indexOf(ticket.typed);
  const [before, after] = [sentence.slice(0, at), sentence.slice(at + ticket.typed.length)];
  const words = wordsBeside(sentence, referencesIn(sentence));
  const hasAside = cue("ticketAside").test(words);
  if (hasAside && !isApartFromAside(ticket, sentence)) return undefined;
  const isNextTo = (name: string): boolean =>
    pattern(`<${name}>\\W*$`).test(before.slice(-40)) || pattern(`^\\S? ?(?=[^a-z])<${name}>`).test(after);
  const isFit = fitsTracker(ticket, contract);
  if (pattern(`^\\W*(?:\\S+ )?${LABEL}`).test(sentence) || isNextTo("ticketLabel"))
    return isFit || ticket.form !== "link" || !/\p{L}/u.test(stripLabel(words)) ? "labelled" : undefined;
  if (!isFit) return undefined;
  if (hasAside) return isNextTo("ticketLink") ? "claimed" : "mentioned";
  // An issue of a repository that the config does not name may be anyone's.
  const isOfTracker = ticket.form === "link" || (ticket.form === "issue" && contract.repo !== undefined);
  const standsAlone =
    ticket.form === "key" &&
    (!/\p{L}/u.test(words) ||
      (/^\W*$/.test(before) && /^[\]):]/.test(after)) ||
      (/[[(]$/.test(before) && /^[\])]\W*$/.test(after)));
  if (isOfTracker || standsAlone || isNextTo("ticketLink")) return "claimed";
  if (ticket.form === "key") return isNextTo("ticketPointer") ? "claimed" : "mentioned";
  return isNextTo("ticketPointer") && !ticket.repo ? "mentioned" : undefined;
}

function stripLabel(text: string): string {
  return text.replace(pattern(`^\\W*(?:\\S+ )?${LABEL}`), "");
}

/** The tickets that an issue gives as its own, and all that may be. */
export function ticketsIn(
  issue: { readonly title: string; readonly body: string },
  contract: Contract,
): { own: TicketReference[]; mentioned: TicketReference[] } {
  const body = issue.body
    .slice(0, MAX_READ)
    .replace(/<!--.*?-->|```.*?```/gs, "")
    .replace(/[*`\r]/g, "")
    // An issue form puts the value under a heading, and some trackers number their tickets without a #.
    .replace(pattern("^#{1,6} +(.{0,20}<ticketLabel>.{0,12})\\n\\s*", "gm"), "$1: ")
    .replace(pattern(`^(${LABEL})(?=\\d+ *$)`, "gm"), "$1#");
  const mentions = [issue.title, ...sentencesOf(body)].flatMap((sentence) =>
    referencesIn(sentence)
      .slice(0, MAX_IN_SENTENCE)
      .map((ticket) => ({ ticket: plain(ticket), standing: standingOf(ticket, sentence, contract) })),
  );
  const [labelled = [], claimed = [], others = []] = STANDINGS.map((wanted) =>
    mentions
      .flatMap(({ ticket, standing }) => (standing === wanted ? [ticket] : []))
      .filter((one, at, all) => all.findIndex(({ id }) => id === one.id) === at),
  );
  const own = labelled.length > 0 ? labelled : claimed.length === 1 ? claimed : [];
  return { own, mentioned: [...labelled, ...claimed, ...others] };
}

function exemptionIn(text: string): Act | undefined {
  const [, said = ""] = pattern("^<noTicket>(?:[,:;.]+| [-—–]|(?= <reasonOpening>)) ?(.+)", "s").exec(text) ?? [];
  const reason = stripLeading(said.trim(), "reasonOpening");
  return reason ? { do: "cite", tickets: [], exemption: reason } : undefined;
}

/** The reply to the `ticket` question. A statement that names no ticket is the reason for having none. */
export function readTicketAnswer(text: string): Act | undefined {
  const isReason = wordCount(text) > MAX_LISTED && !text.endsWith("?") && judge(text, "prose").role === "content";
  return citationIn(text) ?? (isReason ? { do: "cite", tickets: [], exemption: text } : undefined);
}

function citationIn(text: string): Act | undefined {
  if (text.endsWith("?")) return undefined;
  if (isOnly(withoutStop(text), "noTicket")) return { do: "decline" };
  if (isOnly(withoutStop(text), "thisIssue")) return { do: "cite", tickets: [{}] };
  const exemption = exemptionIn(text);
  if (exemption) return exemption;
  // A reason may well mention an incident or an older ticket.
  const deniesTicket = pattern("<noTicket>").exec(text)?.[0].match(cue("ticketLabel"));
  const clauses = (deniesTicket ? "" : text).split(
    pattern("[,;] |\\n| <contrast> |(?<=<notThis>) (?=[A-Z#])(?<![a-z] )| (?=not )"),
  );
  const tickets = clauses.filter((clause) => !cue("notThis").test(clause)).flatMap(referencesIn);
  const [, id] =
    pattern(`^(?:${LABEL}|<ticketLabel> |<itIs> )?([\\w.-]*\\d\\w*)\\W?<numberSuffix>?\\.?$`).exec(text) ?? [];
  if (tickets.length > 0) return { do: "cite", tickets: tickets.map(plain) };
  return id && ID.test(id) ? { do: "cite", tickets: [{ id }] } : undefined;
}

/** `ticket: SHOP-142` and `no ticket: <reason>` correct the answer at any later question. */
export function readTicketLine(text: string, expects: Expected): Act | undefined {
  // Where a line of the pitch is expected, "No ticket: the gate stays shut" is one.
  if (takesContent(expects) && referencesIn(text).length === 0) return undefined;
  if (pattern("^(?=[^:]*<ticketLabel>)<noTicket>:").test(text)) return exemptionIn(text);
  const value = text.replace(pattern(`^${LABEL}`), "");
  const act = value !== text && wordCount(value) <= MAX_LISTED ? citationIn(value) : undefined;
  return act?.do === "cite" ? act : undefined;
}
