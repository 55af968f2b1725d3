import type { Message } from "../text/strings.js";

export interface Finding {
  readonly path: string;
  readonly line: number;
  readonly level: "failure" | "warning";
  readonly message: Message;
}

export type Report = (path: string, line: number, message: Message) => Finding;

export function failure(path: string, line: number, message: Message): Finding {
  return { path, line, level: "failure", message };
}

export function warning(path: string, line: number, message: Message): Finding {
  return { path, line, level: "warning", message };
}

export function isFailure({ level }: Finding): boolean {
  return level === "failure";
}

/** Failures first, so that a list which is cut short keeps them. Each finding once. */
export function inReportOrder(findings: readonly Finding[]): Finding[] {
  const distinct = new Map(findings.map((finding) => [JSON.stringify(finding), finding]));
  return [...distinct.values()].sort(
    (a, b) => Number(isFailure(b)) - Number(isFailure(a)) || a.path.localeCompare(b.path, "en") || a.line - b.line,
  );
}
