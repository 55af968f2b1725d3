export const LABEL = "prd";

const BRANCH = /^prd-bot\/issue-(\d+)-/;

/** Only letters, digits and hyphens of the slug reach the name, whatever a team's file pattern allows. */
export function branchFor(issueNumber: number, slug: string, digest: string): string {
  const words = slug.toLowerCase().match(/[a-z0-9]+/g) ?? [];
  return [`prd-bot/issue-${issueNumber}`, ...words.slice(0, 6).map((word) => word.slice(0, 20)), digest].join("-");
}

export function issueOfBranch(branch: string): number | undefined {
  const number = BRANCH.exec(branch)?.[1];
  return number === undefined ? undefined : Number(number);
}
