import type { App, Inspector, RepositoryInspector } from "../../github/inspect.js";
import { loadSpecRepo } from "../../github/snapshot.js";
import { branchFor, LABEL } from "../../pull-request/branch.js";
import type { Strings } from "../../text/strings.js";
import { type Finding, failure, ok, orUnchecked, warning } from "./finding.js";

/** Rules that stop a branch from being made, or from taking a revision. */
const BLOCKING_RULES = ["creation", "update", "pull_request", "required_status_checks", "required_deployments"];

function checkFeatures({ repository }: RepositoryInspector): Finding[] {
  const url = `${repository.html_url}/settings`;
  const findings = [
    ...(repository.archived ? [failure("repository.archived", { url })] : []),
    ...(repository.has_issues ? [] : [failure("repository.no_issues", { url })]),
    ...(repository.has_pull_requests ? [] : [failure("repository.no_pulls", { url })]),
  ];
  return findings.length > 0 ? findings : [ok("repository.ok", { url: repository.html_url })];
}

async function checkRules({ repository, rulesFor }: RepositoryInspector): Promise<Finding[]> {
  const rules = await rulesFor(branchFor(1, "example", "0"));
  const blocking = BLOCKING_RULES.filter((rule) => rules.includes(rule)).join(", ");
  // Only a warning, since GitHub does not say here whether the app may bypass them.
  return blocking ? [warning("repository.rules", { blocking, url: `${repository.html_url}/rules` })] : [];
}

async function checkLabel({ repository, hasLabel }: RepositoryInspector): Promise<Finding[]> {
  const params = { label: LABEL, url: `${repository.html_url}/labels` };
  return [(await hasLabel(LABEL)) ? ok("label.ok", params) : failure("label.missing", params)];
}

/** Reads the repository as an interview would. */
async function checkSettings({ repository, github }: RepositoryInspector, strings: Strings): Promise<Finding[]> {
  const branch = repository.default_branch;
  const commit = await github.headOf(branch);
  if (!commit) return [failure("settings.empty")];
  const repo = await loadSpecRepo(github, { commit, issueText: "" });
  if ("broken" in repo) return [failure("settings.broken", { cause: strings.say(repo.broken), branch })];
  const { hasConfig, pitchesElsewhere, pitchesPath: folder } = repo.settings;
  if (pitchesElsewhere !== undefined) return [failure("settings.elsewhere", { where: pitchesElsewhere })];
  return [
    ok(hasConfig ? "settings.ok" : "settings.inferred", {
      folder,
      pitches: repo.entries.length,
      domains: repo.domains.length,
    }),
    ...repo.notices.map((notice) => warning("settings.notice", { notice: strings.say(notice) })),
  ];
}

export async function checkRepository(
  app: App,
  inspector: Inspector,
  { owner, repo }: { owner: string; repo: string },
  strings: Strings,
): Promise<Finding[]> {
  const found = await inspector.repository(owner, repo);
  if (!found) {
    const isForeign =
      app.owner && app.owner.type !== "Enterprise" && app.owner.name.toLowerCase() !== owner.toLowerCase();
    const params = {
      name: `${owner}/${repo}`,
      owner,
      appOwner: app.owner?.name ?? "",
      url: `${app.html_url}/installations/new`,
    };
    return [failure(isForeign ? "repository.foreign" : "repository.not_installed", params)];
  }
  return [
    ...checkFeatures(found),
    ...(await orUnchecked("repository", checkRules(found))),
    ...(await orUnchecked("label", checkLabel(found))),
    ...(await orUnchecked("settings", checkSettings(found, strings))),
  ];
}
