import { clip, codeSpan, echo } from "../text/escape.js";
import type { Strings } from "../text/strings.js";
import type { Base, CheckResult } from "./check.js";
import { type Finding, isFailure } from "./finding.js";

const MAX_LISTED = 50;
const MAX_MESSAGE_LENGTH = 400;
/** GitHub takes 65,535 bytes. */
const MAX_SUMMARY_BYTES = 60_000;

export function headlineOf({ checked, findings }: CheckResult, strings: Strings): string {
  const failures = findings.filter(isFailure).length;
  const counts = { checked, failures, warnings: findings.length - failures };
  if (failures > 0) return strings.text("check.report.failed", counts);
  return strings.text(checked === 0 ? "check.report.untouched" : "check.report.passed", counts);
}

export function baseLineOf({ ref, commit, isHead, isOwnBranch }: Base, strings: Strings): string {
  const params = { ref, commit: commit.slice(0, 7) };
  if (isOwnBranch) return strings.text("check.report.base_is_own", params);
  return strings.text(isHead ? "check.report.base_is_head" : "check.report.base", params);
}

export function messageOf({ message }: Finding, strings: Strings): string {
  return clip(strings.say(message), MAX_MESSAGE_LENGTH);
}

/** The check run's page, in Markdown. It also reaches what has no line to annotate, such as a deleted file. */
export function summaryOf(result: CheckResult, strings: Strings): string {
  let bytes = 0;
  const rows = result.findings
    .slice(0, MAX_LISTED)
    .map((finding) => {
      const place = codeSpan(`${finding.path}:${finding.line}`);
      return `- ${isFailure(finding) ? "❌" : "⚠️"} ${place} ${echo(messageOf(finding, strings))}`;
    })
    .filter((row) => {
      bytes += Buffer.byteLength(row);
      return bytes <= MAX_SUMMARY_BYTES;
    });
  const compared = result.base ? echo(baseLineOf(result.base, strings)) : "";
  const count = result.findings.length - rows.length;
  const more = count > 0 ? strings.markdown("check.report.more", { count }) : "";
  return [strings.markdown("check.report.about"), compared, rows.join("\n"), more]
    .filter((block) => block !== "")
    .join("\n\n");
}
