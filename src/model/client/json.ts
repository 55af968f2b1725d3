/** Thinking comes first, and some servers drop its opening tag. */
const THOUGHTS = /^.*?<\/(?:think|thinking|reasoning)>/s;

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The object in a model's answer, behind any thinking, fence or remark. */
export function jsonIn(text: string): unknown {
  const answer = text.replace(THOUGHTS, "");
  const fenced = /```(?:json)?\s*(\{.*\})\s*```/is.exec(answer)?.[1] ?? "";
  return parsed(text) ?? parsed(fenced) ?? parsed(answer.slice(answer.indexOf("{"), answer.lastIndexOf("}") + 1));
}
