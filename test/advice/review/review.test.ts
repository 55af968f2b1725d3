import { describe, expect, it } from "vitest";
import { loadPlaybook } from "../../../src/advice/playbook/load.js";
import { mergeFindings } from "../../../src/advice/review/merge.js";
import { type Finding, isContradiction } from "../../../src/interview/findings.js";
import { rowsOf } from "../../../src/reading/clean/rows.js";
import { readRules } from "../../../src/reading/sentences/rules.js";
import { bundledProfile } from "../../../src/spec-repo/bundled-profile.js";
import { LANGUAGES } from "../../../src/text/language.js";
import { consult, repoOf } from "../fixtures.js";
import { CORPUS, measure } from "./measure.js";

const SOUND = `# Gift notes
  B Presents arrive with no sender.
  S Add a note
  G a shopper with a present
  W they pick a note
  T the note appears on the slip
  M The shop prints the note in 12 point type.`;
const profile = bundledProfile("en");

describe("review", () => {
  it.each(LANGUAGES)("keeps finding the planted gaps of a %s tuning set", async (language) => {
    const { sound, planted } = await measure(`${CORPUS}/tuning-blind-3.${language}.yml`);
    expect(planted.filter(({ isFound }) => isFound).length / planted.length).toBeGreaterThanOrEqual(0.9);
    expect(Math.max(...sound.map(({ wrong }) => wrong.length))).toBeLessThanOrEqual(1);
  });

  it("gives a team's own persona its question, and every check when it is alone", async () => {
    const legal = { id: "legal", name: "Legal", question: "Is the slip personal data?", checks: [] };
    const own = { profile: { ...profile, personas: [legal] } };
    expect(await consult(SOUND, own).review(true)).toMatchObject([
      { personas: ["legal"], text: legal.question, label: "S1.T" },
    ]);
    expect(await consult(`${SOUND}\nM The slip is beautiful.`, own).review(true)).toMatchObject([
      { personas: ["legal"], check: "untestable" },
    ]);
  });

  it("stays on the given lines, even when the other rule of a pair came later", async () => {
    const { advisor, situation } = consult(
      `${SOUND}\nM The shop prints the note in 9 point type.\nM The slip is beautiful.`,
    );
    const findings = await advisor.review(situation, new Set(["S1.R1"]), true);
    expect(new Set(findings.map(({ label }) => label))).toEqual(new Set(["S1.R1"]));
    expect(findings[0]).toMatchObject({ check: "contradiction", severity: "critical", disposition: "accept" });
  });

  it("blocks on a sure contradiction, and only warns of a doubtful one", async () => {
    const [sure] = await consult(`${SOUND}\nM The shop prints the note in 9 point type.`).review();
    const [doubt] = await consult(
      `${SOUND}\nM A note is kept for 30 days.\nM Couriers can read a note on their handheld for 2 days.`,
    ).review();
    expect(sure && isContradiction(sure)).toBe(true);
    expect(doubt).toMatchObject({
      check: "contradiction",
      severity: "warning",
      text: expect.stringContaining("may disagree"),
    });
    expect(doubt && isContradiction(doubt)).toBe(false);
  });

  it("puts a listed opinion before one that is known by its shape", async () => {
    const findings = await consult(`${SOUND}\nM The slip is really handy.\nM The form is intuitive.`).review();
    expect(findings.map(({ word }) => word)).toEqual(["intuitive", "really handy"]);
  });

  it("does not fault the wording of a playbook line until the author changes it", async () => {
    const caching = loadPlaybook("en")
      .kinds.map((kind) => kind.read())
      .find(({ id }) => id === "caching");
    const rule = caching?.rules.find(({ text }) => text.includes("size limit"))?.text ?? "";
    const draft =
      "# Cache search results\nS Repeat a search\nG a cached result\nW they search again\nT the cached result appears\nM ";
    expect(rule).not.toBe("");
    expect(await consult(draft + rule).review()).toEqual([]);
    expect(await consult(draft + rule.replace("first", "soon")).review()).toMatchObject([{ check: "no-number" }]);
  });

  it("sees no conflict with the pitch being superseded", async () => {
    const repo = repoOf({ pitches: { "checkout/notes": SOUND.replace("12", "9") } });
    expect(await consult(SOUND, { repo }).review()).toMatchObject([{ check: "pitch-conflict" }]);
    expect(await consult(SOUND, { repo, predecessor: repo.pitches[0]?.path }).review()).toEqual([]);
  });

  it("keeps a rule's keyword when it rewrites the rule", async () => {
    const [finding] = await consult(`${SOUND}\nH A printed slip is deleted.`).review();
    expect(readRules(rowsOf(finding?.rewrite ?? ""), profile.keywords).rules).toEqual([
      { token: "SHOULD", text: "The shop deletes a printed slip." },
    ]);
  });

  it("hides no gap of a draft that is full of them", async () => {
    const faults = ["The slip is nice", "The slip comes soon", "The slip is approved", "Another team prints it"];
    const findings = await consult(SOUND + faults.map((fault) => `\nM ${fault}.`.repeat(5)).join("")).review();
    expect(findings.filter(({ check }) => check !== "overloaded-story")).toHaveLength(20);
  });
});

describe("mergeFindings", () => {
  const by = (persona: string, rest: Partial<Finding> = {}): Finding => ({
    check: "untestable",
    personas: [persona],
    label: "S1.T",
    quote: "it is nice",
    text: "Who decides?",
    severity: "note",
    disposition: "accept",
    mend: "line",
    ...rest,
  });

  it("raises a shared gap one level, once", () => {
    const merged = mergeFindings([by("a"), by("b", { rewrite: "it is blue" })]);
    expect(merged).toMatchObject([{ personas: ["a", "b"], severity: "warning", rewrite: "it is blue" }]);
    expect(mergeFindings([...merged, by("c")])).toMatchObject([{ personas: ["a", "b", "c"], severity: "warning" }]);
  });

  it("does not raise one persona's repeat, and sorts the most severe first", () => {
    const merged = mergeFindings([by("a"), by("a"), by("a", { label: "E1", severity: "critical" })]);
    expect(merged.map(({ severity }) => severity)).toEqual(["critical", "note"]);
  });
});
