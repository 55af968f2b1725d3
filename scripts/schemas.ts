// Writes schemas/ from the validators of the config and the profile.
import { writeFileSync } from "node:fs";
import { jsonSchemaName, jsonSchemaOf } from "../src/spec-repo/json-schema.js";
import { loadStrings } from "../src/text/catalogs.js";

for (const kind of ["config", "profile"] as const) {
  const file = new URL(`../schemas/${jsonSchemaName(kind)}`, import.meta.url);
  writeFileSync(file, `${JSON.stringify(jsonSchemaOf(kind, loadStrings("en")), null, 2)}\n`);
}
