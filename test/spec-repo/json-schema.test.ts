import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { jsonSchemaOf } from "../../src/spec-repo/json-schema.js";
import { scaffolding } from "../../src/spec-repo/scaffolding.js";
import { loadStrings } from "../../src/text/catalogs.js";
import { CONFIG, PROFILE, repoOf } from "./repository.js";

const published = (kind) => JSON.parse(readFileSync(`schemas/${kind}.schema.json`, "utf8"));

function faultsIn(yaml, schema) {
  const ajv = new Ajv({ allErrors: true, allowUnionTypes: true, validateFormats: false });
  ajv.validate(schema, parse(yaml));
  return (ajv.errors ?? []).map(({ instancePath }) => instancePath);
}

test.each(["config", "profile"])("schemas/%s.schema.json is what `npm run schemas` writes", (kind) => {
  expect(published(kind)).toEqual(jsonSchemaOf(kind, loadStrings("en")));
});

test.each([
  ["config", "version: 3\nadr_path: adr/\nbot: { model: false }", []],
  ["config", "repo_mode: mono\nbot: { story_issues: sometimes }", ["/repo_mode", "/bot/story_issues"]],
  ["profile", "vague_words: [nicely, { regex: soon, hint: When? }]", []],
  ["profile", "sections: [{ heading: Why }]\nvague_words: [{ hint: When? }]", ["/sections/0", "/vague_words/0"]],
  ["profile", readFileSync("profiles/default-en.yml", "utf8"), []],
])("an editor marks only what is wrong in a %s (%#)", (kind, yaml, faults) => {
  expect(faultsIn(yaml, published(kind))).toEqual(faults);
});

test.each(["Renewals", "대출 연장"])(
  "the settings scaffolded for %s follow the schemas that they name",
  async (issue) => {
    const repo = await repoOf({}, issue);
    const strings = loadStrings(repo.settings.language);
    const files = new Map(
      scaffolding(repo, { id: "loans", description: "" }, strings).map(({ path, text }) => [path, text]),
    );
    for (const [path, kind, key] of [
      [CONFIG, "config", "repo_mode"],
      [PROFILE, "profile", "gate"],
    ]) {
      const [, named] = /^# yaml-language-server: \$schema=(.+)/.exec(files.get(path));
      const schema = JSON.parse(files.get(posix.join(posix.dirname(path), named)));
      expect(schema.properties[key].description).toBe(strings.text(`schema.${kind}.${key}`));
      expect(faultsIn(files.get(path), schema)).toEqual([]);
    }
  },
);
