import { advice } from "./advice.js";
import { basics } from "./basics.js";
import { document } from "./document.js";
import { review } from "./review.js";

export const korean = { ...basics, ...advice, ...review, ...document };
