export interface SourceLine {
  readonly raw: string;
  readonly place: "text" | "fence" | "code";
}

const FENCE = /^[ \t]*(?:[-*+] )?(`{3,}|~{3,})(.*)$/s;

/** The lines of a text, each with where it stands in relation to code fences. */
export function sourceLines(text: string): SourceLine[] {
  let open: string | undefined;
  return text.split(/\r\n?|\n/).map((raw): SourceLine => {
    const [, fence, info = ""] = FENCE.exec(raw) ?? [];
    if (open) {
      if (!fence?.startsWith(open) || info.trim()) return { raw, place: "code" };
      open = undefined;
      return { raw, place: "fence" };
    }
    if (!fence || info.includes(fence.charAt(0))) return { raw, place: "text" };
    open = fence;
    return { raw, place: "fence" };
  });
}
