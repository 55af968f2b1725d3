/** A line that a workflow's runner shows on the run's page, and beside a file's line if it names one. */
export function annotation(
  level: "error" | "warning" | "notice",
  message: string,
  place?: { readonly path: string; readonly line: number },
): string {
  const properties = place
    ? `file=${place.path.replace(/[%\r\n:,]/g, encodeURIComponent)},line=${place.line}`
    : "title=prd-bot";
  // A line break would let the text start a workflow command of its own.
  return `::${level} ${properties}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
