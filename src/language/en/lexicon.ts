import { basics } from "./basics.js";
import { forms } from "./forms.js";
import { mail } from "./mail.js";

export const english = { ...basics, ...forms, ...mail };
