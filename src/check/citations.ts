import { bodyStartOf } from "../pitch/parse/frontmatter.js";
import type { Layout } from "../spec-repo/layout.js";
import { fileNameOf } from "../spec-repo/paths.js";
import { bundledFile, SCHEMA } from "../spec-repo/profile/sources.js";
import type { PitchEntry } from "../spec-repo/spec-repo.js";
import type { Message } from "../text/strings.js";
import { Chains, type Lineage } from "./chains.js";
import { type Finding, type Report, warning } from "./finding.js";
import type { OpenPitch, Shelf } from "./shelf.js";

interface Citation {
  readonly domain: string;
  readonly name: string;
  /** As written. */
  readonly cited: string;
  readonly line: number;
  /** Its line without the paths on it: a word in a file's name says nothing. */
  readonly prose: string;
  /** A link from the pitch's own folder, which the validator does not see. */
  readonly isRelative: boolean;
}

const DOMAIN_AND_NAME = String.raw`/([\p{L}\p{N}_-]{1,100})/(?!(?:README|TEMPLATE)\.md)([\p{L}\p{N}][\p{L}\p{N}._-]{0,200}\.md)`;
const RELATIVE =
  /(?:(?<![\w./-])\.\.\/([\p{L}\p{N}_-]{1,100})\/|(?<=\]\(<?|\]: )(?:\.\/)?)(\d{4}-\d{2}-\d{2}-[\p{L}\p{N}._-]{1,200}\.md)/gu;
const FENCE = /^\s*(?:```|~~~)/;

/** Paths such as `pitches/loans/2026-01-05-renewals.md` in the text of a pitch. */
export class Citations {
  private readonly folder: string;
  private readonly path: RegExp;

  constructor(
    private readonly layout: Layout,
    private readonly all: readonly PitchEntry[],
    private readonly lineage: Lineage,
    private readonly shelf: Shelf,
  ) {
    this.folder = fileNameOf(layout.settings.pitchesPath).normalize();
    const literal = this.folder.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
    this.path = new RegExp(String.raw`(?<![\w-])${literal}${DOMAIN_AND_NAME}`, "gu");
  }

  /** A cited file must exist and lead to an active pitch, and no sentence may overrule it. */
  async findingsIn(
    files: readonly OpenPitch[],
    reportFor: (file: OpenPitch, line: number) => Report,
  ): Promise<Finding[]> {
    const citations = files.flatMap((file) => this.citationsIn(file).map((citation) => ({ file, ...citation })));
    const dead = await this.deadAmong(citations.flatMap(({ domain, name }) => this.lineage.find(domain, name) ?? []));
    return citations.flatMap(({ file, domain, name, cited, line, prose, isRelative }) => {
      const target = this.lineage.find(domain, name);
      const found = isRelative ? undefined : this.precedenceWordIn(prose);
      const problems: Message[] = found ? [{ key: "check.wording.precedence", params: { found } }] : [];
      if (!target) problems.push({ key: "check.citation.missing", params: { cited } });
      else if (dead.has(target.path)) problems.push({ key: "check.citation.dead", params: { cited } });
      return problems.map((problem) => reportFor(file, line)(file.path, line, problem));
    });
  }

  /** Withdrawing a pitch leaves the merged pitches that cite it, or an older version of it, pointing at nothing. */
  async strandedBy(withdrawn: readonly OpenPitch[]): Promise<Finding[]> {
    const dead = await this.deadAmong(withdrawn);
    if (dead.size === 0) return [];
    await this.shelf.fetch(this.all);
    const pitches = this.shelf.open(this.all);
    const chains = new Chains(pitches);
    const citers = pitches
      .filter(({ deprecated }) => !deprecated)
      .map((file) => ({ file, cites: this.citationsIn(file).filter(({ isRelative }) => !isRelative) }));
    return withdrawn.flatMap((pitch) => {
      const gone = [pitch, ...chains.ancestorsOf(pitch)].filter((each) => !isAlive(each, chains));
      return citers
        .filter(({ cites }) =>
          cites.some(({ domain, name }) => gone.some(({ path }) => path === chains.find(domain, name)?.path)),
        )
        .map(({ file }) => warning(pitch.path, 1, { key: "check.citation.stranded", params: { file: file.path } }));
    });
  }

  /** The paths of those whose chain ends without an active pitch. */
  private async deadAmong(targets: readonly PitchEntry[]): Promise<Set<string>> {
    await this.shelf.fetch(targets);
    const retired = this.shelf.open(targets).filter(({ deprecated }) => deprecated);
    const domains = new Set(retired.map(({ domain }) => domain));
    const neighbours = this.all.filter(({ domain }) => domains.has(domain));
    await this.shelf.fetch(neighbours);
    const chains = new Chains(this.shelf.open(neighbours));
    return new Set(retired.filter((pitch) => !isAlive(pitch, chains)).map(({ path }) => path));
  }

  /** Line by line, as the validator reads: it sees a path in a link or a comment too. Its own lineage is exempt. */
  private citationsIn(file: OpenPitch): Citation[] {
    if (![`${this.folder}/`, "../", "](", "]: "].some((sign) => file.text.includes(sign))) return [];
    const own = [file.name, ...file.supersedes].map((name) => `${file.domain}/${name}`.normalize());
    const skipped = file.text.slice(0, bodyStartOf(file.text)).split("\n").length - 1;
    let isFenced = false;
    return file.text.split("\n").flatMap((written, index) => {
      if (FENCE.test(written)) isFenced = !isFenced;
      if (index < skipped || isFenced || !written.includes(".md")) return [];
      const text = written.normalize();
      const prose = text.replace(this.path, " ");
      return [...text.matchAll(this.path), ...prose.matchAll(RELATIVE)]
        .map(([cited, domain = file.domain, name = ""]) => {
          const isRelative = !cited.startsWith(`${this.folder}/`);
          return { domain, name, cited, line: index + 1, prose, isRelative };
        })
        .filter(({ domain, name }) => !own.includes(`${domain}/${name}`));
    });
  }

  private precedenceWordIn(prose: string): string | undefined {
    const { precedenceWords, language, schema } = this.layout.profile;
    const isOlder = precedenceWords.length === 0 && schema < SCHEMA.tiersRetired;
    const words = isOlder ? bundledFile(language).from_schema_8.precedence_keywords : precedenceWords;
    return words.find((word) => prose.toLowerCase().includes(word.toLowerCase()));
  }
}

function isAlive(pitch: OpenPitch, chains: Chains<OpenPitch>): boolean {
  return [pitch, ...chains.descendantsOf(pitch)].some(({ deprecated }) => !deprecated);
}
