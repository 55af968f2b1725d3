import { advice } from "./advice.js";
import { basics } from "./basics.js";
import { behaviour } from "./behaviour.js";
import { document } from "./document.js";
import { edits } from "./edits.js";
import { forms } from "./forms.js";
import { headings } from "./headings.js";
import { mail } from "./mail.js";
import { pointing } from "./pointing.js";
import { review } from "./review.js";
import { routes } from "./routes.js";
import { talk } from "./talk.js";
import { wording } from "./wording.js";

export const english = {
  ...advice,
  ...basics,
  ...behaviour,
  ...document,
  ...edits,
  ...forms,
  ...headings,
  ...mail,
  ...pointing,
  ...review,
  ...routes,
  ...talk,
  ...wording,
};
