import type { Profile } from "../../pitch/profile.js";
import type { Language } from "../../text/language.js";
import type { Message } from "../../text/strings.js";
import { bundledProfile } from "../bundled-profile.js";
import { schemaOfPin, type ValidatorPin } from "../validator.js";
import { resolveProfile } from "./resolve.js";
import type { TeamProfile } from "./team-file.js";
import { readTemplateSections, schemaOfTemplate } from "./template.js";

/** The files of a repository that bear on its profile. */
export interface Evidence {
  readonly team?: TeamProfile;
  readonly template?: { readonly file: string; readonly text: string };
  readonly validator?: ValidatorPin;
}

/**
 * Without a team profile, the schema is the later of the template's and the validator's. The plugin's starter has a new
 * template beside an old pin, and an old validator accepts what a new schema adds.
 */
export function profileOf(
  language: Language,
  { team, template, validator }: Evidence,
): { profile: Profile; notices: Message[] } {
  const sections = template ? readTemplateSections(template.text) : [];
  if (team) return resolveProfile(language, team, { template: sections });
  const shown = schemaOfTemplate(sections);
  const signs = [
    ...(validator
      ? [{ key: "repo.notice.schema_of_pin", params: { ...validator, schema: schemaOfPin(validator) } }]
      : []),
    ...(shown && template
      ? [{ key: "repo.notice.schema_of_template", params: { ...shown, file: template.file } }]
      : []),
  ];
  const [latest] = signs.sort((a, b) => b.params.schema - a.params.schema);
  if (!latest && sections.every(({ id }) => id)) return { profile: bundledProfile(language), notices: [] };
  const { profile } = resolveProfile(language, undefined, { schema: latest?.params.schema, template: sections });
  return { profile, notices: latest ? [latest] : [] };
}
