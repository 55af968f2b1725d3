import fc from "fast-check";
import { expect, it } from "vitest";
import { startPitch } from "../../../src/pitch/edit/skeleton.js";
import { addEdges, addNoGos, addParagraph, addStories } from "../../../src/pitch/edit/write.js";
import { asMember } from "../../../src/pitch/fold/members.js";
import { writeFold } from "../../../src/pitch/fold/write.js";
import { missingSections, structureFaults } from "../../../src/pitch/gate/guards.js";
import { auditFold } from "../../../src/pitch/split/audit.js";
import { apply, consolidated, english, plainText, RUNS, read, story } from "../samples.js";

function member({ subjects, edges }, title, profile = english) {
  const source = apply(
    startPitch({ profile, title, domain: "library" }),
    profile,
    (pitch) => addParagraph(pitch, "background", "Readers queue."),
    (pitch) =>
      addStories(
        pitch,
        subjects.map((subject, index) => story(`Story ${index}`, subject)),
      ),
    (pitch) =>
      addEdges(
        pitch,
        edges.map((situation) => ({ situation, handling: "Say so" })),
      ),
    (pitch) => addNoGos(pitch, [{ subject: edges[0], reason: "not ours", kind: "outside-scope" }]),
  );
  return asMember(read(source, profile));
}

function fold(members) {
  const plan = { title: "All", names: [], yielded: new Map(), sharedHeading: () => "Shared", flagScope: () => "" };
  return read(writeFold(members, plan), members[0].profile);
}

it("a fold loses and doubles nothing", () => {
  const text = fc.oneof(
    fc.constantFrom("borrow books", "reserve rooms"),
    plainText.filter((words) => !words.includes("[MUST]")),
  );
  const sketch = fc.record({
    subjects: fc.array(text, { minLength: 2, maxLength: 3 }),
    edges: fc.array(text, { minLength: 1, maxLength: 3 }),
  });
  fc.assert(
    fc.property(
      fc.array(sketch, { minLength: 2, maxLength: 3 }),
      fc.constantFrom(english, consolidated),
      (sketches, profile) => {
        const members = sketches.map((each, index) => member(each, `Member ${index}`, profile));
        const folded = fold(members);
        expect([...auditFold(members, folded), ...missingSections(folded), ...structureFaults(folded)]).toEqual([]);
      },
    ),
    RUNS,
  );
});

it.each([
  [/- \*\*\[MUST.*rooms.*\n/, "", ["lost"]],
  [/- \*\*\[MUST.*rooms.*\n/, "$&$&", ["doubled"]],
  ["A torn book |", "A wet book |", ["lost", "invented"]],
])("the audit of a fold catches %s turned into %j", (old, replacement, causes) => {
  const members = [
    member({ subjects: ["borrow books", "pay fines"], edges: ["A torn book"] }, "Books"),
    member({ subjects: ["reserve rooms", "order coffee"], edges: ["No network"] }, "Rooms"),
  ];
  const faults = auditFold(members, read(fold(members).source.replace(old, replacement)));
  expect(faults.map(({ key }) => key.replace("pitch.audit.", ""))).toEqual(causes);
});
