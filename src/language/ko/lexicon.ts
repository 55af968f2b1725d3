import { basics } from "./basics.js";
import { forms } from "./forms.js";
import { mail } from "./mail.js";

export const korean = { ...basics, ...forms, ...mail };
