import { advice } from "./advice.js";
import { basics } from "./basics.js";
import { document } from "./document.js";
import { review } from "./review.js";

export const english = { ...basics, ...advice, ...review, ...document };
