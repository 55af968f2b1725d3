import { parse } from "yaml";
import { z } from "zod";
import { readBundled } from "../text/files.js";

const manifestSchema = z.looseObject({
  /** Only the path: the manifest cannot know where the server is. */
  hook_attributes: z.object({ url: z.string() }),
  default_permissions: z.record(z.string(), z.string()),
  default_events: z.array(z.string()),
});

/** What the app wants of GitHub. */
export function readManifest(): z.infer<typeof manifestSchema> {
  return manifestSchema.parse(parse(readBundled("app.yml")));
}
