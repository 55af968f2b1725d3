import { z } from "zod";
import type { Strings } from "../text/strings.js";
import { configSchema } from "./config.js";
import { teamProfileSchema } from "./profile/schema.js";

const SCHEMAS = { config: configSchema, profile: teamProfileSchema };

export type SettingsKind = keyof typeof SCHEMAS;

export function jsonSchemaName(kind: SettingsKind): string {
  return `${kind}.schema.json`;
}

/** What an editor needs to complete a settings file. Objects stay open, since the plugin has keys of its own. */
export function jsonSchemaOf(kind: SettingsKind, strings: Strings): object {
  const {
    $schema,
    properties = {},
    ...rest
  } = z.toJSONSchema(SCHEMAS[kind], {
    target: "draft-7",
    // Not `io: "input"`, which takes every preprocessed key for optional.
    override: ({ jsonSchema }) => delete jsonSchema.additionalProperties,
  });
  const described = Object.entries(properties).map(([key, property]) => [
    key,
    Object.assign({ description: strings.text(`schema.${kind}.${key}`) }, property),
  ]);
  return { $schema, title: `prd-bot ${kind}`, ...rest, properties: Object.fromEntries(described) };
}

/** The comment by which an editor finds the schema that lies beside a file. */
export function schemaComment(kind: SettingsKind): string {
  return `# yaml-language-server: $schema=./${jsonSchemaName(kind)}\n`;
}
