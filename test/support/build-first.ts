export { buildIfStale as default } from "../../scripts/set-up.js";
