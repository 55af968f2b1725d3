import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSeed } from "../../src/demo/seed.js";
import { folderWith } from "./folder.js";
import { seedOf } from "./start.js";

test("both languages bundle the same files", () => {
  const paths = Object.keys(seedOf("en").files);
  expect(paths).toContain(".immutable-prd/config.yml");
  expect(Object.keys(seedOf("ko").files)).toEqual(paths);
});

test("a local folder gives its documents, and only the names of its other folders", () => {
  const folder = folderWith({
    "pitches/a.md": "# A",
    "src/main.ts": "code",
    ".env": "SECRET=1",
    ".git/notes.md": "internal",
    "node_modules/x/README.md": "vendored",
    "huge.md": "x".repeat(1_000_001),
  });
  symlinkSync(folderWith({ "outside.md": "elsewhere" }), join(folder, "pitches/linked"));
  expect(seedOf("en", folder).files).toEqual({ "pitches/a.md": "# A", "src/.gitkeep": "" });
});

test("bytes are kept as they were saved", () => {
  const utf16 = Buffer.from("\uFEFF# 제목", "utf16le");
  const { files } = seedOf("en", folderWith({ "a.md": "\uFEFF# A\r\n", "b.md": utf16 }));
  expect(files).toEqual({ "a.md": "\uFEFF# A\r\n", "b.md": utf16 });
});

test("a file or a missing path is refused as a folder", () => {
  const folder = folderWith({ "a.md": "" });
  for (const name of ["a.md", "missing"]) {
    expect(loadSeed("en", join(folder, name))).toMatchObject({ problem: { key: "demo.error.no_folder" } });
  }
});
