import { decodeText } from "../pitch/parse/encoding.js";
import { pageText } from "./page-text.js";
import { type Material, type Problem, problem, type SourceReader, type Target } from "./source.js";

export async function readTarget(target: Target, reader: SourceReader): Promise<Material | Problem> {
  if (target.kind === "refused") return target;
  // Even one frame opens only for someone signed in to Figma.
  if (target.kind === "figma-frame") return problem("sources.auth_url", { name: target.url });
  if (target.kind === "file") return readFile(target, reader);
  if (target.kind === "issue") return readIssue(target.number, reader);
  const page = await reader.fetchPage(target.url);
  return "problem" in page ? page : { name: target.url, text: page.text };
}

async function readIssue(number: number, reader: SourceReader): Promise<Material | Problem> {
  const name = `#${number}`;
  const issue = await reader.readIssue(number);
  return issue ? { name, text: `${issue.title}\n\n${issue.body}` } : problem("sources.no_issue", { name });
}

async function readFile(
  { paths, lines }: Extract<Target, { kind: "file" }>,
  reader: SourceReader,
): Promise<Material | Problem> {
  for (const name of paths) {
    const bytes = await reader.readFile(name);
    if (!bytes) continue;
    const whole = name.toLowerCase().endsWith(".pdf") ? undefined : decodeText(bytes);
    if (whole === undefined) return problem("sources.not_text", { name });
    const text = lines ? excerpt(whole, lines) : whole;
    const page = /\.html?$/i.test(name) ? await pageText(text, name) : { text };
    return "problem" in page ? page : { name, text: page.text };
  }
  return problem("sources.no_file", { name: paths[0] ?? "" });
}

function excerpt(text: string, [first, last]: readonly [number, number]): string {
  return text
    .split("\n")
    .slice(first - 1, last)
    .join("\n");
}
