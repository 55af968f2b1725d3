// Answers that a model might give, for tests to vary.

export const BOOKING = "pitches/classes/2026-02-16-book-a-class.md";

export const issue = {
  title: "Waiting list",
  body: "Members phone every day to ask whether a full class has a place. Let them join a waiting list. Keep at most 10 people on it. Thanks!",
};

export function add(kind: string, text: string, more = {}) {
  return { do: "add", kind, text, ...more };
}

export const HOLD = "The app holds a freed place for 30 minutes.";
export const ORDER = "The app offers places in the order of joining.";

export const opening = {
  intent: "new",
  domain: "classes",
  slug: "waiting-list",
  alternateStory: "The list is full",
  questions: [{ text: "How long is a freed place held?", why: "Nobody else can book it meanwhile." }],
  changes: [
    add("problem", "Members phone every day to ask whether a full class has a place.", {
      quotes: ["Members phone every day"],
    }),
    add("story", "Join the list"),
    add("given", "a member looking at a full class"),
    add("when", "they join the waiting list", { quotes: ["join a waiting list"] }),
    add("then", "they see their position"),
    add("rule", ORDER, { keyword: "MUST" }),
    add("rule", HOLD, { keyword: "MUST", question: 1 }),
    add("story", "The list is full"),
    add("given", "a waiting list of 10 people", { quotes: ["at most 10 people"] }),
    add("when", "another member tries to join"),
    add("then", "they are told that there is no room"),
    add("rule", "The app keeps at most 10 people on a waiting list.", {
      keyword: "MUST",
      quotes: ["Keep at most 10 people on it."],
    }),
    add("edge", "The class is cancelled", { cells: ["The app tells everyone on the list"] }),
    add("edge", "The member's pass ends before the class", { cells: ["The app takes them off the list and says why"] }),
    add("no-go", "Paying to skip the list", { cells: ["Members are served in turn", "not-provided"] }),
  ],
};

export function openingWith(...changes: object[]) {
  return { ...opening, changes: [...opening.changes, ...changes] };
}

export const act = (name: string, quote: string, more = {}) => ({ do: name, quote, ...more });
export const reword = (label: string, text: string, quote: string, more = {}) => ({
  do: "reword",
  label,
  text,
  quotes: [quote],
  ...more,
});
