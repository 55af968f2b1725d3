import { basics } from "./basics.js";

export const korean = { ...basics };
