const ENTRY = /^([a-z][a-z_]{1,60}): ([a-z]{2}[a-z\d_-]*|\w[\w-]*\.md)\r?$/;
const CONSTANTS = new Map<string, boolean | null>([
  ["true", true],
  ["yes", true],
  ["on", true],
  ["false", false],
  ["no", false],
  ["off", false],
  ["null", null],
]);

/**
 * Most frontmatter is a few `key: word` lines, which this reads as YAML 1.1 does, without a parser's cost. Undefined
 * for anything else. The text ends with a line break.
 */
export function readFlatYaml(yaml: string): Record<string, unknown> | undefined {
  const data: Record<string, unknown> = {};
  for (const line of yaml.split("\n").slice(0, -1)) {
    const [, key, value] = ENTRY.exec(line) ?? [];
    if (key === undefined || value === undefined || CONSTANTS.has(key)) return undefined;
    data[key] = CONSTANTS.has(value) ? CONSTANTS.get(value) : value;
  }
  return data;
}
