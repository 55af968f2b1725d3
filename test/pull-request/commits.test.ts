import { expect, test } from "vitest";
import { resolveFiles } from "../../src/pull-request/commits.js";
import { loadStrings } from "../../src/text/catalogs.js";
import { LIBRARY, repoOf } from "../spec-repo/repository.js";

const strings = loadStrings("en");
const PITCH = { path: "pitches/loans/2026-06-01-holds.md", text: "# Holds\n" };

async function commitOf(...files) {
  const github = { readBlob: async () => Buffer.from("old") };
  const turn = { repo: await repoOf(LIBRARY), world: { strings } };
  return resolveFiles({ thread: { services: { github } }, turn }, files);
}

test("a pitch is committed as it was written", async () => {
  expect(await commitOf(PITCH)).toEqual([{ path: PITCH.path, bytes: Buffer.from(PITCH.text) }]);
});

test.each([
  { path: ".github/workflows/ci.yml", text: "" },
  { path: "pitches/../README.md", text: "" },
  { path: "README.md", blobId: "1", edit: (bytes) => bytes },
])("nothing is committed when one file is $path", async (file) => {
  await expect(commitOf(PITCH, file)).rejects.toMatchObject({
    reason: "publishing",
    message: strings.markdown("hold.forbidden_path", { path: file.path }),
  });
});
