import { LABEL, rewrite } from "../labels.js";

const LIST = `${LABEL}(?:(?:,? and |, ?|-)${LABEL})*`;
/** Why, said after the instruction. */
const REASON = "(?: too| as well| please)?(?:(?:,| -|—| because) .*)?";
const QUOTED = `(?:["“][^"“”]+["”]|['‘][^'‘’]+['’])`;
const SWAP = `(?:replace|change|swap) (${QUOTED}) (?:with|to|for) (${QUOTED})`;
const BECOMES = "(?:should|must|needs? to)(?: really| just| actually)? (?:be|say|read)";

export const englishInstructions = {
  opening: /^(?:(?:no|yes|ok(?:ay)?|and|but|also|then|now|please|just|i meant?|can you|could you)[,:]? )+/i,
  /** Where one instruction ends and another begins, inside a sentence. */
  joint: new RegExp(
    `,? and (?=(?:also |then )?(?:(?:${LABEL}|▪+) ${BECOMES}|(?:remove|delete|drop|move|change|replace|rename|take) |in ${LABEL},? (?:replace|change) |(?:mark|make) ${LABEL}|add an? (?:rule|edge case)))|(?<=▪),? and (?=the (?:title|name) of S\\d|${LABEL} is ▪)|(?<=▪),? and (?=${LABEL} (?:to|as) ▪)|(?<=${LABEL} ${BECOMES}:? ▪+), |(?<=▪),? and (?=(?:that|this|it)(?: one)? is )|(?<=(?:with|to|be) ▪+), and (?=▪+ is |the )`,
    "gi",
  ),
  rewrites: [
    rewrite(`${SWAP}${REASON}`, "replace $1 with $2"),
    rewrite(`${SWAP} in (${LABEL})${REASON}`, "replace $1 with $2 in $3"),
    rewrite(`in (${LABEL}),? ${SWAP}${REASON}`, "replace $2 with $3 in $1"),
    rewrite(`(?:in [^,"“]{1,40}, )?(${QUOTED}) ${BECOMES} (${QUOTED})${REASON}`, "replace $1 with $2"),
    rewrite(`(?:remove|drop|take) (${QUOTED}) (?:out of|from|off) the title`, 'replace $1 with "" in T'),
    rewrite(
      "(?:(?:an?|another|one more|you (?:missed|forgot)(?: the| an| my)?) )?edge case: ((?:if|when) .+, .+)",
      "add edge: $1",
    ),
    rewrite(`(?:remove|delete|drop) (?:the )?(?:rules? |story |lines? )?(${LIST})${REASON}`, "remove $1"),
    rewrite(`move (${LIST}) (?:back )?(?:to|under|into) (S\\d+)${REASON}`, "move $1 to $2"),
    rewrite(
      `(?:remove|delete|take)(?: out)?(?: the words?)? (["“][^"“”]+["”])(?: (?:out of|from) (${LABEL}))${REASON}`,
      'replace $1 with "" in $2',
    ),
    rewrite(`(?:remove|delete)(?: the words?)? (["“][^"“”]+["”])${REASON}`, 'replace $1 with ""'),
    rewrite(
      `(["“][^"“”]+["”]) (?:(?:does not|doesn't) belong .*|[^"“]*(?:take (?:that|it)(?: sentence)? out|(?:remove|delete) (?:it|that)))`,
      'replace $1 with ""',
    ),
    rewrite(
      `(E\\d+)(?:'s| is wrong[:,] (?:its|the)) (?:case|situation) ${BECOMES}:? ["“]([^"“”]+)["”]${REASON}`,
      "edit $1: $2 |",
    ),
    rewrite(`(E\\d+)(?:'s| is wrong[:,] (?:its|the)) handling ${BECOMES}:? (.+)`, "edit $1: $2"),
    rewrite("add (?:this )?to the background[:,] (.+)", "add background: $1"),
    rewrite("(S\\d+) (?:also )?needs (?:this|a|another|one more) rule: (.+)", "add rule $1: $2"),
    rewrite(`(${LABEL}) (?:to|as|is) (${QUOTED})`, "edit $1: $2"),
    rewrite(`the (?:title|name) of (S\\d+) (?:is|${BECOMES}):? (.+)`, "edit $1: $2"),
    rewrite(`(?:rename|call|retitle) (S\\d+)(?: to| as)?:? (.+)`, "edit $1: $2"),
    rewrite(`(${LABEL}) ${BECOMES}(?::| (?=["“])) ?(.+)`, "edit $1: $2"),
    rewrite(`(?:change|reword|rewrite|set) (${LABEL}) (?:to|as)(?: say| read)?:? (.+)`, "edit $1: $2"),
    rewrite(
      `(?:the )?(?:background|problem(?: statement)?) (?:${BECOMES}(?: that)?|is (?:really|actually) that):? (.{20,})`,
      "Problem: $1",
    ),
    rewrite(
      `(?:change|rewrite|replace) the (?:background|problem(?: statement)?) (?:to|with|as)(?: say| read)?:? (.{20,})`,
      "Problem: $1",
    ),
    rewrite(`(?:\\w+ )?(?:more |new )?rules? (?:for|in|under|to) (S\\d+)[^:]{0,20}: (.+)`, "add rule $1: $2"),
  ],
};
