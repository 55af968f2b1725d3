export const CONFIG_PATH = ".immutable-prd/config.yml";
export const ISSUE_FORM_PATH = ".github/ISSUE_TEMPLATE/prd.yml";

/** However it was spelled, as git names it. Undefined if it is absolute, empty, or not plainly inside the repository. */
export function repositoryPath(spelled: string): string | undefined {
  const path = spelled.trim().replaceAll("\\", "/");
  if (/^(\/|~|[a-z]+:)|[\p{Cc}\p{Cf}]/iu.test(path)) return undefined;
  const steps = path.split("/").filter((step) => step !== "" && step !== ".");
  return steps.length === 0 || steps.includes("..") ? undefined : steps.join("/");
}

/** Git's own folder, and the one whose workflows run with the repository's secrets. */
export function isProtected(path: string): boolean {
  return path.split("/").some((step) => /^\.git(hub)?[. ]*$/i.test(step));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Named like a pitch, wherever it lies. */
export function isDatedMarkdown(path: string): boolean {
  return /^\d{4}-\d{2}-\d{2}.*\.md$/i.test(fileNameOf(path));
}
