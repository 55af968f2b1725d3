const THINGS = ["title", "author", "cover", "shelf", "branch", "edition", "language", "summary", "rating", "barcode"];
const PLACES = ["list", "receipt", "email", "calendar", "history", "kiosk", "label", "report", "card"];

/** Rules that all differ, from the `start`th on. */
export function rules(count: number, start = 0) {
  return Array.from({ length: count }, (_, at) => {
    const [thing, place] = [THINGS[(start + at) % 10], PLACES[Math.floor((start + at) / 10)]];
    return `- MUST The ${place} shows the ${thing} of the book.`;
  }).join("\n");
}

export function storyWith(title: string, count: number, start: number, outcome = "the book is reserved") {
  return `### ${title}\n- Given a signed-in member\n- When they ${title.toLowerCase()}\n- Then ${outcome}\n\n${rules(count, start)}`;
}

/** A finished spec around these stories. */
export function specOf(...stories: string[]) {
  const body = `## Problem
Members wait 3 weeks for a popular book, and 40 of them a week phone the desk to ask about it.

## User stories
${stories.join("\n\n")}

## Edge cases
- The branch is closed: the reservation waits until it opens
- The book is lost: the member gets an email

## Out of scope
- Reserving rooms — the events team owns them (outside scope)`;
  return { title: "Reservations", body };
}
