import { distance } from "fastest-levenshtein";
import { wordList } from "../../language/lexicon.js";
import { narrow, trimEndOf } from "../../language/punctuation.js";
import { sourceLines } from "../clean/fences.js";
import { type EditForm, openEdit } from "./edit-forms.js";
import { editsOnLine } from "./edits.js";

const BARE = ["help", "status", "back", "start", "resume", "cancel", "restart", "forget"] as const;
const FORMS = ["edit", "remove", "add", "replace", "allow", "move"] as const;
const NAMES = [...BARE, ...FORMS, "answer", "split"];

export type Command =
  | { name: (typeof BARE)[number] }
  | { name: "answer"; text: string }
  /** `text` may give the groups, or name a merged pitch. */
  | { name: "split"; text: string }
  | { name: "unknown"; typed: string; nearest?: string }
  | EditForm;

/** Words that people try instead. They are only suggested, since a guess could cancel an interview. */
const OTHER_WORDS = wordList("commandGuesses").map((words) => words.split(" "));
const PREFIX = /^ {0,3}\/prd(?::?[ \t]+|:?$)/i;
const HIDDEN_START = /^ {0,3}<(?:!--|pre\b|code\b|blockquote\b)/i;
const HIDDEN_END = /-->|<\/(?:pre|code|blockquote)>/i;

function nearestTo(typed: string): string | undefined {
  const meant = OTHER_WORDS.find((words) => words.includes(typed, 1))?.[0];
  const [closest] = NAMES.toSorted((a, b) => distance(typed, a) - distance(typed, b));
  if (meant || (closest && distance(typed, closest) <= 2)) return meant ?? closest;
  return typed.length >= 3 ? NAMES.find((name) => name.startsWith(typed)) : undefined;
}

/** `runsOn` says that the lines below were taken as part of the command. */
function readCommand(line: string, below: readonly string[]): { commands: Command[]; runsOn?: boolean } {
  const [first = ""] = line.split(/\s/, 1);
  const typed = trimEndOf(narrow(first), ".,:!").toLowerCase().slice(0, 40);
  const bare = BARE.find((name) => name === (typed || "help"));
  if (bare) return { commands: [{ name: bare }] };
  if (typed === "answer") {
    return {
      commands: [{ name: "answer", text: [line.slice(first.length), ...below].join("\n").trim() }],
      runsOn: true,
    };
  }
  if (typed === "split") return { commands: [{ name: "split", text: line.slice(first.length).trim() }] };
  const closed = editsOnLine(line);
  if (closed) return { commands: closed };
  const open = openEdit(line, below);
  if (open) return { commands: [open], runsOn: true };
  const form = FORMS.find((name) => name === typed);
  if (form) return { commands: [{ name: "malformed", form, text: line }], runsOn: form === "add" || form === "edit" };
  const nearest = nearestTo(typed);
  return { commands: [{ name: "unknown", typed, ...(nearest && { nearest }) }] };
}

export function splitCommands(cleaned: string): { commands: Command[]; rest: string } {
  const blocks: { line?: string; below: string[] }[] = [{ below: [] }];
  let isHidden = false;
  for (const { raw, place } of sourceLines(cleaned)) {
    const [prefix] = (place === "text" && !isHidden && PREFIX.exec(narrow(raw))) || [];
    if (prefix) blocks.push({ line: raw.slice(prefix.length).trim(), below: [] });
    else blocks.at(-1)?.below.push(raw);
    if (place === "text") isHidden = (isHidden || HIDDEN_START.test(raw)) && !HIDDEN_END.test(raw);
  }
  const read = blocks.map(({ line, below }) => {
    const { commands, runsOn } = line === undefined ? { commands: [], runsOn: false } : readCommand(line, below);
    return { commands, rest: runsOn ? [] : below };
  });
  return {
    commands: read.flatMap(({ commands }) => commands),
    rest: read
      .flatMap(({ rest }) => rest)
      .join("\n")
      .trim(),
  };
}
