import { basics } from "./basics.js";

export const english = { ...basics };
