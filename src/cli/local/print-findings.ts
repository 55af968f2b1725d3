import type { CheckResult } from "../../check/check.js";
import { type Finding, isFailure } from "../../check/finding.js";
import { baseLineOf, headlineOf, messageOf } from "../../check/report.js";
import { oneLine } from "../../text/escape.js";
import type { Strings } from "../../text/strings.js";
import { annotation } from "../annotation.js";

export const FORMATS = ["text", "json", "github"] as const;

type Printer = (result: CheckResult, strings: Strings) => string[];

export const PRINTERS: Readonly<Record<(typeof FORMATS)[number], Printer>> = {
  text: (result, strings) => [
    ...result.findings.map((finding) =>
      oneLine(`${finding.path}:${finding.line}: ${severityOf(finding)}: ${messageOf(finding, strings)}`),
    ),
    ...closingLines(result, strings),
  ],
  json: ({ checked, findings, base }, strings) => {
    const listed = findings.map((finding) => {
      const { path, line, level } = finding;
      return { path, line, level, rule: finding.message.key, message: messageOf(finding, strings) };
    });
    const compared = base ? { ref: base.ref, commit: base.commit, isOwnBranch: base.isOwnBranch } : null;
    return [JSON.stringify({ passed: !findings.some(isFailure), checked, base: compared, findings: listed }, null, 2)];
  },
  github: (result, strings) => [
    ...result.findings.map((finding) => annotation(severityOf(finding), messageOf(finding, strings), finding)),
    ...closingLines(result, strings),
  ],
};

function closingLines(result: CheckResult, strings: Strings): string[] {
  const compared = result.base ? baseLineOf(result.base, strings) : strings.text("check.report.no_history");
  return [compared, headlineOf(result, strings)];
}

function severityOf(finding: Finding): "error" | "warning" {
  return isFailure(finding) ? "error" : "warning";
}
